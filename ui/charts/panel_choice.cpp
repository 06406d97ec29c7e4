#include "ui/charts/panel_choice.h"

#include "ui/charts/power_chart.h"
#include "ui/charts/units_chart.h"

namespace millplan {

std::vector<PanelChoice::Offer> PanelChoice::offers(const std::shared_ptr<const Schedule>& schedule) const {
    if (!schedule) {
        return {};
    }
    std::vector<Offer> all;
    const auto offer = [&](const QString& key, const QString& title, bool atFirst, double weight, auto make) {
        all.push_back({key, title, chosen_.value(key, atFirst), weight, make});
    };
    offer(powerKey(), PowerChart(schedule).title(), true, 1.5,
          [this, schedule] { return std::make_unique<PowerChart>(schedule, baselineKw); });

    // The more sections share the window, the fewer stores each shows unasked.
    const int storesAtFirst = std::max(1, 4 - sizeOf(schedule->plant->sections()));
    PerSection<int> seen;
    for (const Store& store : storesOf(*schedule)) {
        const bool overlaid = std::ranges::find(overlays, store.trace->id, &LevelOverlay::traceId) != overlays.end();
        offer(store.key(), store.trace->name, seen[store.section]++ < storesAtFirst || overlaid, 1,
              [this, schedule, store] { return std::make_unique<LevelChart>(schedule, store, overlays); });
    }
    for (const Section section : sectionsWithUnits(*schedule->plant)) {
        offer(unitsKey(section), UnitsChart::name(), true, schedule->plant->sections().size() == 1 ? 2 : 1.2,
              [schedule, section] { return std::make_unique<UnitsChart>(schedule, section); });
    }
    return all;
}

} // namespace millplan
