#include "ui/charts/units_chart.h"

#include "plant/text.h"
#include "ui/charts/bar_text.h"

namespace millplan {

std::vector<Section> sectionsWithUnits(const Plant& plant) {
    std::vector<Section> sections = plant.sections();
    std::erase_if(sections,
                  [&](Section section) { return kindOf(section).hasMachines || plant.model(section).items().empty(); });
    return sections;
}

template <typename Visit>
void UnitsChart::sweep(Visit visit) const {
    const Bars& bars = schedule_->plan.bars;
    std::vector<int> holders;
    auto next = bars_.begin();
    auto step = supply_.begin();
    for (double nowH = 0; next != bars_.end() || !holders.empty();) {
        for (; next != bars_.end() && bars[*next].startH <= nowH + timeToleranceH; ++next) {
            holders.insert(
                std::ranges::upper_bound(holders, bars[*next].item, {}, [&](int bar) { return bars[bar].item; }),
                *next);
        }
        std::erase_if(holders, [&](int bar) { return bars[bar].endH <= nowH + timeToleranceH; });
        step = std::find_if(step, supply_.end(),
                            [&](const SupplyStep& each) { return each.fromH > nowH + timeToleranceH; });
        double untilH = next == bars_.end() ? std::numeric_limits<double>::infinity() : bars[*next].startH;
        untilH = step == supply_.end() ? untilH : std::min(untilH, step->fromH);
        for (const int bar : holders) {
            untilH = std::min(untilH, bars[bar].endH);
        }
        if (!holders.empty()) {
            visit(Interval{nowH, untilH}, holders);
        }
        nowH = untilH;
    }
}

UnitsChart::UnitsChart(std::shared_ptr<const Schedule> schedule, Section section)
    : schedule_(std::move(schedule)), section_(section), supply_(schedule_->plant->model(section).supply()) {
    const Bars& bars = schedule_->plan.bars;
    for (int bar = 0; bar < sizeOf(bars); ++bar) {
        if (bars[bar].section == section) {
            bars_.push_back(bar);
        }
    }
    std::ranges::stable_sort(bars_, {}, [&](int bar) { return bars[bar].startH; });
    sweep([&](Interval, const std::vector<int>& holders) {
        mostHeld_ = std::max(mostHeld_, std::accumulate(holders.begin(), holders.end(), 0.0,
                                                        [&](double sum, int bar) { return sum + bars[bar].amount; }));
    });
}

QString UnitsChart::name() {
    return Text::tr("Units held");
}

ValueRange UnitsChart::extent() const {
    ValueRange range{0, mostHeld_};
    for (const SupplyStep& step : supply_) {
        range.include(step.amount);
    }
    return range;
}

double UnitsChart::supplyAt(double hours) const {
    const auto after = std::ranges::upper_bound(supply_, hours, {}, &SupplyStep::fromH);
    return after == supply_.begin() ? 0 : std::prev(after)->amount;
}

std::vector<int> UnitsChart::holdersAt(double hours) const {
    const Bars& bars = schedule_->plan.bars;
    std::vector<int> holders;
    std::ranges::copy_if(bars_, std::back_inserter(holders),
                         [&](int bar) { return bars[bar].startH <= hours && hours < bars[bar].endH; });
    std::ranges::stable_sort(holders, {}, [&](int bar) { return bars[bar].item; });
    return holders;
}

std::vector<Reading> UnitsChart::readings(const Theme& theme, std::optional<double> hours) const {
    const Plant& plant = *schedule_->plant;
    std::vector<Reading> entries{
        {Text::tr("On hand"), hours ? formatNumber(supplyAt(*hours)) : QString(), theme.text, Reading::Mark::Line}};
    if (!hours) {
        const std::vector<Item>& items = plant.model(section_).items();
        for (int item = 0; item < sizeOf(items); ++item) {
            entries.push_back({items[item].name, {}, itemColor(theme, plant, section_, item)});
        }
        return entries;
    }
    entries.push_back({Text::tr("Held"), {}, {}, Reading::Mark::None});
    double held = 0;
    for (const int index : holdersAt(*hours)) {
        const Bar& bar = schedule_->plan.bars[index];
        entries.push_back(
            {plant.itemOf(bar).name, formatNumber(bar.amount), itemColor(theme, plant, section_, bar.item)});
        held += bar.amount;
    }
    entries[1].value = formatNumber(held);
    return entries;
}

std::vector<Handle> UnitsChart::handles(const std::vector<int>& selection) const {
    const Bars& bars = schedule_->plan.bars;
    if (selection.size() != 1 || selection.front() >= sizeOf(bars) || bars[selection.front()].section != section_) {
        return {};
    }
    const Bar& bar = bars[selection.front()];
    double below = 0;
    for (const int holder : holdersAt((bar.startH + bar.endH) / 2)) {
        if (holder == selection.front()) {
            break;
        }
        below += bars[holder].amount;
    }
    return {{.name = Text::tr("Units held by %1").arg(schedule_->plant->itemOf(bar).name),
             .unit = {},
             .value = bar.amount,
             .target = selection.front(),
             .least = std::min(bar.amount, extent().high / 1000),
             .base = below,
             .span = Interval{bar.startH, bar.endH}}};
}

void UnitsChart::paintSeries(const Surface& surface, const SeriesFrame& frame) const {
    const Theme& theme = surface.theme();
    const Plant& plant = *schedule_->plant;
    const Bars& bars = schedule_->plan.bars;
    std::vector<double> signs;
    sweep([&](Interval when, const std::vector<int>& holders) {
        const double left = frame.scale.clampedX(when.fromH);
        const double right = frame.scale.clampedX(when.toH);
        if (surface.snapped(edges(left, 0, right, 1)).width() <= 0) {
            return;
        }
        double held = 0;
        for (const int bar : holders) {
            const QRectF box = edges(left, frame.y(held + bars[bar].amount), right, frame.y(held));
            const QColor color = itemColor(theme, plant, section_, bars[bar].item);
            // PDF viewers show seams between rectangles that only touch.
            surface.fill(box.adjusted(0, box.height() > 4 ? surface.hairline() : 0, surface.isVector() ? 0.3 : 0, 0),
                         color);
            const QString& name = plant.itemOf(bars[bar]).name;
            if (box.height() > surface.style().ems(1.1) &&
                box.width() > surface.style().widthOf(name, Face::Small) + 6) {
                surface.text(box, name, textOn(color), Face::Small, Qt::AlignHCenter);
            }
            held += bars[bar].amount;
        }
        if (const double onHand = supplyAt((when.fromH + when.toH) / 2); exceeds(held, onHand)) {
            const QRectF excess = edges(left, frame.y(held), right, frame.y(onHand));
            surface.hatch(excess, theme.danger, 3);
            surface.frame(excess, theme.danger);
            signs.push_back(left);
        }
    });

    QPolygonF line;
    line << QPointF(frame.scale.left - 5, frame.y(0));
    for (const SupplyStep& step : supply_) {
        const double x = step.fromH <= frame.scale.range.fromH
                             ? frame.scale.left - 5
                             : std::min(frame.scale.x(step.fromH), frame.scale.right + 5);
        line << QPointF(x, line.back().y()) << QPointF(x, frame.y(step.amount));
    }
    line << QPointF(frame.scale.right + 5, line.back().y());
    surface.stepLine(line, theme.text, Qt::SolidLine, 2);
    paintWarningSigns(surface, frame, signs);
}

} // namespace millplan
