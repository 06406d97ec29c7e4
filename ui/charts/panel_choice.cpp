#include "ui/charts/panel_choice.h"

#include "ui/charts/power_chart.h"
#include "ui/charts/units_chart.h"

namespace millplan {

std::vector<PanelChoice::Offer> PanelChoice::offers(const std::shared_ptr<const Schedule>& schedule) const {
    if (!schedule) {
        return {};
    }
    const int sections = sizeOf(schedule->plant->sections());
    const bool crowded = sections >= 4;
    std::vector<Offer> all;
    const auto offer = [&](const QString& key, const QString& title, bool atFirst, double weight, auto make) {
        all.push_back({key, title, chosen_.value(key, atFirst), weight, make});
    };
    offer(powerKey(), PowerChart(schedule).title(), true, crowded ? 2 : 1.5,
          [this, schedule] { return std::make_unique<PowerChart>(schedule, baselineKw); });

    // The more sections share the window, the fewer stores each shows unasked; when crowded, one in all.
    const int storesAtFirst = std::max(1, 4 - sections);
    PerSection<int> seen;
    for (const Store& store : storesOf(*schedule)) {
        const bool overlaid = std::ranges::find(overlays, store.trace->id, &LevelOverlay::traceId) != overlays.end();
        const bool atFirst = crowded ? all.size() == 1 : seen[store.section]++ < storesAtFirst;
        offer(store.key(), store.trace->name, atFirst || overlaid, 1,
              [this, schedule, store] { return std::make_unique<LevelChart>(schedule, store, overlays); });
    }
    for (const Section section : sectionsWithUnits(*schedule->plant)) {
        offer(unitsKey(section), UnitsChart::name(), true, sections == 1 ? 2 : 1.2,
              [schedule, section] { return std::make_unique<UnitsChart>(schedule, section); });
    }
    return all;
}

} // namespace millplan
