#pragma once

#include "plant/section.h"

namespace millplan {

constexpr int formatVersion = 1;
constexpr int mostPeriods = 500'000; ///< over four years of five-minute periods

/// A valid project without its plan, immutable.
struct Plant {
    Site site;
    PerSection<std::shared_ptr<const SectionModel>> models{}; ///< null for a section that the project lacks

    bool has(Section section) const { return models[section] != nullptr; }
    const SectionModel& model(Section section) const { return *models[section]; }
    const Item& itemOf(const Bar& bar) const { return model(bar.section).items()[bar.item]; }
    /// The sections that the project has.
    std::vector<Section> sections() const;
};

/// Checks a project, adds every fault to `faults`, and gives the plant unless one of them is an error.
std::shared_ptr<const Plant> readPlant(const Value& project, Faults& faults);

/// The project's calendar, if that part of it is sound, whatever else is wrong.
std::optional<Calendar> readCalendar(const Value& project);

} // namespace millplan
