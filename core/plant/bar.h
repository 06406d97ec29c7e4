#pragma once

#include <array>
#include <bitset>
#include <optional>
#include <span>
#include <vector>

namespace millplan {

constexpr double timeToleranceH = 1e-6;
constexpr double shareTolerance = 1e-5;    ///< on the share of work done
constexpr double relativeTolerance = 1e-6; ///< on levels, power and units held

/// Whether `value` is above `limit` by more than the relative tolerance.
constexpr bool exceeds(double value, double limit) {
    const double size = limit < 0 ? -limit : limit;
    return value > limit + relativeTolerance * (size > 1 ? size : 1);
}

enum class Section { Tasks, Rolls, Storage, Campaigns, Resource };
constexpr int sectionCount = 5;
inline constexpr std::array allSections{Section::Tasks, Section::Rolls, Section::Storage, Section::Campaigns,
                                        Section::Resource};

/// One `T` for each section.
template <typename T>
struct PerSection {
    std::array<T, sectionCount> values{};
    T& operator[](Section section) { return values[static_cast<int>(section)]; }
    const T& operator[](Section section) const { return values[static_cast<int>(section)]; }
    bool operator==(const PerSection&) const = default;
};

struct Interval {
    double fromH = 0;
    double toH = 0;
    double lengthH() const { return toH - fromH; }
    bool operator==(const Interval&) const = default;
};

/// One stretch of work: the only thing that a solver or the planner's hand produces.
struct Bar {
    Section section = Section::Tasks;
    int item = 0;    ///< index into the section's items
    int machine = 0; ///< index into the site's machines; unused in a section without machines
    double startH = 0;
    double endH = 0;
    bool pinned = false;
    int step = 0;                ///< rolls: index into the route
    double amount = 0;           ///< resource: units held
    std::optional<int> stored{}; ///< its index in the file's `plan.bars`, whose unknown keys it keeps

    double lengthH() const { return endH - startH; }
    bool operator==(const Bar&) const = default;
};

using Bars = std::vector<Bar>;

/// Adds the mean power of drawing `kw` from `startH` to `endH` to each period it touches.
void addPower(std::span<double> powerKw, double periodH, double startH, double endH, double kw);

/// Sorted, with those that touch or overlap joined.
std::vector<Interval> merged(std::vector<Interval> intervals);

} // namespace millplan
