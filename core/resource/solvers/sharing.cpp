#include "resource/solvers/sharing.h"

#include <set>

namespace millplan::resource {
namespace {

std::vector<Job> jobsLeft(const ResourceModel& model, const Bars& pins, const Terms& terms) {
    std::vector<double> done(model.operations().size(), 0.0);
    for (const Bar& pin : pins) {
        done[pin.item] += model.shareOf(pin);
    }
    std::vector<Job> jobs;
    for (int item = 0; item < sizeOf(done); ++item) {
        Operation operation = model.operations()[item];
        if (terms.included[operation.complex] && done[item] < 1 - 0.99 * shareTolerance) {
            operation.size *= 1 - done[item] - terms.spared;
            jobs.push_back({item, operation, operation.exponent > 1 || terms.linearTakesAll});
        }
    }
    return jobs;
}

std::vector<double> cutsOf(const ResourceModel& model, const Bars& pins, const Terms& terms) {
    std::set<double> cuts{0, terms.horizonH};
    const auto cut = [&](double hours) { cuts.insert(std::clamp(hours, 0.0, terms.horizonH)); };
    for (const SupplyStep& step : model.supply()) {
        cut(step.fromH);
    }
    for (int complex = 0; complex < sizeOf(model.complexes()); ++complex) {
        if (terms.included[complex]) {
            cut(model.complexes()[complex].releaseH);
            cut(terms.dueH[complex]);
        }
    }
    for (const Bar& pin : pins) {
        cut(pin.startH);
        cut(pin.endH);
    }
    return {cuts.begin(), cuts.end()};
}

/// Of the share of the units that pins leave. A billionth is their rounding, but with an exponent near 0 it does
/// real work.
bool isWorthHolding(const Job& job, double share) {
    return share > 1e-9 || (share > 1e-13 && std::pow(share, job.operation.exponent) > 1e-3);
}

double shareIn(const Job& job, const Bar& bar) {
    return bar.lengthH() * job.rate(bar.amount);
}

void endWhenDone(const Job& job, Bars& pieces) {
    constexpr double harmlessExcess = 1e-7;
    double done = 0;
    for (int piece = 0; piece < sizeOf(pieces); ++piece) {
        Bar& bar = pieces[piece];
        if (done + shareIn(job, bar) > 1 + harmlessExcess) {
            bar.endH = std::max(bar.startH + (1 - done) / job.rate(bar.amount), std::nextafter(bar.startH, unlimited));
        }
        done += shareIn(job, bar);
        if (done >= 1 - harmlessExcess) {
            pieces.resize(piece + 1);
        }
    }
}

void dropNegligible(const Job& job, Bars& pieces) {
    constexpr double negligible = 3e-7; // of the job, all such pieces together
    std::vector<double> shares;
    shares.reserve(pieces.size());
    for (const Bar& bar : pieces) {
        shares.push_back(shareIn(job, bar));
    }
    std::ranges::sort(shares);
    double dropped = 0;
    const auto leastKept = std::ranges::find_if(shares, [&](double share) { return (dropped += share) > negligible; });
    if (leastKept != shares.end()) {
        std::erase_if(pieces, [&](const Bar& bar) { return shareIn(job, bar) < *leastKept; });
    }
}

void appendJoined(Bars& bars, const Bar& piece) {
    constexpr double sameTimeH = 1e-9;
    constexpr double sameAmount = 1e-7;
    if (!bars.empty()) {
        Bar& last = bars.back();
        if (last.item == piece.item && piece.startH - last.endH <= sameTimeH &&
            std::abs(piece.amount - last.amount) <= sameAmount * last.amount) {
            last.amount += (piece.amount - last.amount) * piece.lengthH() / (piece.endH - last.startH);
            last.endH = piece.endH;
            return;
        }
    }
    bars.push_back(piece);
}

} // namespace

int Sharing::spansBefore(double endH) const {
    return static_cast<int>(std::ranges::lower_bound(spans, endH, {}, &Span::fromH) - spans.begin());
}

Terms termsOf(const ResourceModel& model, const Site& site) {
    Terms terms{{}, std::vector<bool>(model.complexes().size(), true), site.calendar.endH()};
    for (const Complex& complex : model.complexes()) {
        terms.dueH.push_back(complex.dueH);
    }
    return terms;
}

bool fitsInMemory(const ResourceModel& model, const Bars& pins, const Terms& terms) {
    constexpr double mostPairs = 1.2e7;
    return static_cast<double>(cutsOf(model, pins, terms).size()) * sizeOf(model.operations()) <= mostPairs;
}

Sharing makeSharing(const ResourceModel& model, const Bars& pins, const Terms& terms) {
    Sharing sharing{jobsLeft(model, pins, terms), {}};
    const std::vector<double> cuts = cutsOf(model, pins, terms);
    std::vector<std::vector<const Bar*>> pinsIn(cuts.size());
    for (const Bar& pin : pins) {
        for (auto cut = std::ranges::lower_bound(cuts, pin.startH); cut != cuts.end() && *cut < pin.endH; ++cut) {
            pinsIn[cut - cuts.begin()].push_back(&pin);
        }
    }
    for (int cut = 0; cut + 1 < sizeOf(cuts); ++cut) {
        const double onHand = model.unitsAt(cuts[cut]);
        if (onHand <= 0) {
            continue;
        }
        Span span{cuts[cut], cuts[cut + 1], onHand, {}};
        std::vector<bool> busy(model.operations().size(), false);
        for (const Bar* pin : pinsIn[cut]) {
            span.units -= std::max(0.0, pin->amount);
            busy[pin->item] = true;
        }
        for (int index = 0; index < sizeOf(sharing.jobs); ++index) {
            const Job& job = sharing.jobs[index];
            const int complex = job.operation.complex;
            if (!busy[job.item] && isWorthHolding(job, span.units / onHand) &&
                model.complexes()[complex].releaseH <= span.fromH && terms.dueH[complex] >= span.toH) {
                span.open.push_back(index);
            }
        }
        if (!span.open.empty()) {
            sharing.spans.push_back(std::move(span));
        }
    }
    return sharing;
}

double leastDone(const Sharing& sharing, const Spells& spells) {
    std::vector<double> done(sharing.jobs.size(), 0.0);
    for (const Spell& spell : spells) {
        for (const Holding& holding : spell.holdings) {
            done[holding.job] += spell.hours * sharing.jobs[holding.job].rate(holding.units);
        }
    }
    return done.empty() ? unlimited : std::ranges::min(done);
}

Bars barsOf(const Sharing& sharing, const Spells& spells) {
    std::vector<Bars> byJob(sharing.jobs.size());
    std::vector<double> usedH(sharing.spans.size(), 0.0);
    for (const Spell& spell : spells) {
        const Span& span = sharing.spans[spell.span];
        const double startH = span.fromH + usedH[spell.span];
        usedH[spell.span] += spell.hours;
        const double endH = std::min(span.toH, span.fromH + usedH[spell.span]);
        for (const Holding& holding : spell.holdings) {
            if (endH > startH && holding.units > 0) {
                byJob[holding.job].push_back({.section = Section::Resource,
                                              .item = sharing.jobs[holding.job].item,
                                              .startH = startH,
                                              .endH = endH,
                                              .amount = holding.units});
            }
        }
    }
    Bars bars;
    for (int job = 0; job < sizeOf(byJob); ++job) {
        std::ranges::sort(byJob[job], {}, &Bar::startH);
        endWhenDone(sharing.jobs[job], byJob[job]);
        dropNegligible(sharing.jobs[job], byJob[job]);
        for (const Bar& piece : byJob[job]) {
            appendJoined(bars, piece);
        }
    }
    return bars;
}

double endOf(const Bars& bars) {
    return bars.empty() ? 0 : std::ranges::max_element(bars, {}, &Bar::endH)->endH;
}

Bars joined(Bars first, const Bars& second) {
    first.insert(first.end(), second.begin(), second.end());
    return first;
}

} // namespace millplan::resource
