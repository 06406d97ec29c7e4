#include "ui/charts/bar_inspector.h"

#include "plant/text.h"
#include "ui/charts/bar_text.h"

#include <QtWidgets>

namespace millplan {
namespace {

/// The plant's wall clock to the minute. It is held as UTC, so that this computer's own zone plays no part.
QDateTime wallClockAt(const Calendar& calendar, double hours) {
    const LocalTime local = calendar.localAt(std::round(hours * 60) / 60);
    return {local.date, QTime(0, 0).addSecs(local.second / 60 * 60), Qt::UTC};
}

QLabel* plainLabel(QWidget* parent) {
    auto* label = new QLabel(parent);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignLeft | Qt::AlignTop);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    return label;
}

} // namespace

BarInspector::BarInspector(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), title_(plainLabel(this)), form_(new QFormLayout),
      machine_(new QComboBox(this)), start_(new QDateTimeEdit(this)), end_(new QDateTimeEdit(this)),
      duration_(new QDoubleSpinBox(this)), amount_(new QDoubleSpinBox(this)),
      pinned_(new QCheckBox(tr("Pinned"), this)), details_(plainLabel(this)), problems_(plainLabel(this)) {
    buildForm();
    connect(start_, &QDateTimeEdit::editingFinished, this, &BarInspector::takeStart);
    connect(end_, &QDateTimeEdit::editingFinished, this, &BarInspector::takeEnd);
    connect(duration_, &QDoubleSpinBox::editingFinished, this, &BarInspector::takeDuration);
    connect(amount_, &QDoubleSpinBox::editingFinished, this, &BarInspector::takeAmount);
    connect(machine_, &QComboBox::activated, this, [this] {
        if (editedBar()) {
            apply(moveBars(*document_.schedule(), document_.selection(), 0, machine_->currentData().toInt()));
        }
    });
    connect(pinned_, &QCheckBox::clicked, this, [this](bool pin) {
        const int count = sizeOf(document_.selection());
        commit(document_, pin ? tr("Pin %n bar(s)", nullptr, count) : tr("Unpin %n bar(s)", nullptr, count),
               pinBars(*document_.schedule(), document_.selection(), pin));
    });
    connect(&document_, &Document::selectionChanged, this, &BarInspector::refresh);
    connect(&document_, &Document::shownChanged, this, &BarInspector::refresh);
    refresh();
}

void BarInspector::buildForm() {
    for (QDateTimeEdit* field : {start_, end_}) {
        field->setTimeSpec(Qt::UTC);
        field->setDisplayFormat("yyyy-MM-dd  HH:mm");
        field->setCalendarPopup(true);
        field->setCurrentSection(QDateTimeEdit::HourSection);
    }
    duration_->setSuffix(' ' + tr("h"));
    duration_->setRange(0.02, 1e6);
    amount_->setDecimals(3);
    amount_->setRange(0.001, 1e9);
    machine_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    pinned_->setToolTip(tr("Planning again leaves pinned bars where they are."));
    details_->setForegroundRole(QPalette::PlaceholderText);
    QFont bold;
    bold.setBold(true);
    title_->setFont(bold);

    const auto addRow = [this](const QString& label, QWidget* field, const char* name) {
        field->setObjectName(name);
        form_->addRow(label, field);
    };
    addRow(tr("Machine"), machine_, "barMachine");
    addRow(tr("Start"), start_, "barStart");
    addRow(tr("End"), end_, "barEnd");
    addRow(tr("Duration"), duration_, "barDuration");
    addRow(tr("Units held"), amount_, "barAmount");
    pinned_->setObjectName("barPinned");
    form_->setVerticalSpacing(3);
    form_->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);

    auto* heading = new QHBoxLayout;
    title_->setAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    heading->addWidget(title_, 1);
    heading->addWidget(pinned_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 6, 8, 6);
    layout->setSpacing(5);
    layout->addLayout(heading);
    layout->addLayout(form_);
    layout->addWidget(problems_);
    layout->addWidget(details_);
    layout->addStretch();
    setFocusProxy(start_);
}

void BarInspector::refresh() {
    const std::shared_ptr<const Schedule>& schedule = isEnabled() ? document_.shown() : document_.schedule();
    const std::vector<int>& selection = document_.selection();
    const bool any = schedule && !selection.empty() && selection.back() < sizeOf(schedule->plan.bars);
    const bool one = any && selection.size() == 1;
    const bool hasMachine = one && kindOf(schedule->plan.bars[selection.front()].section).hasMachines;
    for (QWidget* field : std::initializer_list<QWidget*>{machine_, start_, end_, duration_, amount_}) {
        const bool shown = one && (field != machine_ || hasMachine) && (field != amount_ || !hasMachine);
        if (field->isHidden() == shown || !field->testAttribute(Qt::WA_WState_ExplicitShowHide)) {
            form_->setRowVisible(field, shown);
        }
        field->setEnabled(document_.isSound());
    }
    title_->setVisible(any);
    pinned_->setVisible(any);
    pinned_->setEnabled(document_.isSound());
    if (one) {
        showBar(*schedule, selection.front());
    } else if (any) {
        showSeveral(*schedule, selection);
    } else {
        details_->setText(tr("Click a bar on the chart to see and type its times."));
    }
    if (!one) {
        problems_->hide();
    }
}

void BarInspector::showBar(const Schedule& schedule, int index) {
    const Plant& plant = *schedule.plant;
    const Calendar& calendar = plant.site.calendar;
    const Bar& bar = schedule.plan.bars[index];
    title_->setText(plant.itemOf(bar).name);
    showMachines(plant, bar);
    start_->setDateTime(wallClockAt(calendar, bar.startH));
    end_->setDateTime(wallClockAt(calendar, bar.endH));
    duration_->setValue(bar.lengthH());
    duration_->setSingleStep(calendar.periodH());
    duration_->setEnabled(document_.isSound() && rulesOf(plant, bar).resizable);
    amount_->setValue(bar.amount);
    shownDuration_ = duration_->value();
    shownAmount_ = amount_->value();
    pinned_->setTristate(false);
    pinned_->setCheckState(bar.pinned ? Qt::Checked : Qt::Unchecked);

    QStringList details = plant.model(bar.section).look(plant.site, bar).details;
    details.append(itemFigure(schedule, bar.section, bar.item));
    details.removeAll(QString());
    QStringList lines = QStringList{details.join(" · ")} + windowLines(calendar, plant.itemOf(bar));
    lines.removeAll(QString());
    details_->setText(lines.join('\n'));

    // The panel keeps its size during a drag; the note beside the bar names the problems then.
    if (!document_.isPreviewing()) {
        const QStringList problems = problemsOf(schedule, index);
        QPalette colors;
        colors.setColor(QPalette::WindowText, Theme::of(palette()).danger);
        problems_->setPalette(colors);
        problems_->setText("▲ " + tr("This bar has %n problem(s).", nullptr, sizeOf(problems)));
        problems_->setToolTip(plainTooltip(problems));
        problems_->setVisible(!problems.isEmpty());
    }
}

void BarInspector::showMachines(const Plant& plant, const Bar& bar) {
    if (!kindOf(bar.section).hasMachines) {
        return;
    }
    // During a drag nobody can open the list, and filling it would cost every frame.
    std::vector<int> machines = document_.isPreviewing() ? std::vector<int>() : plant.model(bar.section).machines();
    if (!std::ranges::binary_search(machines, bar.machine)) {
        machines.push_back(bar.machine);
    }
    machine_->clear();
    for (const int machine : machines) {
        if (onMachine(plant, bar, machine)) {
            machine_->addItem(plant.site.machines[machine].name, machine);
        }
    }
    machine_->setCurrentIndex(machine_->findData(bar.machine));
}

void BarInspector::showSeveral(const Schedule& schedule, const std::vector<int>& selection) {
    const Bars& bars = schedule.plan.bars;
    Interval span{bars[selection.front()].startH, bars[selection.front()].endH};
    double lengthH = 0;
    double energyKwh = 0;
    int pinned = 0;
    for (const int index : selection) {
        const Bar& bar = bars[index];
        span = {std::min(span.fromH, bar.startH), std::max(span.toH, bar.endH)};
        lengthH += bar.lengthH();
        energyKwh += bar.lengthH() * schedule.plant->model(bar.section).powerKw(bar);
        pinned += static_cast<int>(bar.pinned);
    }
    title_->setText(tr("%n bar(s)", nullptr, sizeOf(selection)));
    details_->setText(schedule.plant->site.calendar.describe(span.fromH, span.toH) + '\n' +
                      tr("%1 of work, %2 kWh").arg(formatDuration(lengthH), formatNumber(energyKwh, 0)));
    pinned_->setTristate(false);
    pinned_->setCheckState(pinned == 0 ? Qt::Unchecked
                                       : (pinned == sizeOf(selection) ? Qt::Checked : Qt::PartiallyChecked));
}

const Bar* BarInspector::editedBar() const {
    const bool editable = document_.isSound() && !document_.isPreviewing() && document_.selection().size() == 1;
    return editable ? &document_.schedule()->plan.bars[document_.selection().front()] : nullptr;
}

std::optional<double> BarInspector::typedTime(const QDateTimeEdit& field, double shownH) {
    const Calendar& calendar = document_.schedule()->plant->site.calendar;
    if (field.dateTime() == wallClockAt(calendar, shownH)) {
        return std::nullopt;
    }
    // In the hour that autumn repeats, a bar stays in the occurrence that it is in.
    const WallTime wall{field.date(), field.time().msecsSinceStartOfDay() / 1000};
    const std::optional<double> hours = calendar.hoursAtLocal(wall, calendar.localAt(shownH).repeated);
    if (!hours) {
        const QString typed = field.time().toString("HH:mm");
        refresh();
        problems_->setText(tr("The clocks skip %1 that night. Type a time before or after it.").arg(typed));
        problems_->show();
    }
    return hours;
}

void BarInspector::apply(const std::optional<BarEdit>& edit) {
    if (const Bar* bar = editedBar()) {
        commit(document_, tr("Change %1").arg(document_.schedule()->plant->itemOf(*bar).name), edit);
    }
    refresh();
}

void BarInspector::takeStart() {
    const Bar* bar = editedBar();
    if (const std::optional<double> hours = bar ? typedTime(*start_, bar->startH) : std::nullopt) {
        apply(moveBars(*document_.schedule(), document_.selection(), *hours - bar->startH));
    }
}

void BarInspector::takeEnd() {
    const Bar* bar = editedBar();
    if (const std::optional<double> hours = bar ? typedTime(*end_, bar->endH) : std::nullopt) {
        const Schedule& schedule = *document_.schedule();
        const bool resizes = rulesOf(*schedule.plant, *bar).resizable && *hours > bar->startH;
        apply(resizes ? resizeBars(schedule, document_.selection(), Edge::End, *hours - bar->endH)
                      : moveBars(schedule, document_.selection(), *hours - bar->endH));
    }
}

void BarInspector::takeDuration() {
    if (const Bar* bar = editedBar(); bar && duration_->value() != shownDuration_) {
        apply(resizeBars(*document_.schedule(), document_.selection(), Edge::End, duration_->value() - bar->lengthH()));
    }
}

void BarInspector::takeAmount() {
    if (editedBar() && amount_->value() != shownAmount_) {
        apply(setAmount(*document_.schedule(), document_.selection().front(), amount_->value()));
    }
}

} // namespace millplan
