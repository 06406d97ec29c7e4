#pragma once

#include "tasks/solvers/open_work.h"

namespace millplan::tasks::split {

/// Hours in one mode, not yet tied to a time.
struct Stint {
    int mode = 0;
    double hours = 0;
};
using Stints = std::vector<Stint>;

/// By machine of the site: the mode that it is in, if any.
using Running = std::vector<std::optional<int>>;

/// Hours by task and machine that must fit into a span of time. They do as long as no task and no machine has more
/// work than there is time (Lawler and Labetoulle). One that has just as much is *tight* and must not pause.
class TimeMatrix {
public:
    /// Tasks and machines are numbered within the matrix.
    struct Entry {
        int mode;
        int task;
        int machine;
        double hours;
        double powerKw;
    };
    /// An elementary plan: by machine, the entry that it works on. No task stands in it twice.
    using Matching = std::vector<std::optional<int>>;

    TimeMatrix(const OpenWork& work, const Stints& stints, double hours);

    double leftH() const { return leftH_; }
    double energyKwh() const;
    const Entry& entry(int index) const { return entries_[index]; }
    /// Those that have hours left.
    const std::vector<int>& entriesOf(int machine) const { return entriesOfMachine_[machine]; }
    int machines() const { return sizeOf(machineH_); }
    bool isTightMachine(int machine) const { return machineH_[machine] > leftH_ - instantH; }
    bool isTightTask(int task) const { return taskH_[task] > leftH_ - instantH; }
    double powerKw(const Matching& matching) const;
    /// By task: whether it stands in the matching.
    std::vector<char> busyTasks(const Matching& matching) const;

    /// As much of what is running as the matrix has hours for.
    Matching continuing(const Running& running) const;
    /// Drops finished entries, gives idle machines work while the power stays within `mostKw`, and then changes what it
    /// must so that nothing tight pauses.
    void complete(Matching& matching, double mostKw) const;

    /// How long `first` and `second` can alternate, the first for this share of the time, with the rest still fitting.
    double longestH(const Matching& first, const Matching& second, double firstShare) const;
    double longestH(const Matching& matching) const { return longestH(matching, matching, 1); }
    void take(const Matching& matching, double hours);

private:
    bool coversTight(const Matching& matching) const;
    void augment(Matching& matching) const;

    double leftH_;
    std::vector<Entry> entries_;
    std::vector<std::vector<int>> entriesOfMachine_;
    std::vector<int> siteMachine_;
    std::vector<double> machineH_;
    std::vector<double> taskH_;
};

} // namespace millplan::tasks::split
