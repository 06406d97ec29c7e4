#include "ui/charts/gantt_canvas.h"

#include "plant/text.h"
#include "ui/charts/bar_text.h"
#include "ui/charts/drag_note.h"
#include "ui/charts/gantt_marks.h"

namespace millplan {
namespace {

constexpr double leastRowEms = 1.85;
constexpr double mostRowEms = 3.2;
constexpr double headerRowEms = 1.75;

} // namespace

GanttCanvas::GanttCanvas(ChartState& state, QWidget* parent) : ChartCanvas(state, parent) {
    setFocusPolicy(Qt::StrongFocus);
    setAcceptDrops(true);
    setAccessibleName(tr("Gantt chart"));
    edgeScroll_.setInterval(30);
    connect(&edgeScroll_, &QTimer::timeout, this, &GanttCanvas::scrollAtEdges);
    connect(&document(), &Document::selectionChanged, this, &GanttCanvas::followSelection);
    connect(&document(), &Document::changed, this, [this] { endDrag(false); });
    connect(&state, &ChartState::viewChanged, this, [this] {
        if (drag_ && !this->state().canEdit()) {
            endDrag(false);
        }
    });
}

void GanttCanvas::showSchedule() {
    if (drag_) {
        refreshLive();
    } else {
        rebuild();
    }
}

void GanttCanvas::rebuild() {
    const std::shared_ptr<const Schedule>& schedule = drag_ ? document().schedule() : state().shown();
    chart_ = schedule ? std::make_unique<GanttChart>(
                            schedule, baseline_ ? barsKnownTo(*schedule->plant, *baseline_) : Bars(), options_)
                      : nullptr;
    if (!chart_ || cursorRow_ >= chart_->rows().count()) {
        cursorRow_.reset();
    }
    arrange();
    refresh();
    emit rowsChanged();
}

void GanttCanvas::setRowOptions(RowOptions options) {
    options_ = std::move(options);
    rebuild();
}

void GanttCanvas::setBaseline(std::optional<Plan> baseline) {
    baseline_ = std::move(baseline);
    rebuild();
}

void GanttCanvas::setChainShown(bool shown) {
    chainShown_ = shown;
    refreshLive();
}

void GanttCanvas::toggleFold(const GanttRow& row) {
    if (!options_.folded.remove(row.key)) {
        options_.folded.insert(row.key);
    }
    rebuild();
}

double GanttCanvas::mostHeight() const {
    const ChartStyle& style = state().style();
    return chart_ ? chart_->rows().heightAt(style.ems(mostRowEms), style.ems(headerRowEms)) : 0;
}

double GanttCanvas::leastHeight() const {
    const ChartStyle& style = state().style();
    return chart_ ? chart_->rows().heightAt(style.ems(leastRowEms), style.ems(headerRowEms)) : 0;
}

void GanttCanvas::arrange() {
    if (chart_) {
        const ChartStyle& style = state().style();
        const double fill = chart_->rows().rowHeightToFill(height() - 2, style.ems(headerRowEms));
        chart_->rows().layOut(std::clamp(fill, style.ems(leastRowEms), style.ems(mostRowEms)), style.ems(headerRowEms));
    }
    setContentHeight(chart_ ? chart_->rows().height() : 0);
}

std::optional<int> GanttCanvas::rowAt(QPointF position) const {
    return chart_ ? chart_->rows().rowAt(frame().rowsYAt(position.y())) : std::nullopt;
}

const GanttRow* GanttCanvas::cursorRow() const {
    return chart_ && cursorRow_ ? &chart_->rows()[*cursorRow_] : nullptr;
}

void GanttCanvas::setCursorRow(std::optional<int> row) {
    if (row != std::exchange(cursorRow_, row)) {
        refreshLive();
    }
}

std::optional<int> GanttCanvas::barAtCursor() const {
    const GanttRow* row = cursorRow();
    const std::optional<double> hours = state().cursorH();
    if (!row || row->isHeader() || !hours) {
        return std::nullopt;
    }
    if (row->lanes > 1 && !cursorByKeys_) {
        return barAt(pointer_);
    }
    const Bars& bars = chart_->schedule().plan.bars;
    const auto found = std::find_if(row->bars.rbegin(), row->bars.rend(), [&](int bar) {
        return bars[bar].startH <= *hours + timeToleranceH && *hours + timeToleranceH < bars[bar].endH;
    });
    return found == row->bars.rend() ? std::nullopt : std::optional(*found);
}

void GanttCanvas::reveal(const Bar& bar) {
    if (!chart_) {
        return;
    }
    const bool inSection = options_.folded.remove(foldKey(bar.section));
    if (options_.folded.remove(foldKey(bar.section, chart_->schedule().plant->itemOf(bar).group)) || inSection) {
        rebuild();
    }
    if (const std::optional<int> row = chart_->rows().rowOf(bar)) {
        revealRow(*row);
    }
    state().bringIntoView({bar.startH, bar.endH});
}

void GanttCanvas::revealNamed(Section section, const QString& id) {
    const Plant& plant = *chart_->schedule().plant;
    for (int index = 0; index < chart_->rows().count(); ++index) {
        const GanttRow& row = chart_->rows()[index];
        if (row.section == section && !row.isHeader() &&
            id == (row.kind == GanttRow::Kind::Item ? plant.model(section).items()[row.index].id
                                                    : plant.site.machines[row.index].id)) {
            revealRow(index);
            setCursorRow(index);
        }
    }
}

void GanttCanvas::revealRow(int row) {
    const GanttRow& shown = chart_->rows()[row];
    const double margin = std::min(state().style().ems(headerRowEms), (height() - shown.height) / 2);
    if (shown.top < scrollY()) {
        scrollBar().setValue(qRound(shown.top - margin));
    } else if (shown.bottom() > scrollY() + height()) {
        scrollBar().setValue(qRound(shown.bottom() + margin - height()));
    }
}

QPoint GanttCanvas::keyboardPoint() const {
    const GanttRow* row = cursorRow();
    if (!row) {
        return ChartCanvas::keyboardPoint();
    }
    return QPointF(scale().clampedX(state().cursorH().value_or(0)), frame().yOf(row->top) + row->height / 2).toPoint();
}

QString GanttCanvas::tooltipAt(QPointF position) const {
    const std::optional<int> index = drag_ ? std::nullopt : rowAt(position);
    if (!index) {
        return {};
    }
    const Schedule& schedule = chart_->schedule();
    if (const std::optional<int> bar = barAt(position)) {
        return barTooltip(schedule, *bar, state().style().theme);
    }
    const GanttRow& row = chart_->rows()[*index];
    const Site& site = schedule.plant->site;
    QStringList lines{row.title};
    if (row.kind == GanttRow::Kind::Heading) {
        lines.append(sectionFigure(schedule, row.section));
    } else if (row.kind == GanttRow::Kind::Item) {
        lines += windowLines(site.calendar, schedule.plant->model(row.section).items()[row.index]);
        lines.append(itemFigure(schedule, row.section, row.index));
        lines.removeAll(QString());
    } else if (row.kind == GanttRow::Kind::Machine && position.x() >= scale().left) {
        const double hours = scale().hoursAt(position.x());
        for (const Interval& down : site.machines[row.index].downtime) {
            if (down.fromH <= hours && hours <= down.toH) {
                return plainTooltip({row.title, tr("Down %1").arg(site.calendar.describe(down.fromH, down.toH))});
            }
        }
    }
    return position.x() < scale().left ? plainTooltip(lines) : QString();
}

void GanttCanvas::paintStill(const Surface& surface, const TimeAxis& axis) {
    if (!chart_ || chart_->rows().count() == 0) {
        surface.text(rect(), tr("Add machines and work in the tables, and the schedule will appear here."),
                     surface.theme().mutedText, Face::Plain, Qt::AlignHCenter);
        return;
    }
    chart_->paint(surface, frame(), axis, drag_ ? drag_->lifted() : std::vector<int>());
}

void GanttCanvas::paintLive(const Surface& surface) {
    if (!chart_) {
        return;
    }
    const Schedule& shown = *state().shown();
    const GanttFrame where = frame();
    if (drag_) {
        paintUnderDrag(surface, *drag_);
    } else {
        paintCursorRow(surface);
        paintCursor(surface, 0, where.yOf(chart_->rows().height()));
    }
    const bool adding = drag_ && drag_->adds() && drag_->held() < sizeOf(shown.plan.bars);
    const std::vector<int>& selection = adding ? drag_->lifted() : state().selection();
    paintFigures(surface, where, *chart_, shown, selection);
    if (chainShown_) {
        paintCriticalChains(surface, where, *chart_, shown);
    }
    paintSelection(surface, where, *chart_, shown, selection);
    paintViolations(surface, where, *chart_, shown);
    if (rubberBand_) {
        surface.fill(*rubberBand_, withAlpha(surface.theme().accent, 0.15));
        surface.frame(*rubberBand_, surface.theme().accent);
    }
    if (drag_) {
        paintDragNote(surface, *drag_);
    }
}

void GanttCanvas::paintCursorRow(const Surface& surface) const {
    const GanttRow* row = cursorRow();
    if (!row) {
        return;
    }
    const QColor accent = surface.theme().accent;
    const double top = frame().yOf(row->top);
    surface.fill({0, top, scale().left, row->height}, withAlpha(accent, 0.08));
    const std::optional<double> hours = state().cursorH();
    if (cursorByKeys_ && hours && state().selection().empty()) {
        const Calendar& calendar = state().shown()->plant->site.calendar;
        const int period = calendar.periodAt(*hours);
        const double left = scale().clampedX(calendar.startOf(period));
        surface.frame(edges(left - 2, top, scale().clampedX(calendar.startOf(period + 1)) + 2, top + row->height),
                      accent, 2);
    }
}

void GanttCanvas::paintUnderDrag(const Surface& surface, const BarDrag& drag) const {
    const Theme& theme = surface.theme();
    const GanttFrame where = frame();
    const Bar& original = drag.heldAsItWas();
    // Once the pointer leaves the bar's row, the machines that cannot take it fade.
    if (!drag.resizes() && (drag.adds() || rowAt(pointer_) != chart_->rows().rowOf(original))) {
        for (const GanttRow& row : chart_->rowsIn(where)) {
            if (row.kind == GanttRow::Kind::Machine && row.index != original.machine &&
                (row.section != original.section || !drag.fits(row.index))) {
                surface.fill({0, where.yOf(row.top), where.scale.right, row.height}, withAlpha(theme.background, 0.65));
            }
        }
    }
    const Clip clip(surface, where.plot());
    const Bars& before = chart_->schedule().plan.bars;
    const Bars& now = state().shown()->plan.bars;
    for (const int bar : drag.lifted()) {
        const std::optional<QRectF> was = bar < sizeOf(before) ? chart_->rectOf(where, before[bar], bar) : std::nullopt;
        if (was && was->intersects(where.plot())) {
            surface.frame(*was, theme.strongGrid);
        }
    }
    for (const int bar : drag.lifted()) {
        if (bar < sizeOf(now)) {
            chart_->paintLifted(surface, where, now[bar], bar);
        }
    }
    if (const std::optional<double> magnetH = drag.magnetH()) {
        surface.vertical(where.scale.x(*magnetH), 0, where.yOf(chart_->rows().height()), theme.accent);
    }
}

void GanttCanvas::paintDragNote(const Surface& surface, const BarDrag& drag) const {
    const Schedule& shown = *state().shown();
    if (drag.held() >= sizeOf(shown.plan.bars)) {
        return;
    }
    const Theme& theme = surface.theme();
    const Bar& bar = shown.plan.bars[drag.held()];
    QStringList facts{shown.plant->site.calendar.describe(bar.startH, bar.endH), formatDuration(bar.lengthH()),
                      itemFigure(shown, bar.section, bar.item)};
    facts.removeAll(QString());
    std::vector<NoteLine> lines{{facts.join(" · "), theme.text}};
    std::ranges::move(costLines(theme, chart_->schedule(), shown, bar.section), std::back_inserter(lines));
    std::ranges::move(problemLines(theme, chart_->schedule(), shown, drag.held()), std::back_inserter(lines));
    paintNote(surface, chart_->rectOf(frame(), bar, drag.held()).value_or(QRectF(pointer_, QSizeF(1, 1))), rect(),
              lines);
}

} // namespace millplan
