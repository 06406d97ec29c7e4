#include "ui/charts/bar_actions.h"

#include "plant/text.h"
#include "ui/charts/bar_inspector.h"
#include "ui/charts/gantt_canvas.h"
#include "ui/charts/unplanned_list.h"

namespace millplan {
namespace {

constexpr double amountStep = 1.05;
constexpr int mostMenuEntries = 25;

/// The bar on the first machine that can run it and is idle at its start.
Bar onIdleMachine(const Schedule& schedule, const Bar& bar) {
    for (const int machine : schedule.plant->model(bar.section).machines()) {
        const std::optional<Bar> there = onMachine(*schedule.plant, bar, machine);
        if (there && std::abs(inFirstGap(schedule, *there).startH - bar.startH) < timeToleranceH) {
            return *there;
        }
    }
    return bar;
}

} // namespace

QString menuText(QString text) {
    return text.replace('&', "&&").simplified();
}

BarActions::BarActions(ChartState& state, GanttCanvas& gantt, QWidget& owner)
    : QObject(&owner), state_(state), gantt_(gantt), owner_(owner) {
    addEditing();
    addSeparator();
    addNudges();
    addSeparator();
    place_ = add("placeWork", tr("Place work at cursor…"), Qt::Key_Insert, {}, [this] { offerPlacing(); });
    switch_ = add("switchPeriod", tr("Switch period on or off"), Qt::Key_T, {}, [this] { switchPeriod(); });
    selectAll_ = add("selectAllBars", tr("Select all bars"), QKeySequence::SelectAll, {}, [this] { selectAll(); });

    connect(&state_.document(), &Document::selectionChanged, this, &BarActions::updateEnabled);
    connect(&gantt_, &GanttCanvas::rowsChanged, this, &BarActions::updateEnabled);
    connect(&state_, &ChartState::viewChanged, this, &BarActions::updateEnabled);
    connect(&gantt_, &GanttCanvas::activated, this, &BarActions::activate);
    updateEnabled();
}

QAction* BarActions::add(const QString& name, const QString& text, const QKeySequence& keys, const Test& applies,
                         const std::function<void()>& run) {
    auto* action = new QAction(text, this);
    action->setObjectName(name);
    action->setShortcut(keys);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    action->setShortcutVisibleInContextMenu(true);
    connect(action, &QAction::triggered, this, [this, run] {
        if (state_.canEdit() && !state_.document().isPreviewing()) {
            run();
        }
    });
    owner_.addAction(action);
    all_.append(action);
    if (applies) {
        tests_.emplace_back(action, applies);
    }
    return action;
}

void BarActions::addSeparator() {
    all_.append(new QAction(this));
    all_.back()->setSeparator(true);
}

void BarActions::addEditing() {
    Document& document = state_.document();
    const Test any = [](const Bar&) { return true; };
    const Test splittable = [this](const Bar& bar) { return rulesOf(*schedule().plant, bar).splittable; };
    const Test joinable = [this](const Bar& bar) { return rulesOf(*schedule().plant, bar).resizable; };
    add("typeTimes", tr("Exact times…"), Qt::Key_Return, any, [this] {
        typeTimes();
    })->setShortcuts({Qt::Key_Return, Qt::Key_Enter});
    pin_ = add("pinBars", tr("Pinned"), Qt::Key_P, any, [this] { togglePins(); });
    pin_->setCheckable(true);
    add("splitBars", tr("Split at cursor"), Qt::Key_S, splittable, [this, &document] {
        const std::optional<double> hours = state_.cursorH();
        commit(document, tr("Split %n bar(s)", nullptr, sizeOf(selection())),
               splitBars(schedule(), selection(),
                         hours ? std::optional(std::round(*hours / stepH()) * stepH()) : std::nullopt));
    });
    add("joinBars", tr("Join"), Qt::Key_J, joinable,
        [this, &document] { commit(document, tr("Join bars"), joinBars(schedule(), selection())); });
    add("deleteBars", tr("Delete bars"), QKeySequence::Delete, any, [this, &document] {
        commit(document, tr("Delete %n bar(s)", nullptr, sizeOf(selection())), deleteBars(schedule(), selection()));
    });
    forContextMenu_ = all_;
}

void BarActions::addNudges() {
    const Test any = [](const Bar&) { return true; };
    const Test resizable = [this](const Bar& bar) { return rulesOf(*schedule().plant, bar).resizable; };
    const Test hasMachine = [](const Bar& bar) { return kindOf(bar.section).hasMachines; };
    const Test hasAmount = std::not_fn(hasMachine);
    const auto mover = [this](int steps) {
        return [this, steps] {
            nudge(tr("Move %n bar(s)", nullptr, sizeOf(selection())),
                  moveBars(schedule(), selection(), steps * stepH()));
        };
    };
    const auto resizer = [this](Edge edge, int steps) {
        return [this, edge, steps] {
            nudge(tr("Resize %n bar(s)", nullptr, sizeOf(selection())),
                  resizeBars(schedule(), selection(), edge, steps * stepH()));
        };
    };
    const auto scaler = [this](double factor) {
        return [this, factor] { nudge(tr("Change the units held"), scaleAmounts(schedule(), selection(), factor)); };
    };
    const qsizetype first = all_.size();
    add("moveEarlier", tr("Move earlier"), Qt::Key_Left, any, mover(-1));
    add("moveLater", tr("Move later"), Qt::Key_Right, any, mover(1));
    add("machineAbove", tr("Move to machine above"), Qt::Key_Up, hasMachine, [this] { changeMachine(-1); });
    add("machineBelow", tr("Move to machine below"), Qt::Key_Down, hasMachine, [this] { changeMachine(1); });
    add("endEarlier", tr("End earlier"), Qt::SHIFT | Qt::Key_Left, resizable, resizer(Edge::End, -1));
    add("endLater", tr("End later"), Qt::SHIFT | Qt::Key_Right, resizable, resizer(Edge::End, 1));
    add("startEarlier", tr("Start earlier"), Qt::Key_Comma, resizable, resizer(Edge::Start, -1));
    add("startLater", tr("Start later"), Qt::Key_Period, resizable, resizer(Edge::Start, 1));
    add("holdMore", tr("Hold more units"), Qt::SHIFT | Qt::Key_Up, hasAmount, scaler(amountStep));
    add("holdFewer", tr("Hold fewer units"), Qt::SHIFT | Qt::Key_Down, hasAmount, scaler(1 / amountStep));

    auto* menu = new QMenu(tr("Nudge"), &owner_);
    menu->addActions(all_.mid(first));
    all_.resize(first);
    all_.append(menu->menuAction());
    forContextMenu_.append(menu->menuAction());
}

const Schedule& BarActions::schedule() const {
    return *state_.document().schedule();
}

const std::vector<int>& BarActions::selection() const {
    return state_.selection();
}

void BarActions::updateEnabled() {
    const bool editable = state_.canEdit() && state_.document().schedule();
    const auto holds = [&](const Test& test) {
        return editable && std::ranges::any_of(selection(), [&](int bar) {
                   return bar < sizeOf(schedule().plan.bars) && test(schedule().plan.bars[bar]);
               });
    };
    for (const auto& [action, test] : tests_) {
        action->setEnabled(holds(test));
    }
    pin_->setChecked(pin_->isEnabled() && !holds([](const Bar& bar) { return !bar.pinned; }));
    place_->setEnabled(editable);
    selectAll_->setEnabled(editable && !schedule().plan.bars.empty());
    switch_->setEnabled(editable && std::ranges::any_of(schedule().plant->sections(), [&](Section section) {
                            const SectionModel& model = schedule().plant->model(section);
                            return !model.items().empty() && isSwitchable(*schedule().plant, {.section = section});
                        }));
}

void BarActions::nudge(const QString& text, const std::optional<BarEdit>& edit) {
    const QString key = text + QString::number(qHashRange(selection().begin(), selection().end()));
    commit(state_.document(), text, edit, key);
    gantt_.followSelection();
}

double BarActions::stepH() const {
    const bool wholePeriods = std::ranges::any_of(
        selection(), [&](int bar) { return rulesOf(*schedule().plant, schedule().plan.bars[bar]).wholePeriods; });
    return gridStepH(schedule().plant->site.calendar, gantt_.scale().pixelsPerHour(), wholePeriods);
}

void BarActions::changeMachine(int direction) {
    const Bar first = schedule().plan.bars[selection().front()];
    const BarDrag together(state_.document().schedule(), selection(), selection().front(), {}, 0);
    std::vector<int> machines = schedule().plant->model(first.section).machines();
    if (direction < 0) {
        std::ranges::reverse(machines);
    }
    const auto next = std::ranges::find_if(
        machines, [&](int machine) { return (machine - first.machine) * direction > 0 && together.fits(machine); });
    if (next != machines.end()) {
        nudge(tr("Move %n bar(s)", nullptr, sizeOf(selection())), moveBars(schedule(), selection(), 0, *next));
    }
}

void BarActions::togglePins() {
    const bool pin = std::ranges::any_of(selection(), [&](int bar) { return !schedule().plan.bars[bar].pinned; });
    const int count = sizeOf(selection());
    commit(state_.document(), pin ? tr("Pin %n bar(s)", nullptr, count) : tr("Unpin %n bar(s)", nullptr, count),
           pinBars(schedule(), selection(), pin));
}

void BarActions::selectAll() {
    std::vector<int> every(schedule().plan.bars.size());
    std::iota(every.begin(), every.end(), 0);
    state_.document().select(every);
}

void BarActions::typeTimes() {
    auto* dialog = new QDialog(&owner_);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(tr("Exact times"));
    auto* inspector = new BarInspector(state_.document(), dialog);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close, dialog);
    buttons->button(QDialogButtonBox::Close)->setDefault(true);
    connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::accept);
    auto* layout = new QVBoxLayout(dialog);
    layout->addWidget(inspector);
    layout->addWidget(buttons);
    dialog->open();
    inspector->setFocus();
}

Bars BarActions::placeableAtCursor() const {
    const GanttRow* row = gantt_.cursorRow();
    const std::optional<double> hours = state_.cursorH();
    if (!row || row->isHeader() || !hours) {
        return {};
    }
    const Plant& plant = *schedule().plant;
    const Calendar& calendar = plant.site.calendar;
    const bool byMachine = row->kind == GanttRow::Kind::Machine;
    Bars bars;
    for (const Bar& candidate : placeableIn(schedule(), row->section)) {
        std::optional<Bar> bar = byMachine ? onMachine(plant, candidate, row->index) : candidate;
        if (bar && (byMachine || bar->item == row->index)) {
            const double step = gridStepH(calendar, gantt_.scale().pixelsPerHour(), rulesOf(plant, *bar).wholePeriods);
            if (isSwitchable(plant, *bar)) {
                bar->endH = bar->startH + calendar.periodH();
            }
            bar = startingAt(plant, *bar, std::floor(*hours / step + timeToleranceH) * step);
            bars.push_back(byMachine ? *bar : onIdleMachine(schedule(), *bar));
        }
    }
    return bars;
}

void BarActions::place(const Bar& bar) {
    const Plant& plant = *schedule().plant;
    commit(state_.document(), tr("Place %1").arg(plant.itemOf(bar).name),
           isSwitchable(plant, bar) ? switchOn(schedule(), bar, plant.site.calendar.nearestBorder(bar.startH))
                                    : placeBar(schedule(), bar));
}

void BarActions::addPlacing(QMenu& menu, const Bars& bars) {
    for (const Bar& bar : std::span(bars).first(std::min(sizeOf(bars), mostMenuEntries))) {
        menu.addAction(menuText(workName(*schedule().plant, bar)) + '\t' + formatDuration(bar.lengthH()), this,
                       [this, bar, offeredFor = state_.document().schedule()] {
                           if (state_.canEdit() && offeredFor == state_.document().schedule()) {
                               place(bar);
                           }
                       });
    }
    if (bars.empty()) {
        menu.addAction(tr("Nothing is left to place in this row"))->setEnabled(false);
    } else if (sizeOf(bars) > mostMenuEntries) {
        menu.addAction(tr("%n more in the list of unplanned work", nullptr, sizeOf(bars) - mostMenuEntries))
            ->setEnabled(false);
    }
}

void BarActions::offerPlacing() {
    auto* menu = new QMenu(&owner_);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addPlacing(*menu, placeableAtCursor());
    menu->popup(gantt_.mapToGlobal(gantt_.keyboardPoint()));
    menu->setActiveAction(menu->actions().front());
}

bool BarActions::switchPeriod() {
    const Plant& plant = *schedule().plant;
    const int period = plant.site.calendar.periodAt(state_.cursorH().value_or(0) + timeToleranceH);
    if (const std::optional<int> bar = gantt_.barAtCursor()) {
        const bool switchable = isSwitchable(plant, schedule().plan.bars[*bar]);
        if (switchable) {
            commit(state_.document(), tr("Switch a period off"), switchOff(schedule(), *bar, period));
        }
        return switchable;
    }
    Bars candidates = placeableAtCursor();
    std::erase_if(candidates, [&](const Bar& bar) { return !isSwitchable(plant, bar); });
    if (candidates.size() == 1) {
        commit(state_.document(), tr("Switch a period on"), switchOn(schedule(), candidates.front(), period));
    } else if (!candidates.empty()) {
        offerPlacing();
    }
    return !candidates.empty();
}

void BarActions::activate() {
    if (state_.canEdit() && !switchPeriod()) {
        selection().empty() ? offerPlacing() : typeTimes();
    }
}

void BarActions::fillContextMenu(QMenu& menu) {
    if (!state_.canEdit()) {
        return;
    }
    const std::optional<int> bar = gantt_.barAtCursor();
    const Bars placeable = bar ? Bars() : placeableAtCursor();
    if (!placeable.empty()) {
        addPlacing(*menu.addMenu(tr("Place here")), placeable);
    }
    const Bar* here = bar ? &schedule().plan.bars[*bar] : (placeable.empty() ? nullptr : &placeable.front());
    if (here && isSwitchable(*schedule().plant, *here)) {
        menu.addAction(switch_);
    }
    menu.addSeparator();
    if (!selection().empty()) {
        menu.addActions(forContextMenu_);
    }
}

} // namespace millplan
