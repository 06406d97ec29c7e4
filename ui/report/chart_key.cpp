#include "ui/report/chart_key.h"

#include "plant/text.h"

namespace millplan {
namespace {

constexpr int mostItemsAsked = 100;

struct KeyEntry {
    QString name;
    std::function<void(const Surface&, const QRectF&)> paint;
};

/// Judged by one bar of each item, since wording every bar for every page would take seconds.
bool hasSetups(const Schedule& schedule) {
    PerSection<QSet<int>> asked;
    return std::ranges::any_of(schedule.plan.bars, [&](const Bar& bar) {
        if (asked[bar.section].size() >= mostItemsAsked || asked[bar.section].contains(bar.item)) {
            return false;
        }
        asked[bar.section].insert(bar.item);
        return schedule.plant->model(bar.section).look(schedule.plant->site, bar).setupH > 0;
    });
}

bool hasWindowRows(const ReportContext& context) {
    const Plant& plant = *context.schedule->plant;
    return std::ranges::any_of(plant.sections(), [&](Section section) {
        return (context.options.rowsBy == RowsBy::Item || !kindOf(section).hasMachines) &&
               std::ranges::any_of(plant.model(section).items(),
                                   [](const Item& item) { return item.dueH || item.releaseH > 0; });
    });
}

std::vector<KeyEntry> markEntries(const ReportContext& context) {
    const Theme& theme = context.style.theme;
    const Schedule& schedule = *context.schedule;
    const Plant& plant = *schedule.plant;
    const QColor bar = theme.series(8);
    std::vector<KeyEntry> entries;
    const auto add = [&](bool occurs, const QString& name, auto paint) {
        if (occurs) {
            entries.push_back({name, paint});
        }
    };
    add(!schedule.evaluation.violations.empty(), Text::tr("Breaks a rule"),
        [](const Surface& surface, const QRectF& box) { surface.warningSign(box.center(), 11); });
    add(context.options.rowsBy == RowsBy::Machine &&
            std::ranges::any_of(plant.site.machines, [](const Machine& machine) { return !machine.downtime.empty(); }),
        Text::tr("Downtime"), [&theme](const Surface& surface, const QRectF& box) {
            surface.fill(box, theme.band);
            surface.hatch(box, theme.mutedText, 4);
        });
    add(std::ranges::any_of(schedule.plan.bars, &Bar::pinned), Text::tr("Pinned"),
        [&theme](const Surface& surface, const QRectF& box) { surface.pin(box.center(), 11, theme.text); });
    add(hasSetups(schedule), Text::tr("Set-up"), [&theme, bar](const Surface& surface, const QRectF& box) {
        surface.fill(box, bar);
        surface.fill(box.adjusted(1.2, 1.2, -6, -1.2), mixed(theme.background, bar, 0.2));
    });
    add(std::ranges::any_of(schedule.evaluation.sections.values,
                            [](const auto& section) { return section && !section->criticalBars.empty(); }),
        Text::tr("Critical chain"), [&theme, bar](const Surface& surface, const QRectF& box) {
            surface.fill(box.adjusted(0, 0, 0, -3), bar);
            surface.horizontal(box.bottom() - 1, box.left(), box.right(), theme.text, 3);
        });
    add(hasWindowRows(context), Text::tr("Release to due time"), [](const Surface& surface, const QRectF& box) {
        for (const double inwards : {3.5, -3.5}) {
            surface.bracket(inwards > 0 ? box.left() : box.right(), box.top(), box.bottom(), inwards);
        }
    });
    add(context.baseline.has_value(), Text::tr("Baseline: %1").arg(context.baselineName),
        [&theme](const Surface& surface, const QRectF& box) {
            surface.fill(box.adjusted(0, 3, 0, -2), mixed(theme.background, theme.text, 0.34));
        });
    return entries;
}

std::vector<KeyEntry> zoneEntries(const ReportContext& context) {
    std::vector<PriceStretch> kinds;
    for (const PriceStretch& stretch : context.stretches) {
        if (std::ranges::find(kinds, stretch.name, &PriceStretch::name) == kinds.end()) {
            kinds.push_back(stretch);
        }
    }
    std::ranges::stable_sort(kinds, {}, &PriceStretch::dearness);
    std::vector<KeyEntry> entries;
    entries.reserve(kinds.size());
    for (const PriceStretch& kind : kinds) {
        entries.push_back({kind.name, [dearness = kind.dearness](const Surface& surface, const QRectF& box) {
                               surface.fill(box, surface.theme().zoneBand(dearness));
                           }});
    }
    return entries;
}

} // namespace

void paintChartKey(const Surface& surface, const ReportContext& context, const QRectF& band, bool withGantt) {
    std::vector<KeyEntry> entries = withGantt ? markEntries(context) : std::vector<KeyEntry>();
    std::ranges::move(zoneEntries(context), std::back_inserter(entries));
    double x = band.left();
    for (const KeyEntry& entry : entries) {
        const QRectF mark(x, band.center().y() - 5, 15, 10);
        if (mark.right() + 40 > band.right()) {
            return;
        }
        entry.paint(surface, mark);
        x = mark.right() + 20 +
            surface.text(edges(mark.right() + 5, band.top(), band.right(), band.bottom()), entry.name,
                         surface.theme().mutedText, Face::Small);
    }
}

} // namespace millplan
