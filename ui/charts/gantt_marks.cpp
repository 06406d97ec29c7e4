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

/// The bar that stands for the selection, if that is all one item's.
const Bar* soleItemOf(const Bars& bars, const std::vector<int>& selection) {
    const Bar* first = selection.empty() ? nullptr : &bars[selection.front()];
    const bool alike = std::ranges::all_of(
        selection, [&](int bar) { return bars[bar].section == first->section && bars[bar].item == first->item; });
    return alike ? first : nullptr;
}

/// A flag on a line at an item's release or due time.
struct WindowFlag {
    QString name;
    double x;
    double left;
    double right;
};

std::vector<WindowFlag> windowFlags(const ChartStyle& style, const TimeScale& scale, const Item& item) {
    std::vector<WindowFlag> flags;
    const auto add = [&](double hours, const QString& name, bool pointsLeft) {
        if (scale.shows(hours, hours)) {
            const double width = style.widthOf(name, Face::Small) + style.ems(0.9);
            const double left =
                std::max(scale.left, std::min(scale.x(hours) + (pointsLeft ? 1 - width : -1), scale.right - width));
            flags.push_back({name, scale.x(hours), left, left + width});
        }
    };
    if (item.releaseH && *item.releaseH > 0) {
        add(*item.releaseH, Text::tr("Release"), true);
    }
    if (item.dueH) {
        add(*item.dueH, Text::tr("Due"), false);
    }
    return flags;
}

/// The flags, with their lines through the section's rows.
void paintItemWindow(const Surface& surface, const GanttFrame& frame, const GanttChart& chart, const Bar& bar) {
    double top = frame.rect.bottom();
    double bottom = frame.rect.top();
    for (const GanttRow& row : chart.rowsIn(frame)) {
        if (row.section == bar.section) {
            top = std::min(top, std::max(frame.rect.top(), frame.yOf(row.top)));
            bottom = frame.yOf(row.bottom());
        }
    }
    if (top >= bottom) {
        return;
    }
    const QColor color = surface.theme().accent;
    for (const WindowFlag& flag : windowFlags(surface.style(), frame.scale, chart.schedule().plant->itemOf(bar))) {
        surface.stepLine(QList<QPointF>{{flag.x, top + 6}, {flag.x, bottom}}, color, Qt::DashLine, 2);
        surface.tag({(flag.left + flag.right) / 2, top + surface.style().ems(0.9)}, flag.name, color, frame.scale.left,
                    frame.scale.right);
    }
}

/// It steps aside for the flags of the selected item.
void paintObjective(const Surface& surface, const QRectF& band, const QString& words,
                    const std::vector<WindowFlag>& flags) {
    const double gap = surface.style().ems(0.5);
    const double width = surface.style().widthOf(words, Face::Small);
    double left = band.left() + gap;
    for (const WindowFlag& flag : flags) {
        left = flag.left < left + width + gap && flag.right > left - gap ? flag.right + gap : left;
    }
    surface.text(edges(left, band.top(), band.right(), band.bottom()), words, surface.theme().mutedText, Face::Small);
}

} // namespace

void paintFigures(const Surface& surface, const GanttFrame& frame, const GanttChart& chart, const Schedule& shown,
                  const std::vector<int>& selection) {
    const Bar* flagged = soleItemOf(shown.plan.bars, selection);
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
            paintObjective(surface, edges(frame.scale.left, top, frame.scale.right, top + row.height),
                           sectionFigure(shown, row.section),
                           flagged && flagged->section == row.section
                               ? windowFlags(surface.style(), frame.scale, shown.plant->itemOf(*flagged))
                               : std::vector<WindowFlag>());
        } else if (row.kind == GanttRow::Kind::Item) {
            const QString& id = shown.plant->model(row.section).items()[row.index].id;
            const bool broken = troubled.contains(foldKey(row.section, id));
            const QString figure = itemFigure(shown, row.section, row.index);
            surface.text(
                edges(figureLeft(surface.style(), frame, row, figure), top, frame.scale.left - 6, top + row.height),
                figure, broken ? theme.text : theme.mutedText, Face::Small, Qt::AlignRight);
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
                surface.frame(rect->adjusted(-1, -1, 0, 1), surface.theme().danger, 2);
                signs.emplace_back(std::max(rect->left() - 2, frame.scale.left + size * 0.6),
                                   rect->top() + size * 0.15);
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
    if (const Bar* sole = soleItemOf(bars, selection)) {
        for (int bar = 0; bar < sizeOf(bars); ++bar) {
            const bool sibling = bars[bar].section == sole->section && bars[bar].item == sole->item;
            if (const std::optional<QRectF> rect = sibling ? rectInSight(frame, chart, shown, bar) : std::nullopt) {
                surface.frame(rect->adjusted(-1, -1, 0, 1), theme.text);
            }
        }
        paintItemWindow(surface, frame, chart, *sole);
    }
    if (selection.size() == 1) { // it may lie under another
        chart.paintLifted(surface, frame, bars[selection.front()], selection.front());
    }
    for (const int bar : selection) {
        if (const std::optional<QRectF> rect = rectInSight(frame, chart, shown, bar)) {
            surface.frame(rect->adjusted(-1, -1, 0, 1), theme.background);
            surface.frame(rect->adjusted(-3, -3, 2, 3), theme.accent, 2);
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
