#include "ui/charts/schedule_view.h"

#include "ui/charts/bar_actions.h"
#include "ui/charts/chart_file.h"
#include "ui/charts/gantt_canvas.h"
#include "ui/charts/power_chart.h"
#include "ui/charts/ruler_canvas.h"
#include "ui/charts/series_canvas.h"

namespace millplan {
namespace {

constexpr double timeBarStepsPerHour = 60;

} // namespace

ScheduleView::ScheduleView(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), state_(new ChartState(document, *this)),
      ruler_(new RulerCanvas(*state_, this)), splitter_(new QSplitter(Qt::Vertical, this)),
      gantt_(new GanttCanvas(*state_, splitter_)), series_(new SeriesCanvas(*state_, splitter_)),
      timeBar_(new QScrollBar(Qt::Horizontal, this)), corner_(new QWidget(ruler_)),
      moreCharts_(new QToolButton(series_)), barActions_(new BarActions(*state_, *gantt_, *this)) {
    state_->setParent(this); // the last child, so that it outlives the canvases
    splitter_->setChildrenCollapsible(false);
    splitter_->setHandleWidth(3);
    gantt_->setMinimumHeight(44);
    series_->setMinimumHeight(44);
    timeBar_->setAccessibleName(tr("Time"));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(ruler_);
    layout->addWidget(splitter_, 1);
    layout->addWidget(timeBar_);
    setFocusProxy(gantt_);
    buildViewActions();
    buildCorner();

    connect(&document_, &Document::changed, this, [this](Document::Changes changes) {
        if (changes.replaced) {
            panels_.forget();
            splitByHand_ = false;
            widestName_ = 0;
            followDocument();
            gantt_->setRowOptions({rowsBy()});
            gantt_->scrollBar().setValue(0);
            state_->setCursor({});
            state_->setRange(state_->extent());
        }
    });
    connect(&document_, &Document::shownChanged, this, &ScheduleView::followDocument);
    // A project with errors keeps its last schedule, which is then dimmed.
    connect(&document_, &Document::changed, state_, &ChartState::viewChanged);
    connect(state_, &ChartState::viewChanged, this, &ScheduleView::followRange);
    connect(timeBar_, &QScrollBar::valueChanged, this,
            [this](int value) { state_->pan(value / timeBarStepsPerHour - timeRange().fromH); });
    connect(splitter_, &QSplitter::splitterMoved, this, [this] { splitByHand_ = true; });
    connect(gantt_, &GanttCanvas::rowsChanged, this, [this] {
        fitGutter();
        shareHeight();
    });
    for (ChartCanvas* canvas : std::initializer_list<ChartCanvas*>{ruler_, gantt_, series_}) {
        connect(canvas, &ChartCanvas::menuRequested, this,
                [this, canvas](QPoint position) { openMenu(*canvas, position); });
    }
    followDocument();
    followRange();
}

QList<QAction*> ScheduleView::editActions() const {
    return barActions_->all();
}

void ScheduleView::followDocument() {
    state_->followDocument();
    const std::shared_ptr<const Plant> plant = state_->shown() ? state_->shown()->plant : nullptr;
    if (plant != std::exchange(plant_, plant)) {
        panels_.baselineKw =
            plant && gantt_->baseline() ? powerOfPlan(*plant, *gantt_->baseline()) : std::vector<double>();
    }
    ruler_->showSchedule();
    showPanels();
    gantt_->showSchedule();
}

void ScheduleView::showPanels() {
    std::vector<SeriesCanvas::Panel> shown;
    const std::vector<PanelChoice::Offer> offers = panels_.offers(state_->shown());
    for (const PanelChoice::Offer& offer : offers) {
        if (offer.shown) {
            shown.push_back({offer.key, offer.make(), offer.weight});
        }
    }
    moreCharts_->setText(tr("%n more…", "charts", sizeOf(offers) - sizeOf(shown)));
    moreCharts_->setVisible(shown.size() < offers.size());
    const bool otherCharts = shown.size() != series_->panels().size();
    series_->setVisible(!shown.empty());
    series_->setPanels(std::move(shown));
    if (otherCharts) {
        fitGutter();
        shareHeight();
    }
}

void ScheduleView::showPanel(const QString& key) {
    panels_.show(key, true);
    showPanels();
    if (const std::optional<int> panel = series_->panelNamed(key)) {
        series_->scrollTo(*panel);
    }
}

void ScheduleView::fitGutter() {
    const ChartStyle& style = state_->style();
    // It only grows, so that the time axis stays put while figures change.
    if (gantt_->chart() && (!document_.isPreviewing() || widestName_ == 0)) {
        widestName_ = std::max(widestName_, gantt_->chart()->gutterWidth(style));
        for (const SeriesCanvas::Panel& panel : series_->panels()) {
            widestName_ =
                std::max(widestName_, std::ceil(style.widthOf(panel.chart->title(), Face::Bold)) + style.ems(1.4));
        }
    }
    const double most = std::min(style.ems(24), std::round(width() * 0.28));
    state_->setGutter(std::max<double>(std::min(widestName_, most), corner_->sizeHint().width()));
}

void ScheduleView::shareHeight() {
    if (splitByHand_ || document_.isPreviewing()) {
        return;
    }
    // The rows take what they can use, but leave the charts below a height at which they can be read.
    const double total = splitter_->height() - splitter_->handleWidth();
    const double least = std::min(series_->heightAt(4.4), 0.55 * total);
    const double comfortable = std::min(series_->heightAt(7.5), 0.6 * total);
    double below = std::clamp(total - gantt_->leastHeight() - 6, std::max(least, std::min(comfortable, 0.38 * total)),
                              comfortable);
    below = std::max(below, total - std::max(gantt_->mostHeight() + 6, state_->style().ems(5)));
    splitter_->setSizes({qRound(total - below), qRound(below)});
}

void ScheduleView::followRange() {
    const Interval range = timeRange();
    const auto steps = [](double hours) { return qRound(hours * timeBarStepsPerHour); };
    const QSignalBlocker noEcho(timeBar_);
    timeBar_->setRange(steps(state_->extent().fromH), steps(state_->extent().toH - range.lengthH()));
    timeBar_->setPageStep(steps(range.lengthH()));
    timeBar_->setSingleStep(std::max(1, steps(range.lengthH() / 20)));
    timeBar_->setValue(steps(range.fromH));
    corner_->setGeometry(0, 0, qRound(state_->gutter()), ruler_->height() - 1);
}

void ScheduleView::reveal(const Violation& violation) {
    const std::shared_ptr<const Schedule> schedule = state_->shown();
    if (!schedule) {
        return;
    }
    std::vector<int> bars = violation.bars;
    std::erase_if(bars, [&](int bar) { return bar >= sizeOf(schedule->plan.bars); });
    std::ranges::sort(bars);
    bars.erase(std::unique(bars.begin(), bars.end()), bars.end());
    document_.select(bars);
    if (!bars.empty()) {
        gantt_->reveal(schedule->plan.bars[bars.front()]);
    } else if (violation.section && schedule->plant->has(*violation.section)) {
        gantt_->revealNamed(*violation.section, violation.item);
    }
    for (const Store& store : storesOf(*schedule)) {
        if (store.section == violation.section && store.trace->id == violation.item) {
            showPanel(store.key());
        }
    }
    if (!violation.section) {
        showPanel(PanelChoice::powerKey());
    }
    if (violation.when) {
        // Too short to be seen at this zoom, it gets a thirtieth of the width.
        const double lengthH = std::max(violation.when->lengthH(), schedule->plant->site.calendar.periodH());
        if (lengthH * gantt_->scale().pixelsPerHour() < 4) {
            setTimeRange({violation.when->fromH - 15 * lengthH, violation.when->fromH + 15 * lengthH});
        }
        state_->bringIntoView(*violation.when);
        state_->setCursor(violation.when->fromH);
    }
}

void ScheduleView::setOverlays(std::vector<LevelOverlay> overlays) {
    panels_.overlays = std::move(overlays);
    showPanels();
}

void ScheduleView::setBaseline(std::optional<Plan> baseline) {
    panels_.baselineKw = baseline && plant_ ? powerOfPlan(*plant_, *baseline) : std::vector<double>();
    gantt_->setBaseline(std::move(baseline));
    showPanels();
}

void ScheduleView::setEditable(bool editable) {
    state_->setEditable(editable);
}

std::optional<double> ScheduleView::cursorH() const {
    return state_->cursorH();
}

Interval ScheduleView::timeRange() const {
    return state_->range();
}

void ScheduleView::setTimeRange(Interval range) {
    state_->setRange(range);
}

RowsBy ScheduleView::rowsBy() const {
    return gantt_->rowOptions().by;
}

void ScheduleView::setRowsBy(RowsBy by) {
    byItem_->setChecked(by == RowsBy::Item);
    widestName_ = 0;
    gantt_->setRowOptions({by, gantt_->rowOptions().folded});
    gantt_->followSelection();
}

QWidget* ScheduleView::ganttCanvas() const {
    return gantt_;
}

QWidget* ScheduleView::seriesCanvas() const {
    return series_;
}

QPoint ScheduleView::pointAt(const Bar& like, double hours) const {
    const GanttRows& rows = gantt_->chart()->rows();
    const GanttRow& row = rows[rows.rowOf(like).value_or(0)];
    return QPointF(gantt_->scale().x(hours), gantt_->frame().yOf(row.top) + row.height / 2).toPoint();
}

QPoint ScheduleView::pointOf(int bar) const {
    const GanttChart& chart = *gantt_->chart();
    return chart.rectOf(gantt_->frame(), chart.schedule().plan.bars[bar], bar).value_or(QRectF()).center().toPoint();
}

QPoint ScheduleView::pointAt(int chart, double hours, double value) const {
    return QPointF(series_->scale().x(hours), series_->frameOf(chart).y(value)).toPoint();
}

QStringList ScheduleView::chartTitles() const {
    QStringList titles;
    for (const SeriesCanvas::Panel& panel : series_->panels()) {
        titles.append(panel.chart->title());
    }
    return titles;
}

std::optional<QString> ScheduleView::saveChart(const QString& path, std::optional<int> chart) const {
    const std::shared_ptr<const Schedule> schedule = state_->shown();
    if (!schedule || chart >= sizeOf(series_->panels())) {
        return tr("There is no such chart to save.");
    }
    const double pictureWidth = std::max(width(), 1100);
    const Bars shadows = gantt_->baseline() ? barsKnownTo(*plant_, *gantt_->baseline()) : Bars();
    return millplan::saveChart(
        path, chart ? seriesPicture(*series_->panels()[*chart].chart, plant_->site, timeRange(), pictureWidth)
                    : ganttPicture(schedule, shadows, gantt_->rowOptions(), timeRange(), pictureWidth));
}

void ScheduleView::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        state_->takeStyleOf(*this);
        paintIcons();
        widestName_ = 0;
        fitGutter();
    }
    QWidget::changeEvent(event);
}

void ScheduleView::resizeEvent(QResizeEvent* /*event*/) {
    fitGutter();
    shareHeight();
}

} // namespace millplan
