#pragma once

#include "tasks/solvers/whole/power_profile.h"

#include <array>

namespace millplan::tasks::whole {

/// A piece or a block in a machine's sequence.
struct Slot {
    const Way* way = nullptr;
    double start = 0;
    double end = 0;
    double cost = 0;        ///< energy and option cost
    double earliestEnd = 0; ///< were it and all before it pushed as early as they go
    double latestStart = 0; ///< were it and all after it pushed as late as they go
};

using Sequence = std::vector<Slot>;

/// Puts `placed` in place of a machine's slots `first` to `end - 1`.
struct Splice {
    int machine = 0;
    int first = 0;
    int end = 0;
    std::vector<Slot> placed;

    /// `start` is a wish; the timetable moves it as little as it must.
    void add(const Way& way, double start) { placed.push_back({.way = &way, .start = start}); }
};

/// Every move is one of these. It is reused, so that proposing a move allocates nothing.
class Change {
public:
    void clear() {
        count_ = 0;
        changesWaiting = false;
    }
    Splice& splice(int machine, int first, int end) {
        Splice& added = splices_[count_++];
        added.machine = machine;
        added.first = first;
        added.end = end;
        added.placed.clear();
        return added;
    }
    std::span<Splice> splices() { return std::span(splices_).first(count_); }
    std::span<const Splice> splices() const { return std::span(splices_).first(count_); }

    bool changesWaiting = false; ///< it places a piece that waited, or takes one off

private:
    std::array<Splice, 3> splices_;
    int count_ = 0;
};

/// How good a placement is. Less is better, field by field.
struct Merit {
    int waitingWhole = 0;
    int waitingParts = 0;
    double excessKw = 0;
    double objective = 0;

    bool valid() const { return waitingWhole == 0 && waitingParts == 0 && excessKw == 0; }
    // NOLINTNEXTLINE(modernize-use-nullptr): clang-tidy 14 mistakes the generated comparison with 0
    auto operator<=>(const Merit&) const = default;
};

/// The search's state: what each machine does when. Machines, windows and blocks are always respected; pieces may
/// wait for a place and the power limit may be broken, both at a price.
///
/// Changes are judged by the guide cost: energy, option costs, the power profile's penalty and those prices.
class Timetable {
public:
    explicit Timetable(const Problem& problem);

    const Problem& problem() const { return problem_; }
    const Placement& placement() const { return placement_; }
    const Sequence& sequence(int machine) const { return sequences_[machine]; }
    /// Of a placed piece, in its machine's sequence.
    int indexOf(int piece) const { return indices_[piece]; }
    /// The first slot that ends after `time`, the opening block aside; at the latest the closing one.
    int indexAt(int machine, double time) const;
    /// The pieces that have a way and no place.
    const std::vector<int>& waiting() const { return waiting_; }
    PowerProfile& power() { return power_; }
    const PowerProfile& power() const { return power_; }
    Merit merit() const;
    /// Whether the piece would run beside another part or a pin of its task.
    bool meetsOwnTask(int piece, double start, double end, const Change& change) const;

    void load(const Placement& placement);
    /// Fits the change's slots in, pushing neighbours aside, and makes it if it can be done and adds at most
    /// `allowance` to the guide cost. Gives what it added.
    std::optional<double> attempt(Change& change, double allowance);

    std::vector<double> waitingPrices; ///< per piece
    double timePrice = 0;              ///< per period of machine time, to make room when pieces wait

    /// From now on each change is compared with an evaluation from scratch; a difference throws std::logic_error.
    void checkEveryChange() { checking_ = true; }
    std::int64_t changesChecked() const { return changesChecked_; }

private:
    bool fit(Splice& splice) const;
    void pushNeighbours(Splice& splice) const;
    double surcharges(const Change& change) const;
    double pricePower(const Change& change, double allowance);
    bool splitsWell(const Change& change) const;
    void apply(Change& change);
    void reindex(int machine);
    void listWaiting();
    double evaluateGuideCost() const;
    void check(double guideCostBefore, double predictedChange);

    const Problem& problem_;
    std::vector<Sequence> sequences_;
    Placement placement_;
    std::vector<int> indices_;
    std::vector<int> waiting_;
    PowerProfile power_;
    double slotCosts_ = 0;
    bool checking_ = false;
    std::int64_t changesChecked_ = 0;
};

} // namespace millplan::tasks::whole
