#pragma once

#include "tasks/solvers/open_work.h"

namespace millplan::tasks::split {

/// What is to be done on a machine for a stretch of time, whatever was there before.
struct Stroke {
    int machine = 0;
    double fromH = 0;
    double toH = 0;
    int mode = 0; ///< or `Lanes::idle()`
};

/// Each machine's time as a row of segments without gaps: runs, idle time, and time that is blocked.
class Lanes {
public:
    struct Segment {
        double startH;
        int mode;
    };
    /// It begins with a blocked segment before the horizon and ends with one after it, so all others have neighbours.
    using Lane = std::vector<Segment>;

    Lanes(const OpenWork& work, const Runs& runs);

    int idle() const { return idle_; }
    int blocked() const { return idle_ + 1; }
    bool isWork(int mode) const { return mode < idle_; }
    const Lane& operator[](int machine) const { return lanes_[machine]; }
    /// The segment that holds the moment just after this time.
    int indexAt(int machine, double timeH) const {
        const Segment* first = lanes_[machine].data();
        for (std::size_t count = lanes_[machine].size(); count > 1; count -= count / 2) {
            first += first[count / 2].startH <= timeH + instantH ? count / 2 : 0;
        }
        return static_cast<int>(first - lanes_[machine].data());
    }
    Runs runs() const;

    /// By how many the runs would grow. The strokes are sorted by machine and time, and do not overlap.
    int addedRuns(std::span<const Stroke> strokes) const;
    /// Does nothing and returns false if a task would be on two machines at once.
    bool paint(std::span<const Stroke> strokes);

private:
    void paintOne(const Stroke& stroke);
    bool runsElsewhere(const Stroke& stroke) const;

    const OpenWork* work_;
    int idle_;
    std::vector<Lane> lanes_;
    std::vector<Lane> saved_;
};

} // namespace millplan::tasks::split
