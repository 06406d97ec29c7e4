#pragma once

// What the planner's hand does to a plan, apart from mouse and keyboard. Each function gives nothing if it does not
// apply. Bars stay within the horizon and keep their section's `BarRules`; any other rule may be broken.

#include "plant/evaluation.h"

namespace millplan {

class Document;

/// A plan's bars after an edit, and those to select then (ascending).
struct BarEdit {
    Bars bars;
    std::vector<int> selection;
};

enum class Edge { Start, End };

BarRules rulesOf(const Plant& plant, const Bar& bar);
/// Whether the bar's machine can be switched on and off period by period.
bool isSwitchable(const Plant& plant, const Bar& bar);
/// The bar doing the same work on another machine; nothing if it cannot run there.
std::optional<Bar> onMachine(const Plant& plant, Bar bar, int machine);
/// The bar with the same length from this time, or the nearest that it may start at.
Bar startingAt(const Plant& plant, Bar bar, double startH);

/// Shifts all alike, onto `machine` if given, and pins them.
std::optional<BarEdit> moveBars(const Schedule& schedule, const std::vector<int>& selection, double shiftH,
                                std::optional<int> machine = {});
/// Shifts one edge of each, and pins them.
std::optional<BarEdit> resizeBars(const Schedule& schedule, const std::vector<int>& selection, Edge edge,
                                  double shiftH);
/// Multiplies the units that each holds, and pins them.
std::optional<BarEdit> scaleAmounts(const Schedule& schedule, const std::vector<int>& selection, double factor);
std::optional<BarEdit> setAmount(const Schedule& schedule, int bar, double amount);
/// Cuts those that run at `atH` there or, if none does, each in the middle.
std::optional<BarEdit> splitBars(const Schedule& schedule, const std::vector<int>& selection,
                                 std::optional<double> atH);
/// Makes one bar of each item's selected bars, where the first stands. A single bar is joined by its item's next.
std::optional<BarEdit> joinBars(const Schedule& schedule, const std::vector<int>& selection);
std::optional<BarEdit> deleteBars(const Schedule& schedule, const std::vector<int>& selection);
std::optional<BarEdit> pinBars(const Schedule& schedule, const std::vector<int>& selection, bool pinned);

/// Adds the bar, pinned.
BarEdit placeBar(const Schedule& schedule, Bar bar);
/// Takes one period out of a bar.
BarEdit switchOff(const Schedule& schedule, int bar, int period);
/// Runs the item and machine of `like` in one period, pinned and joined with its pinned neighbours.
BarEdit switchOn(const Schedule& schedule, Bar like, int period);

/// What can be placed by hand in a section.
Bars placeableIn(const Schedule& schedule, Section section);
/// The bar at the first time from its start at which its machine is up and idle; as it is if there is none.
Bar inFirstGap(const Schedule& schedule, const Bar& bar);

/// Makes the edit one undo step, and selects its bars.
void commit(Document& document, const QString& text, const std::optional<BarEdit>& edit, const QString& mergeKey = {});

} // namespace millplan
