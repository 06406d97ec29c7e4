#include "ui/charts/schedule_view.h"

#include "ui/charts/bar_actions.h"
#include "ui/charts/chart_icons.h"
#include "ui/charts/chart_saving.h"
#include "ui/charts/gantt_canvas.h"
#include "ui/charts/series_canvas.h"

namespace millplan {
namespace {

constexpr double zoomStep = 1.6;

} // namespace

void ScheduleView::buildViewActions() {
    const auto add = [this](const char* name, const QString& text, const QList<QKeySequence>& keys, auto run) {
        auto* action = new QAction(text, this);
        action->setObjectName(name);
        action->setShortcuts(keys);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        action->setIconVisibleInMenu(false);
        connect(action, &QAction::triggered, this, run);
        addAction(action);
        viewActions_.append(action);
        return action;
    };
    const auto separate = [this] {
        viewActions_.append(new QAction(this));
        viewActions_.back()->setSeparator(true);
    };
    zoomIn_ =
        add("zoomIn", tr("Zoom in"), {Qt::Key_Plus, Qt::Key_Equal, QKeySequence::ZoomIn}, [this] { zoomBy(zoomStep); });
    zoomOut_ = add("zoomOut", tr("Zoom out"), {Qt::Key_Minus, QKeySequence::ZoomOut}, [this] { zoomBy(1 / zoomStep); });
    fit_ = add("zoomToFit", tr("Show whole calendar"), {Qt::Key_0}, [this] { setTimeRange(state_->extent()); });
    add("zoomToWork", tr("Zoom to selection or work"), {Qt::Key_F}, [this] { zoomToWork(); });
    // The key is spelled out, since Qt's Polish catalogue takes it for the home folder.
    add("panEarlier", tr("Show earlier") + "\tHome", {Qt::Key_Home},
        [this] { state_->pan(-0.8 * timeRange().lengthH()); });
    add("panLater", tr("Show later"), {Qt::Key_End}, [this] { state_->pan(0.8 * timeRange().lengthH()); });
    separate();
    byItem_ = add("rowsByItem", tr("Rows by job instead of machine"), {Qt::Key_R},
                  [this](bool byItem) { setRowsBy(byItem ? RowsBy::Item : RowsBy::Machine); });
    byItem_->setCheckable(true);
    QAction* chain =
        add("criticalChain", tr("Critical chain"), {Qt::Key_C}, [this](bool shown) { gantt_->setChainShown(shown); });
    chain->setCheckable(true);
    chain->setChecked(true);

    auto* chartsMenu = new QMenu(tr("Charts and stores"), this);
    connect(chartsMenu, &QMenu::aboutToShow, this, [this, chartsMenu] { fillChartsMenu(*chartsMenu); });
    charts_ = chartsMenu->menuAction();
    charts_->setObjectName("chartsShown");
    charts_->setIconVisibleInMenu(false);
    viewActions_.append(charts_);
    separate();
    add("saveGantt", tr("Save Gantt chart as picture…"), {}, [this] { askToSave({}); });
}

void ScheduleView::buildCorner() {
    auto* layout = new QHBoxLayout(corner_);
    layout->setContentsMargins(3, 0, 3, 0);
    layout->setSpacing(0);
    for (QAction* action : {byItem_, charts_, zoomOut_, zoomIn_, fit_}) {
        auto* button = new QToolButton(corner_);
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus);
        button->setPopupMode(QToolButton::InstantPopup);
        button->setIconSize({16, 16});
        layout->addWidget(button);
        if (!action->shortcut().isEmpty()) {
            action->setToolTip(action->text() + " (" + action->shortcut().toString(QKeySequence::NativeText) + ')');
        }
    }
    layout->addStretch();
    corner_->setCursor(Qt::ArrowCursor);

    moreCharts_->setAutoRaise(true);
    moreCharts_->setAutoFillBackground(true); // titles scroll under it
    moreCharts_->setFocusPolicy(Qt::NoFocus);
    moreCharts_->setCursor(Qt::ArrowCursor);
    moreCharts_->setToolTip(tr("Choose the charts and stores to show"));
    connect(moreCharts_, &QToolButton::clicked, this,
            [this] { charts_->menu()->popup(moreCharts_->mapToGlobal(moreCharts_->rect().topRight())); });
    auto* foot = new QVBoxLayout(series_);
    foot->setContentsMargins(3, 0, 0, 2);
    foot->addWidget(moreCharts_, 0, Qt::AlignLeft | Qt::AlignBottom);
    paintIcons();
}

void ScheduleView::paintIcons() {
    const Theme& theme = state_->style().theme;
    QPalette link;
    link.setColor(QPalette::ButtonText, theme.accent);
    link.setColor(QPalette::WindowText, theme.accent);
    link.setColor(QPalette::Button, theme.background);
    moreCharts_->setPalette(link);
    byItem_->setIcon(chartIcon(ChartIcon::Rows, theme));
    charts_->setIcon(chartIcon(ChartIcon::Charts, theme));
    zoomOut_->setIcon(chartIcon(ChartIcon::ZoomOut, theme));
    zoomIn_->setIcon(chartIcon(ChartIcon::ZoomIn, theme));
    fit_->setIcon(chartIcon(ChartIcon::Fit, theme));
}

void ScheduleView::zoomBy(double factor) {
    const Interval range = timeRange();
    const double middleH = (range.fromH + range.toH) / 2;
    const double aroundH = cursorH().value_or(middleH);
    const bool cursorLeads =
        gantt_->hasFocus() && !corner_->underMouse() && aroundH >= range.fromH && aroundH <= range.toH;
    state_->zoom(factor, cursorLeads ? aroundH : middleH);
}

void ScheduleView::zoomToWork() {
    if (!state_->shown() || state_->shown()->plan.bars.empty()) {
        return;
    }
    const Bars& bars = state_->shown()->plan.bars;
    const std::vector<int>& selection = state_->selection();
    Interval work{state_->extent().toH, state_->extent().fromH};
    for (int bar = 0; bar < sizeOf(bars); ++bar) {
        if (selection.empty() || std::ranges::binary_search(selection, bar)) {
            work = {std::min(work.fromH, bars[bar].startH), std::max(work.toH, bars[bar].endH)};
        }
    }
    const double marginH = work.lengthH() * (selection.empty() ? 0.02 : 0.5);
    setTimeRange({work.fromH - marginH, work.toH + marginH});
    gantt_->followSelection();
}

void ScheduleView::fillChartsMenu(QMenu& menu) {
    menu.clear();
    const std::vector<PanelChoice::Offer> offers = panels_.offers(state_->shown());
    for (const PanelChoice::Offer& offer : offers) {
        QAction* action = menu.addAction(menuText(offer.title), this, [this, key = offer.key](bool shown) {
            panels_.show(key, shown);
            shown ? showPanel(key) : showPanels();
        });
        action->setCheckable(true);
        action->setChecked(offer.shown);
    }
    if (offers.size() > 2) {
        const auto chooser = [this](bool all) {
            return [this, all] {
                for (const PanelChoice::Offer& offer : panels_.offers(state_->shown())) {
                    panels_.show(offer.key, all || offer.key == PanelChoice::powerKey());
                }
                showPanels();
            };
        };
        menu.addSeparator();
        menu.addAction(tr("All"), this, chooser(true));
        menu.addAction(tr("Power only"), this, chooser(false));
    }
}

void ScheduleView::openMenu(QWidget& canvas, QPoint position) {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const std::optional<int> panel = &canvas == series_ ? series_->panelAt(position.y()) : std::nullopt;
    if (&canvas == gantt_) {
        barActions_->fillContextMenu(*menu);
    } else if (&canvas == series_ && state_->canEdit()) {
        // Every chart's, since the keyboard cannot point at one.
        for (const SeriesCanvas::Panel& each : series_->panels()) {
            for (const Handle& handle : each.chart->handles(state_->selection())) {
                menu->addAction(menuText(handle.name) + "…", this, [this, handle] { series_->askFor(handle); });
            }
        }
    }
    menu->addSeparator();
    if (const std::optional<double> hours = cursorH(); hours && state_->canEdit()) {
        const Calendar& calendar = plant_->site.calendar;
        const double fromH = calendar.startOf(calendar.nearestBorder(*hours));
        menu->addAction(tr("Plan again from %1").arg(calendar.describe(fromH)), this,
                        [this, fromH] { emit replanFromRequested(fromH); })
            ->setObjectName("replanFrom");
        menu->addSeparator();
    }
    menu->addActions({fit_, &canvas == gantt_ ? byItem_ : charts_});
    menu->addAction(tr("Save chart as picture…"), this, [this, panel] { askToSave(panel); });
    menu->popup(canvas.mapToGlobal(position));
}

void ScheduleView::askToSave(std::optional<int> chart) {
    askToSaveChart(this, document_.path(), [&](const QString& path) { return saveChart(path, chart); });
}

} // namespace millplan
