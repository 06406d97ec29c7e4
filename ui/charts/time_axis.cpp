#include "ui/charts/time_axis.h"

#include "plant/text.h"

#include <set>

namespace millplan {
namespace {

constexpr double dayBandEms = 1.75;
constexpr double clockBandEms = 1.5;
constexpr double zoneBandEms = 1.25;

struct PriceClass {
    double dearness;
    QString name;
};

std::vector<PriceClass> zoneClasses(const Tariff& tariff) {
    std::set<double> prices;
    for (const Tariff::Zone& zone : tariff.zones) {
        prices.insert(zone.pricePerKwh);
    }
    std::vector<PriceClass> classes;
    classes.reserve(tariff.zones.size());
    for (const Tariff::Zone& zone : tariff.zones) {
        const auto rank = static_cast<double>(std::distance(prices.begin(), prices.find(zone.pricePerKwh)));
        classes.push_back({rank / std::max(1, sizeOf(prices) - 1), zone.name});
    }
    return classes;
}

/// 0, 1 or 2 for each period: the cheapest third of the horizon, the middle, the dearest third.
std::vector<int> priceThirds(const std::vector<double>& prices) {
    std::vector<double> sorted = prices;
    std::ranges::sort(sorted);
    const double low = sorted[sorted.size() / 3];
    const double high = sorted[sorted.size() * 2 / 3];
    std::vector<int> thirds;
    thirds.reserve(prices.size());
    for (const double price : prices) {
        const bool cheap = price < low || price == sorted.front();
        const bool dear = price > high || price == sorted.back();
        thirds.push_back(cheap ? 0 : 1 + static_cast<int>(dear));
    }
    return thirds;
}

} // namespace

std::vector<PriceStretch> priceStretches(const Site& site) {
    const Tariff& tariff = site.tariff();
    const bool byZone =
        std::ranges::adjacent_find(tariff.zoneOfPeriod, std::not_equal_to()) != tariff.zoneOfPeriod.end();
    if (!byZone && std::ranges::adjacent_find(tariff.pricePerKwh, std::not_equal_to()) == tariff.pricePerKwh.end()) {
        return {};
    }
    const std::vector<PriceClass> classes =
        byZone ? zoneClasses(tariff)
               : std::vector<PriceClass>{{0, Text::tr("cheap")}, {0.5, Text::tr("average")}, {1, Text::tr("dear")}};
    const std::vector<int> classOfPeriod = byZone ? tariff.zoneOfPeriod : priceThirds(tariff.pricePerKwh);
    std::vector<PriceStretch> stretches;
    for (int period = 0; period < sizeOf(classOfPeriod); ++period) {
        if (period == 0 || classOfPeriod[period] != classOfPeriod[period - 1]) {
            const PriceClass& priceClass = classes[classOfPeriod[period]];
            stretches.push_back({{site.calendar.startOf(period), 0}, priceClass.dearness, priceClass.name});
        }
        stretches.back().when.toH = site.calendar.startOf(period + 1);
    }
    return stretches;
}

TimeAxis::TimeAxis(const Site& site, const std::vector<PriceStretch>& stretches, const TimeScale& scale,
                   const ChartStyle& style)
    : site_(site), stretches_(stretches), scale_(scale), ticks_(timeTicks(site.calendar, scale, style.ems(1))) {}

double TimeAxis::rulerHeight(const ChartStyle& style, bool hasZones) {
    return style.ems(dayBandEms) + style.ems(clockBandEms) + (hasZones ? style.ems(zoneBandEms) + 2 : 0);
}

std::span<const PriceStretch> TimeAxis::shownStretches() const {
    const auto first = std::ranges::partition_point(
        stretches_, [&](const PriceStretch& stretch) { return stretch.when.toH <= scale_.range.fromH; });
    const auto end = std::ranges::partition_point(
        stretches_, [&](const PriceStretch& stretch) { return stretch.when.fromH < scale_.range.toH; });
    return {first, end};
}

void TimeAxis::paintRuler(const Surface& surface, double top) const {
    const ChartStyle& style = surface.style();
    const QRectF days(scale_.left, top, scale_.right - scale_.left, style.ems(dayBandEms));
    const QRectF clock(days.left(), days.bottom(), days.width(), style.ems(clockBandEms));
    paintStretchNames(surface, ticks_.major, days, Face::Bold);
    if (ticks_.minorAreMoments) {
        paintClockTimes(surface, clock);
    } else {
        paintStretchNames(surface, ticks_.minor, clock, Face::Small);
    }
    if (!stretches_.empty()) {
        paintZoneBand(surface, {days.left(), clock.bottom(), days.width(), style.ems(zoneBandEms)});
    }
}

void TimeAxis::paintStretchNames(const Surface& surface, const std::vector<TimeTicks::Tick>& ticks, const QRectF& band,
                                 Face face) const {
    const Theme& theme = surface.theme();
    const bool major = face == Face::Bold;
    const double padding = major ? surface.style().ems(0.5) : 1;
    const auto endOf = [&](int tick) {
        return tick + 1 < sizeOf(ticks) ? scale_.x(ticks[tick + 1].hours) : scale_.right;
    };
    const auto fittingLabel = [&](int tick, int from, double room) {
        const QStringList& labels = ticks[tick].labels;
        while (from < labels.size() && surface.style().widthOf(labels[from], face) > room - 2 * padding) {
            ++from;
        }
        return from;
    };
    int common = 0; // whole stretches are all worded alike
    for (int tick = 1; tick + 1 < sizeOf(ticks); ++tick) {
        common = fittingLabel(tick, common, endOf(tick) - scale_.x(ticks[tick].hours));
    }
    for (int tick = 0; tick < sizeOf(ticks); ++tick) {
        const double left = scale_.clampedX(ticks[tick].hours);
        if (left > scale_.left) {
            surface.vertical(left, band.top() + (major ? 3 : band.height() * 0.6), band.bottom(), theme.strongGrid);
        }
        const int label = fittingLabel(tick, common, endOf(tick) - left);
        if (label < ticks[tick].labels.size()) {
            const bool namesDay =
                major == ticks_.minorAreMoments && 24 * scale_.pixelsPerHour() >= surface.style().ems(1.5);
            const bool holiday = namesDay && site_.calendar.isHoliday(site_.calendar.localAt(ticks[tick].hours).date);
            const QColor ordinary = major ? theme.text : theme.mutedText;
            surface.text(edges(left + padding, band.top(), endOf(tick) - padding, band.bottom()),
                         ticks[tick].labels[label], holiday ? theme.good : ordinary, face,
                         major ? Qt::AlignLeft : Qt::AlignHCenter);
        }
    }
}

void TimeAxis::paintClockTimes(const Surface& surface, const QRectF& band) const {
    const double half = surface.style().widthOf("00:00", Face::Small) / 2 + 1;
    double free = scale_.left - half - 1;
    for (const TimeTicks::Tick& tick : ticks_.minor) {
        const double x = scale_.x(tick.hours);
        surface.vertical(x, band.bottom() - 3, band.bottom(), surface.theme().strongGrid);
        if (x - half >= std::max(free, scale_.left) && x + half <= scale_.right) {
            surface.text(edges(x - half, band.top(), x + half, band.bottom() - 3), tick.labels.front(),
                         surface.theme().mutedText, Face::Small, Qt::AlignHCenter);
            free = x + half;
        }
    }
}

void TimeAxis::paintZoneBand(const Surface& surface, const QRectF& band) const {
    const Theme& theme = surface.theme();
    for (const PriceStretch& stretch : shownStretches()) {
        const QRectF box =
            edges(scale_.clampedX(stretch.when.fromH), band.top(), scale_.clampedX(stretch.when.toH), band.bottom());
        surface.fill(box, theme.zoneBand(stretch.dearness));
        if (box.width() > surface.style().ems(2) &&
            surface.style().widthOf(stretch.name, Face::Small) + 4 < box.width()) {
            surface.text(box, stretch.name, theme.text, Face::Small, Qt::AlignHCenter);
        }
    }
}

void TimeAxis::paintBackdrop(const Surface& surface, double top, double bottom) const {
    const Theme& theme = surface.theme();
    const auto shade = [&](double fromH, double toH, const QColor& color) {
        surface.fill(edges(scale_.clampedX(fromH), top, scale_.clampedX(toH), bottom), color);
    };
    const std::span<const PriceStretch> stretches = shownStretches();
    // Finer stripes would only flicker.
    if (sizeOf(stretches) * 3 < scale_.right - scale_.left) {
        for (const PriceStretch& stretch : stretches) {
            shade(stretch.when.fromH, stretch.when.toH, theme.zoneShade(stretch.dearness));
        }
    }
    shade(scale_.range.fromH, 0, theme.strongGrid);
    shade(site_.calendar.endH(), scale_.range.toH, theme.strongGrid);
    const auto rule = [&](const std::vector<TimeTicks::Tick>& ticks, const QColor& color) {
        for (const TimeTicks::Tick& tick : ticks) {
            if (tick.hours > scale_.range.fromH && tick.hours < scale_.range.toH) {
                surface.vertical(scale_.x(tick.hours), top, bottom, color);
            }
        }
    };
    rule(ticks_.minor, theme.grid);
    rule(ticks_.major, withAlpha(theme.strongGrid, 0.13));
}

} // namespace millplan
