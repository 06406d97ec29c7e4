#pragma once

#include "ui/charts/bar_edits.h"

namespace millplan {

/// The step that times snap to: a period or, zoomed far in and where the bar allows, a round part of one.
double gridStepH(const Calendar& calendar, double pixelsPerHour, bool wholePeriods);

/// One drag of bars, from press to release: turns the pointer's time and machine into an edit.
class BarDrag {
public:
    struct Pointer {
        double hours = 0;
        double pixelsPerHour = 1;
        std::optional<int> machine{}; ///< of the row under it
        bool snaps = true;
    };

    /// Moves `selection`, held by the bar `held` at `pressH`; or with an edge, resizes it.
    BarDrag(std::shared_ptr<const Schedule> schedule, std::vector<int> selection, int held, std::optional<Edge> edge,
            double pressH);
    /// Brings in a bar that is not in the plan yet, held by its start.
    BarDrag(std::shared_ptr<const Schedule> schedule, const Bar& added);

    /// Follows the pointer, and tells whether `edit` is now another.
    bool follow(const Pointer& pointer);
    /// Nothing while the bars are where they were.
    const std::optional<BarEdit>& edit() const { return edit_; }

    const std::vector<int>& lifted() const { return lifted_; }
    int held() const { return held_; }
    const Bar& heldAsItWas() const { return original_; }
    bool adds() const { return held_ == sizeOf(schedule_->plan.bars); }
    bool resizes() const { return edge_.has_value(); }
    /// Whether all the bars can go to this machine together.
    bool fits(int machine) const;
    /// The neighbour's edge or the time limit that the bar clings to now.
    std::optional<double> magnetH() const { return magnetH_; }

private:
    std::vector<double> magnets() const;
    /// The shift nearest to `shiftH` that puts one of `edgesH` on a magnet, or else the first on the grid.
    double snapped(double shiftH, const std::vector<double>& edgesH, const Pointer& pointer);

    std::shared_ptr<const Schedule> schedule_;
    std::vector<int> lifted_;
    int held_;
    Bar original_;
    std::optional<Edge> edge_;
    double pressH_;
    int machine_;
    std::optional<double> magnetH_;
    std::optional<BarEdit> edit_;
};

} // namespace millplan
