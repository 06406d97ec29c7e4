#include "resource/solvers/joined_runs.h"

namespace millplan::resource {
namespace {

std::vector<Run> withNeighboursJoined(const std::vector<Run>& runs) {
    std::vector<Run> joinedRuns;
    for (const Run& run : runs) {
        if (!joinedRuns.empty() && joinedRuns.back().job == run.job) {
            joinedRuns.back().share += run.share;
        } else {
            joinedRuns.push_back(run);
        }
    }
    return joinedRuns;
}

/// Whether the runs fit. `spells`, if given, gets them as far as they do.
bool layOut(const Sharing& timeline, const std::vector<Run>& runs, Spells* spells = nullptr) {
    constexpr double roundingShare = 1e-8;
    int index = 0;
    double usedH = 0;
    for (const Run& run : runs) {
        for (double left = run.share; left > roundingShare;) {
            if (index == sizeOf(timeline.spans)) {
                return false;
            }
            const Span& span = timeline.spans[index];
            const double roomH = span.toH - span.fromH - usedH;
            if (roomH > 0 && std::ranges::binary_search(span.open, run.job)) {
                const double rate = timeline.jobs[run.job].rate(span.units);
                const double hours = std::min(roomH, left / rate);
                if (spells != nullptr) {
                    spells->push_back({index, hours, {{run.job, span.units}}});
                }
                left -= hours * rate;
                usedH += hours;
            }
            if (left > roundingShare) {
                ++index;
                usedH = 0;
            }
        }
    }
    return true;
}

/// The runs with `first` and `second` as one, at the first place where they all fit.
std::optional<std::vector<Run>> joinPair(const Sharing& timeline, const std::vector<Run>& runs, int first, int second) {
    constexpr int reach = 12; // how far from the two runs other places are tried
    const Run both{runs[first].job, runs[first].share + runs[second].share};
    std::vector<Run> others = runs;
    others.erase(others.begin() + second);
    others.erase(others.begin() + first);
    std::vector<int> places{first, second - 1};
    for (int place = 0; place <= sizeOf(others); ++place) {
        if (const int away = std::min(std::abs(place - first), std::abs(place - second + 1));
            away > 0 && away <= reach) {
            places.push_back(place);
        }
    }
    for (const int place : places) {
        std::vector<Run> trial = others;
        trial.insert(trial.begin() + place, both);
        if (layOut(timeline, trial)) {
            return withNeighboursJoined(trial);
        }
    }
    return std::nullopt;
}

} // namespace

Spells joinRuns(const Sharing& timeline, const std::vector<Run>& runs, const SolveControl& control) {
    std::vector<Run> order = withNeighboursJoined(runs);
    for (bool changed = true; std::exchange(changed, false);) {
        for (int first = 0; first < sizeOf(order) && !control.shouldStop(); ++first) {
            const auto second = std::ranges::find(order.begin() + first + 1, order.end(), order[first].job, &Run::job);
            if (second == order.end()) {
                continue;
            }
            if (auto fewer = joinPair(timeline, order, first, static_cast<int>(second - order.begin()))) {
                order = std::move(*fewer);
                changed = true;
            }
        }
    }
    Spells spells;
    layOut(timeline, order, &spells);
    return spells;
}

} // namespace millplan::resource
