#include "resource/solvers/operator_plan.h"

#include "resource/solvers/joined_runs.h"

namespace millplan::resource {
namespace {

/// The part of a span that one convex job holds a share in, or that none does.
struct Turn {
    std::optional<int> job;
    double units = 0;
    double hours = 0;
};
using Turns = std::vector<Turn>;

/// Joins the spells of one job whose shares are `near`, as a fraction of the units. The joined share does the same
/// work.
std::vector<Turns> turnsBySpan(const Sharing& sharing, const Spells& spells, double near) {
    std::vector<Turns> bySpan(sharing.spans.size());
    for (const Spell& spell : spells) {
        Turn turn{.job = std::nullopt, .hours = spell.hours};
        for (const Holding& holding : spell.holdings) {
            if (sharing.jobs[holding.job].takesAll) {
                turn = {holding.job, holding.units, spell.hours};
            }
        }
        Turns& turns = bySpan[spell.span];
        const auto same = std::ranges::find_if(turns, [&](const Turn& other) {
            return other.job == turn.job &&
                   std::abs(other.units - turn.units) <= near * sharing.spans[spell.span].units;
        });
        if (same == turns.end()) {
            turns.push_back(turn);
            continue;
        }
        same->hours += turn.hours;
        if (turn.job && turn.units != same->units) {
            const double exponent = sharing.jobs[*turn.job].operation.exponent;
            same->units *= std::pow(
                std::lerp(1.0, std::pow(turn.units / same->units, exponent), turn.hours / same->hours), 1 / exponent);
        }
    }
    return bySpan;
}

/// In each span, the job that ended the span before goes first, and one that the next span has too goes last.
void orderForContinuity(std::vector<Turns>& bySpan) {
    std::optional<int> running;
    for (int span = 0; span < sizeOf(bySpan); ++span) {
        const auto goesOn = [&](const Turn& turn) {
            return span + 1 < sizeOf(bySpan) && std::ranges::count(bySpan[span + 1], turn.job, &Turn::job) > 0;
        };
        const auto rank = [&](const Turn& turn) {
            const int place = turn.job && turn.job == running ? 0 : !turn.job ? 2 : goesOn(turn) ? 3 : 1;
            return std::tuple(place, turn.job, turn.units);
        };
        std::ranges::sort(bySpan[span], {}, rank);
        running = bySpan[span].empty() ? running : bySpan[span].back().job;
    }
}

/// The convex jobs' bars. Those that hold all the units may trade places, which the others do not notice.
Bars convexBars(const Sharing& sharing, const EarliestEnd& found, double near, const SolveControl& control) {
    const bool allConvex = std::ranges::all_of(sharing.jobs, &Job::takesAll);
    std::vector<Turns> bySpan = turnsBySpan(sharing, *found.spells, near);
    orderForContinuity(bySpan);

    Sharing timeline{sharing.jobs, {}};
    std::vector<Run> runs;
    std::vector<std::pair<Span, Holding>> partial;
    for (int index = 0; index < sharing.spansBefore(found.endH); ++index) {
        const Span& span = sharing.spans[index];
        double startH = span.fromH;
        for (const Turn& turn : bySpan[index]) {
            const Span part{startH, std::min(span.toH, startH + turn.hours), span.units, span.open};
            startH = part.toH;
            if (turn.job && turn.units == span.units) {
                runs.push_back({*turn.job, turn.hours * sharing.jobs[*turn.job].rate(turn.units)});
                if (!allConvex) {
                    timeline.spans.push_back(part);
                }
            } else if (turn.job) {
                partial.emplace_back(part, Holding{*turn.job, turn.units});
            }
        }
        if (allConvex) {
            timeline.spans.push_back({span.fromH, std::min(span.toH, found.endH), span.units, span.open});
        }
    }
    if (allConvex) { // work beyond a job's size only stands in the way
        std::vector<double> left(sharing.jobs.size(), 1.0);
        for (Run& run : runs) {
            run.share = std::min(run.share, left[run.job]);
            left[run.job] -= run.share;
        }
        std::erase_if(runs, [](const Run& run) { return run.share <= 0; });
    }
    Spells spells = joinRuns(timeline, runs, control);
    for (auto& [part, holding] : partial) {
        spells.push_back({sizeOf(timeline.spans), part.toH - part.fromH, {holding}});
        timeline.spans.push_back(std::move(part));
    }
    return barsOf(timeline, spells);
}

} // namespace

Bars planForOperator(const ResourceModel& model, const Bars& pins, const Terms& terms, const Sharing& sharing,
                     const EarliestEnd& found, const SolveControl& control) {
    constexpr double lostToAveraging = 5e-7; // of each concave operation, at most
    constexpr double sameEnd = 1e-7;
    if (std::ranges::any_of(sharing.jobs, &Job::takesAll)) {
        Terms around = terms;
        around.spared += lostToAveraging;
        for (const double near : {1.0, 0.05, 0.002}) {
            const Bars fixed = joined(pins, convexBars(sharing, found, near, control));
            const Sharing rest = makeSharing(model, fixed, around);
            const EarliestEnd again = findEarliestEnd(rest, control, {.notBeforeH = endOf(fixed), .gap = sameEnd / 2});
            if (again.spells && again.endH <= std::max(found.endH, endOf(pins)) * (1 + sameEnd)) {
                return joined(fixed, barsOf(rest, *again.spells));
            }
        }
    }
    return joined(pins, barsOf(sharing, *found.spells));
}

} // namespace millplan::resource
