#include "ui/compare/compare_view.h"

#include "compare/verdict.h"
#include "ui/compare/compare_canvas.h"
#include "ui/compare/compare_chart.h"
#include "ui/compare/compare_table.h"
#include "ui/compare/price_panel.h"

#include <QComboBox>
#include <QGridLayout>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QSpinBox>

namespace millplan {
namespace {

constexpr int progressSteps = 1000;

QLabel* plainLabel(const char* name) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

} // namespace

CompareView::CompareView(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), verdict_(plainLabel("verdict")), assumption_(plainLabel("assumption")),
      basis_(new QComboBox), seconds_(new QSpinBox), progress_(new QProgressBar), run_(new QPushButton),
      table_(new CompareTable(this)), costs_(new CompareCanvas(document, this)),
      contract_(new CompareCanvas(document, this)), profiles_(new CompareCanvas(document, this)),
      prices_(new PricePanel(document, this)) {
    auto* below = new QWidget;
    auto* grid = new QGridLayout(below);
    grid->setContentsMargins({});
    grid->addWidget(costs_, 0, 0);
    grid->addWidget(contract_, 0, 1);
    grid->addWidget(profiles_, 1, 0, 1, 2);
    auto* charts = new QScrollArea;
    charts->setAccessibleName(tr("Charts of the comparison"));
    charts->setWidget(below);
    charts->setWidgetResizable(true);
    charts->setFrameShape(QFrame::NoFrame);
    auto* lower = new QHBoxLayout;
    lower->addWidget(charts, 1);
    lower->addWidget(prices_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeHeader());
    layout->addWidget(table_);
    layout->addLayout(lower, 1);

    ticker_.setInterval(100);
    connect(&ticker_, &QTimer::timeout, this,
            [this] { progress_->setValue(static_cast<int>(progressSteps * runner_.progress())); });
    connect(&runner_, &CompareRunner::changed, this, &CompareView::present);
    connect(&document_, &Document::changed, this, &CompareView::followDocument);
    connect(basis_, &QComboBox::currentIndexChanged, this, &CompareView::present);
    connect(run_, &QPushButton::clicked, this, &CompareView::stopOrRestart);
    connect(table_, &CompareTable::chosenChanged, this, &CompareView::presentChosen);
    // Queued, because adopting may replace the button that asked for it.
    connect(table_, &CompareTable::adoptRequested, this, &CompareView::adopt, Qt::QueuedConnection);
    connect(prices_, &PricePanel::duplicated, table_, &CompareTable::choose);
}

QLayout* CompareView::makeHeader() {
    QFont large = verdict_->font();
    large.setBold(true);
    large.setPointSizeF(1.15 * QFontInfo(large).pointSizeF());
    verdict_->setFont(large);
    assumption_->setForegroundRole(QPalette::PlaceholderText);
    basis_->addItems({tr("The plan's own time"), tr("A whole month")});
    basis_->setAccessibleName(tr("What the costs cover"));
    seconds_->setRange(1, 3600);
    seconds_->setValue(static_cast<int>(SolveOptions().timeLimitS));
    seconds_->setSuffix(tr(" s"));
    seconds_->setToolTip(tr("The time limit for all tariffs together"));
    seconds_->setAccessibleName(seconds_->toolTip());
    progress_->setRange(0, progressSteps);
    progress_->setTextVisible(false);
    progress_->setFixedSize(40 * fontMetrics().averageCharWidth(), 8);
    progress_->setAccessibleName(tr("Progress of the comparison"));
    run_->setObjectName("stopOrRestart");
    run_->setText(tr("Compare again"));
    run_->setMinimumWidth(run_->sizeHint().width());

    auto* controls = new QHBoxLayout;
    controls->setSpacing(6);
    controls->addWidget(assumption_, 1);
    for (const auto& [text, control] :
         {std::pair<QString, QWidget*>(tr("Costs for"), basis_), {tr("Search for"), seconds_}}) {
        auto* label = new QLabel(text);
        label->setBuddy(control);
        controls->addSpacing(8);
        controls->addWidget(label);
        controls->addWidget(control);
    }
    controls->addWidget(run_);
    auto* top = new QHBoxLayout;
    top->addWidget(verdict_, 1);
    top->addWidget(progress_);
    auto* header = new QVBoxLayout;
    header->setSpacing(2);
    header->addLayout(top);
    header->addLayout(controls);
    return header;
}

std::optional<Comparison> CompareView::comparison() const {
    return upToDate_ && !runner_.isRunning() ? runner_.comparison() : std::nullopt;
}

CostBasis CompareView::basis() const {
    return basis_->currentIndex() == 1 ? CostBasis::Month : CostBasis::Horizon;
}

void CompareView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (!upToDate_) {
        compare();
    }
}

void CompareView::changeEvent(QEvent* event) {
    QWidget::changeEvent(event);
    if (event->type() == QEvent::PaletteChange && isVisible()) {
        present();
    }
}

void CompareView::followDocument(Document::Changes changes) {
    upToDate_ = false;
    if (changes.replaced) {
        shown_.reset();
        table_->setRowCount(0);
    }
    if (isVisible()) {
        compare();
    } else if (runner_.isRunning()) {
        runner_.abandon();
        present();
    }
}

void CompareView::compare() {
    upToDate_ = document_.isSound();
    if (upToDate_) {
        runner_.compare(document_.project(), *document_.schedule(), {.timeLimitS = 1.0 * seconds_->value()});
    } else {
        runner_.abandon();
        present();
    }
}

void CompareView::stop() {
    runner_.stop();
}

void CompareView::stopOrRestart() {
    if (runner_.isRunning()) {
        runner_.stop();
    } else {
        runner_.forget();
        compare();
    }
}

void CompareView::adopt(int tariff) {
    if (!upToDate_ || tariff >= sizeOf(shown_->rows)) {
        return;
    }
    if (const std::optional<Value> project = runner_.adopted(tariff)) {
        table_->choose(tariff);
        document_.edit(tr("Adopt %1").arg(shown_->rows[tariff].name), *project);
    }
}

void CompareView::present() {
    const bool running = runner_.isRunning();
    run_->setText(running ? tr("Stop") : tr("Compare again"));
    run_->setEnabled(upToDate_);
    progress_->setVisible(running);
    progress_->setValue(static_cast<int>(progressSteps * runner_.progress()));
    if (running != ticker_.isActive()) {
        running ? ticker_.start() : ticker_.stop();
        emit runningChanged();
    }

    // While the project has errors, the last figures stay in sight, greyed, and the prices can still be mended.
    table_->setEnabled(upToDate_);
    if (upToDate_) {
        shown_ = std::make_shared<const Comparison>(*runner_.comparison());
        verdict_->setText(describeVerdict(*shown_, basis()));
        assumption_->setText(describeBasis(*shown_, basis()));
        table_->present(*shown_, basis());
        if (!table_->chosen() && !shown_->rows.empty()) {
            table_->choose(shown_->active());
        }
    } else {
        verdict_->setText(tr("The project has errors. Mend them, and the comparison goes on."));
    }
    const int tariffs = shown_ ? sizeOf(shown_->rows) : 0;
    costs_->setChart(upToDate_ && tariffs > 0 ? makeCostChart(shown_, basis()) : nullptr);
    costs_->setMinimumHeight(fontMetrics().height() * std::max(11, 3 + 9 * tariffs / 4));
    presentChosen();
}

void CompareView::presentChosen() {
    const std::optional<int> chosen = table_->chosen();
    const bool hasCharts = upToDate_ && chosen;
    contract_->setChart(hasCharts ? makeContractChart(shown_, *chosen) : nullptr);
    profiles_->setChart(hasCharts ? makeProfileChart(shown_, chosen) : nullptr);
    prices_->showTariff(chosen);
}

} // namespace millplan
