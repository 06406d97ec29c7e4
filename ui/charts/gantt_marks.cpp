#include "ui/charts/gantt_marks.h"

#include "plant/text.h"
#include "ui/charts/bar_text.h"

namespace millplan {
namespace {

/// More warning signs than this would hide the bars, and the frames say the same.
constexpr int mostWarningSigns = 150;

std::optional<QRectF> rectInSight(const GanttFrame& frame, const GanttChart& chart, const Schedule& shown, int bar) {
    const std::optional<QRectF> rect = chart.rectOf(frame, shown.plan.bars[bar], bar);
    return rect && rect->intersects(frame.plot()) ? rect : std::nullopt;
}

/// Lines through the section's rows at the item's release and due times.
void paintItemWindow(const Surface& surface, const GanttFrame& frame, const GanttChart& chart, const Bar& bar) {
    double top = frame.rect.bottom();
    double bottom = frame.rect.top();
    for (const GanttRow& row : chart.rowsIn(frame)) {
        if (row.section == bar.section) {
            top = std::min(top, std::max(frame.rect.top(), frame.yOf(row.top)));
            bottom = frame.yOf(row.bottom());
        }
    }
    const Item& item = chart.schedule().plant->itemOf(bar);
    const QColor color = surface.theme().accent;
    const auto mark = [&](double hours, const QString& name, bool opens) {
        if (top < bottom && frame.scale.shows(hours, hours)) {
            const double x = frame.scale.x(hours);
            const double half = surface.style().widthOf(name, Face::Small) / 2 + surface.style().ems(0.4);
            surface.stepLine(QList<QPointF>{{x, top + 4}, {x, bottom}}, color, Qt::DashLine, 2);
            surface.tag({opens ? x - half : x + half, top + surface.style().ems(0.9)}, name, color, frame.scale.left,
                        frame.scale.right);
        }
    };
    if (item.releaseH && *item.releaseH > 0) {
        mark(*item.releaseH, Text::tr("Release"), true);
    }
    if (item.dueH) {
        mark(*item.dueH, Text::tr("Due"), false);
    }
}

} // namespace

void paintFigures(const Surface& surface, const GanttFrame& frame, const GanttChart& chart, const Schedule& shown) {
    const Clip clip(surface, frame.rect);
    const Theme& theme = surface.theme();
    QSet<QString> troubled;
    for (const Violation& violation : shown.evaluation.violations) {
        if (violation.section) {
            troubled.insert(foldKey(*violation.section, violation.item));
        }
    }
    for (const GanttRow& row : chart.rowsIn(frame)) {
        const double top = frame.yOf(row.top);
        if (row.kind == GanttRow::Kind::Heading && (!row.folded || row.bars.empty())) {
            surface.text(edges(frame.scale.left + surface.style().ems(0.5), top, frame.scale.right, top + row.height),
                         sectionFigure(shown, row.section), theme.mutedText, Face::Small);
        } else if (row.kind == GanttRow::Kind::Item) {
            const QString& id = shown.plant->model(row.section).items()[row.index].id;
            const bool broken = troubled.contains(foldKey(row.section, id));
            surface.text(
                edges((frame.rect.left() + frame.scale.left) / 2 - 4, top, frame.scale.left - 6, top + row.height),
                itemFigure(shown, row.section, row.index), broken ? theme.danger : theme.mutedText, Face::Small,
                Qt::AlignRight);
            if (broken) {
                const double size = surface.style().ems(0.9);
                surface.warningSign(
                    {frame.rect.left() + titleIndent(surface.style(), row) - size * 0.8, top + row.height / 2}, size);
            }
        }
    }
}

void paintCriticalChains(const Surface& surface, const GanttFrame& frame, const GanttChart& chart,
                         const Schedule& shown) {
    const Clip clip(surface, frame.plot());
    const QColor color = surface.theme().text;
    for (const std::optional<SectionEvaluation>& section : shown.evaluation.sections.values) {
        std::vector<int> chain = section ? section->criticalBars : std::vector<int>();
        std::ranges::sort(chain, {}, [&](int bar) { return shown.plan.bars[bar].startH; });
        std::optional<QPointF> previous;
        for (const int bar : chain) {
            const std::optional<QRectF> rect = chart.rectOf(frame, shown.plan.bars[bar], bar);
            if (!rect) {
                continue;
            }
            const double y = rect->bottom() + surface.hairline();
            surface.horizontal(y, rect->left(), rect->right(), color, 2);
            if (previous) {
                const auto inSight = [&](double at) {
                    return std::clamp(at, frame.rect.top() - 5, frame.rect.bottom() + 5);
                };
                surface.stepLine(QList<QPointF>{{previous->x(), inSight(previous->y())},
                                                {rect->left(), inSight(previous->y())},
                                                {rect->left(), inSight(y)}},
                                 color, Qt::DotLine);
            }
            previous = QPointF(rect->right(), y);
        }
    }
}

void paintViolations(const Surface& surface, const GanttFrame& frame, const GanttChart& chart, const Schedule& shown) {
    const Clip clip(surface, frame.plot());
    std::vector<bool> marked(shown.plan.bars.size());
    std::vector<QPointF> signs;
    const double size = surface.style().ems(1.05);
    for (const Violation& violation : shown.evaluation.violations) {
        for (const int bar : violation.bars) {
            if (marked[bar]) {
                continue;
            }
            marked[bar] = true;
            const Bar& broken = shown.plan.bars[bar];
            if (const std::optional<QRectF> rect = rectInSight(frame, chart, shown, bar)) {
                surface.frame(rect->adjusted(-1, -1, 1, 1), surface.theme().danger, 2);
                signs.emplace_back(std::max(rect->left(), frame.scale.left + size * 0.6), rect->top() + size * 0.3);
            } else if (const std::optional<int> row = chart.rows().rowOf(broken); row && chart.rows()[*row].folded) {
                const GanttRow& header = chart.rows()[*row];
                signs.emplace_back(frame.scale.x(broken.startH), frame.yOf(header.top) + header.height / 2);
            }
        }
    }
    const int stride = surface.isVector() ? 1 : 1 + sizeOf(signs) / mostWarningSigns;
    for (int sign = 0; sign < sizeOf(signs); sign += stride) {
        surface.warningSign(signs[sign], size);
    }
}

void paintSelection(const Surface& surface, const GanttFrame& frame, const GanttChart& chart, const Schedule& shown,
                    const std::vector<int>& selection) {
    if (selection.empty()) {
        return;
    }
    const Clip clip(surface, frame.plot());
    const Theme& theme = surface.theme();
    const Bars& bars = shown.plan.bars;
    const Bar& first = bars[selection.front()];
    const auto sameItem = [&](int bar) { return bars[bar].section == first.section && bars[bar].item == first.item; };
    if (std::ranges::all_of(selection, sameItem)) {
        for (int bar = 0; bar < sizeOf(bars); ++bar) {
            if (const std::optional<QRectF> rect =
                    sameItem(bar) ? rectInSight(frame, chart, shown, bar) : std::nullopt) {
                surface.frame(rect->adjusted(-1, -1, 0, 1), theme.text);
            }
        }
        paintItemWindow(surface, frame, chart, first);
    }
    for (const int bar : selection) {
        if (const std::optional<QRectF> rect = rectInSight(frame, chart, shown, bar)) {
            surface.frame(rect->adjusted(-1, -1, 0, 1), theme.background, 2);
            surface.frame(rect->adjusted(-2, -2, 1, 2), theme.text, 2);
        }
    }
}

void paintWithMarks(const Surface& surface, const GanttFrame& frame, const GanttChart& chart, const TimeAxis& axis) {
    chart.paint(surface, frame, axis);
    paintFigures(surface, frame, chart, chart.schedule());
    paintCriticalChains(surface, frame, chart, chart.schedule());
    paintViolations(surface, frame, chart, chart.schedule());
}

} // namespace millplan
