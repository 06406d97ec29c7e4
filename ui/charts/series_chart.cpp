#include "ui/charts/series_chart.h"

#include "plant/text.h"

#include <qcustomplot.h>

namespace millplan {
namespace {

constexpr double legendEms = 1.75;

void paintMark(const Surface& surface, const QRectF& box, const Reading& reading) {
    const double y = box.center().y();
    const QPolygonF line = QList<QPointF>{{box.left(), y}, {box.right(), y}};
    switch (reading.mark) {
    case Reading::Mark::Area:
        surface.fillRounded({box.left(), y - box.width() / 2, box.width(), box.width()}, reading.color, 2);
        break;
    case Reading::Mark::Line:
        surface.stepLine(line, reading.color, Qt::SolidLine, 2);
        break;
    case Reading::Mark::Dashes:
        surface.horizontal(y, box.left(), box.center().x() - 1, reading.color, 2);
        surface.horizontal(y, box.center().x() + 1, box.right(), reading.color, 2);
        break;
    case Reading::Mark::Dots:
        surface.stepLine(line, reading.color, Qt::DotLine);
        break;
    case Reading::Mark::Warning:
        surface.warningSign(box.center(), surface.style().ems(0.95));
        break;
    case Reading::Mark::None:
        break;
    }
}

double markWidth(const ChartStyle& style, const Reading& reading) {
    if (reading.mark == Reading::Mark::None) {
        return 0;
    }
    return style.ems(reading.mark == Reading::Mark::Area ? 0.75 : 1.1);
}

constexpr double markGapEms = 0.35;
constexpr double readingGapEms = 0.9;

double readingWidth(const ChartStyle& style, const Reading& reading) {
    const double mark = markWidth(style, reading);
    return (mark > 0 ? mark + style.ems(markGapEms) : 0) + style.widthOf(reading.name, Face::Small) +
           (reading.value.isEmpty() ? 0 : style.ems(markGapEms) + style.widthOf(reading.value, Face::SmallBold));
}

bool readingsFit(const ChartStyle& style, std::span<const Reading> readings, double room) {
    return std::ranges::all_of(readings, [&](const Reading& reading) {
        room -= readingWidth(style, reading) + style.ems(readingGapEms);
        return room >= -style.ems(readingGapEms);
    });
}

} // namespace

void ValueRange::include(double value) {
    low = std::min(low, value);
    high = std::max(high, value);
}

double SeriesFrame::y(double value) const {
    const double share = (value - values.low) / (values.high - values.low);
    return std::clamp(plot.bottom() - share * plot.height(), plot.top() - 10, plot.bottom() + 10);
}

double SeriesFrame::valueAt(double y) const {
    return values.low + (plot.bottom() - y) / plot.height() * (values.high - values.low);
}

SeriesFrame SeriesChart::frameIn(const QRectF& rect, const TimeScale& scale, ValueRange values,
                                 const ChartStyle& style) {
    const double top = rect.top() + style.ems(legendEms);
    const QRectF plot = edges(scale.left, top, scale.right, std::max(top + 8, rect.bottom() - style.ems(0.5)));
    const double least = std::max(1e-6 * std::abs(values.high), 1e-9);
    const double span = values.high - values.low > least ? values.high - values.low : std::max(1.0, 1e4 * least);
    const double headroom = span * std::max(0.06, 4 / plot.height());
    return {rect, plot, scale, {values.low == 0 ? 0 : values.low - headroom, values.low + span + headroom}};
}

ValueTicks valueTicks(const SeriesFrame& frame, const ChartStyle& style) {
    QCPAxisTicker ticker;
    QVector<double> values;
    // The ticker meets the count only roughly, so take the most ticks whose labels stay apart.
    for (int count = std::clamp(static_cast<int>(frame.plot.height() / style.ems(2)), 2, 6); count >= 1; --count) {
        ticker.setTickCount(count);
        ticker.generate({frame.values.low, frame.values.high}, QLocale(), 'g', 6, values, nullptr, nullptr);
        if (values.size() < 2 || frame.y(values[0]) - frame.y(values[1]) >= style.ems(1.15)) {
            break;
        }
    }
    ValueTicks ticks;
    ticks.reserve(values.size());
    for (const double value : values) {
        ticks.emplace_back(value, formatNumber(value, 6));
    }
    return ticks;
}

ValueTicks SeriesChart::ticks(const SeriesFrame& frame, const ChartStyle& style) const {
    return valueTicks(frame, style);
}

void SeriesChart::paint(const Surface& surface, const SeriesFrame& frame, const TimeAxis& axis) const {
    const Theme& theme = surface.theme();
    const ChartStyle& style = surface.style();
    const QRectF& plot = frame.plot;
    surface.text(edges(frame.rect.left() + style.ems(0.7), frame.rect.top(), plot.left() - 4, plot.top()), title(),
                 theme.text, Face::Bold);
    axis.paintBackdrop(surface, plot.top(), plot.bottom());
    for (const auto& [value, label] : ticks(frame, style)) {
        const double y = frame.y(value);
        surface.horizontal(y, plot.left() - 3, plot.right(), theme.grid);
        surface.text({frame.rect.left(), std::max(y, plot.top() + 3), plot.left() - frame.rect.left() - 6, 0}, label,
                     theme.mutedText, Face::Small, Qt::AlignRight);
    }
    {
        const Clip clip(surface, plot);
        paintSeries(surface, frame);
    }
    paintRightAxis(surface, frame);
    surface.vertical(plot.left(), plot.top(), plot.bottom(), theme.strongGrid);
    surface.horizontal(plot.bottom(), plot.left(), plot.right(), theme.strongGrid);
}

void SeriesChart::paintLegend(const Surface& surface, const SeriesFrame& frame, std::optional<double> hours) const {
    const ChartStyle& style = surface.style();
    QRectF band = edges(frame.plot.left(), frame.rect.top(), frame.rect.right(), frame.plot.top());
    const std::vector<Reading> entries = readings(surface.theme(), hours);
    // A long legend also takes the room beside the title.
    if (!readingsFit(style, entries, band.width())) {
        band.setLeft(std::min(band.left(), frame.rect.left() + style.widthOf(title(), Face::Bold) + style.ems(1.8)));
    }
    if (paintReadings(surface, band, entries, style.ems(1.2)) < sizeOf(entries)) {
        surface.text(band.adjusted(0, 0, -2, 0), QStringLiteral("…"), surface.theme().mutedText, Face::Small,
                     Qt::AlignRight);
    }
}

int paintReadings(const Surface& surface, const QRectF& band, std::span<const Reading> readings, double roomForMore) {
    const ChartStyle& style = surface.style();
    const double space = style.ems(markGapEms);
    double x = band.left();
    int painted = 0;
    for (const Reading& reading : readings) {
        const double mark = markWidth(style, reading);
        const double nameX = x + (mark > 0 ? mark + space : 0);
        const double valueX = nameX + style.widthOf(reading.name, Face::Small) + space;
        const double end =
            reading.value.isEmpty() ? valueX - space : valueX + style.widthOf(reading.value, Face::SmallBold);
        if (end > band.right() - (&reading == &readings.back() ? 0 : roomForMore) && painted > 0) {
            break;
        }
        paintMark(surface, {x, band.top(), mark, band.height()}, reading);
        surface.text(edges(nameX, band.top(), band.right(), band.bottom()), reading.name, surface.theme().mutedText,
                     Face::Small);
        if (!reading.value.isEmpty()) {
            surface.text(edges(valueX, band.top(), band.right(), band.bottom()), reading.value, surface.theme().text,
                         Face::SmallBold);
        }
        x = end + style.ems(readingGapEms);
        ++painted;
    }
    return painted;
}

std::vector<Column> columnsOf(const Surface& surface, const TimeScale& scale, const Calendar& calendar,
                              std::span<const double> values) {
    std::vector<Column> columns;
    const int last = calendar.periodAt(scale.range.toH);
    for (int period = calendar.periodAt(scale.range.fromH); period <= last; ++period) {
        const double right = scale.clampedX(calendar.startOf(period + 1));
        if (!columns.empty() && columns.back().right - columns.back().left < surface.grain()) {
            Column& column = columns.back();
            column.right = right;
            column.period = values[period] > values[column.period] ? period : column.period;
        } else {
            columns.push_back({scale.clampedX(calendar.startOf(period)), right, period});
        }
    }
    return columns;
}

QPolygonF stepsOf(const SeriesFrame& frame, const std::vector<Column>& columns, std::span<const double> values) {
    QPolygonF points;
    for (const Column& column : columns) {
        const double y = frame.y(values[column.period]);
        if (!points.isEmpty() && points.back().y() == y) {
            points.back().setX(column.right);
        } else {
            points << QPointF(column.left, y) << QPointF(column.right, y);
        }
    }
    return points;
}

void fillColumns(const Surface& surface, const SeriesFrame& frame, const std::vector<Column>& columns,
                 const std::vector<ValueRange>& spans, const QColor& color) {
    // A PDF gets one outline, since viewers show seams between rectangles; pixels fill faster as rectangles.
    QPolygonF upper;
    QPolygonF lower;
    for (int first = 0, end = 0; first < sizeOf(columns); first = end) {
        while (end < sizeOf(columns) && spans[end] == spans[first]) {
            ++end;
        }
        const QRectF box =
            edges(columns[first].left, frame.y(spans[first].high), columns[end - 1].right, frame.y(spans[first].low));
        if (!surface.isVector()) {
            surface.fill(box, color);
            continue;
        }
        if (box.height() > 0) {
            upper << box.topLeft() << box.topRight();
            lower << box.bottomLeft() << box.bottomRight();
        }
        if (!upper.isEmpty() && (box.height() <= 0 || end == sizeOf(columns))) {
            std::reverse(lower.begin(), lower.end());
            surface.polygon(upper + lower, color);
            upper.clear();
            lower.clear();
        }
    }
}

void paintWarningSigns(const Surface& surface, const SeriesFrame& frame, const std::vector<double>& positions) {
    const double size = surface.style().ems(1.05);
    double free = frame.plot.left() - size;
    for (const double position : positions) {
        const double x = std::max(position, frame.plot.left() + size * 0.6);
        if (x >= free) {
            surface.warningSign({x, frame.plot.top() + size * 0.6}, size);
            free = x + 2.5 * size;
        }
    }
}

} // namespace millplan
