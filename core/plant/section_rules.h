#pragma once

// Pieces of validation and evaluation that several sections need.

#include "plant/section.h"

namespace millplan {

/// An item with the id, name, `release_h` and `due_h` of `entity`.
Item readItem(const Value& entity, Path path);

/// Reports a machine that stands twice in the list of objects at `path`.
void checkMachinesOnce(const Value& list, const Path& path, Faults& faults);
/// Reports a store whose `min` is above its `max`.
void checkStoreBounds(const Value& store, const Path& path, Faults& faults);

/// For each of `count` items, the indices of its bars by start time.
std::vector<std::vector<int>> barsByItem(std::span<const Bar> bars, int count);

/// Calls `found` with two bars and their common time, for each bar of `byStart` that overlaps an earlier one.
void forEachOverlap(std::span<const Bar> bars, const std::vector<int>& byStart,
                    const std::function<void(int, int, Interval)>& found);

/// Collects the violations that are worded alike in all sections. Bars are named by their index.
class RuleChecker {
public:
    RuleChecker(Section section, const Site& site, const std::vector<Item>& items, std::span<const Bar> bars,
                std::vector<Violation>& violations)
        : section_(section), site_(site), items_(items), bars_(bars), violations_(violations) {}

    /// A violation of the section's own about one bar.
    void report(int bar, const QString& message) const;
    /// The bar lies between its item's release and due times.
    void withinWindow(int bar) const;
    /// One item's bars, given by start time, do not overlap.
    void oneAtATime(const std::vector<int>& bars) const;
    void wrongMachine(int bar) const;
    /// The periods the bar covers; reports it if it is off their borders.
    PeriodRange wholePeriods(int bar) const;
    /// One violation for each stretch in which the level is outside its bounds.
    void withinBounds(const LevelTrace& trace) const;

private:
    Section section_;
    const Site& site_;
    const std::vector<Item>& items_;
    std::span<const Bar> bars_;
    std::vector<Violation>& violations_;
};

} // namespace millplan
