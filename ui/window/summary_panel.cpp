#include "ui/window/summary_panel.h"

#include "plant/text.h"
#include "ui/charts/bar_text.h"
#include "ui/charts/theme.h"

#include <QEvent>
#include <QGridLayout>
#include <QLabel>

namespace millplan {
namespace {

QString inColor(const QColor& color, const QString& plain) {
    return QStringLiteral("<span style='color:%1'>%2</span>").arg(color.name(), plain.toHtmlEscaped());
}

QString withSign(double change, const QString& size) {
    return (change < 0 ? QStringLiteral("−") : QStringLiteral("+")) + size;
}

QLabel* richLabel(const char* name) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::RichText);
    label->setWordWrap(true);
    return label;
}

} // namespace

SummaryPanel::SummaryPanel(Document& document, const PlanningJob& job, QWidget* parent)
    : QWidget(parent), document_(document), job_(job), total_(new QLabel), saving_(richLabel("saving")),
      sections_(richLabel("sections")) {
    total_->setObjectName("total");
    total_->setAccessibleDescription(tr("The electricity bill"));
    total_->setTextFormat(Qt::PlainText);
    QFont large = font();
    large.setPointSizeF(large.pointSizeF() * 1.9);
    large.setBold(true);
    total_->setFont(large);

    auto* grid = new QGridLayout;
    grid->setVerticalSpacing(1);
    for (const QString& name :
         {tr("Energy"), tr("Demand"), tr("Overrun"), tr("Fixed"), tr("Peak"), tr("Consumption")}) {
        auto* label = new QLabel(name);
        label->setForegroundRole(QPalette::PlaceholderText);
        auto* figure = new QLabel;
        figure->setTextFormat(Qt::PlainText);
        figure->setAlignment(Qt::AlignRight);
        grid->addWidget(label, sizeOf(parts_), 0);
        grid->addWidget(figure, sizeOf(parts_), 1);
        parts_.emplace_back(label, figure);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(10, 4, 10, 6);
    layout->setSpacing(6);
    layout->addWidget(total_);
    layout->addWidget(saving_);
    layout->addLayout(grid);
    layout->addWidget(sections_);
    layout->addStretch();

    connect(&document_, &Document::shownChanged, this, &SummaryPanel::refresh);
    connect(&job_, &PlanningJob::runningChanged, this, &SummaryPanel::refresh);
    refresh();
}

void SummaryPanel::setBaseline(const QString& name, std::shared_ptr<const Schedule> baseline) {
    baselineName_ = name;
    baseline_ = std::move(baseline);
    refresh();
}

void SummaryPanel::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void SummaryPanel::refresh() {
    if (!document_.isSound()) {
        total_->setText("–");
        saving_->setText(
            inColor(Theme::of(palette()).danger, tr("The data has faults. Mend those listed under Problems.")));
        saving_->show();
        sections_->clear();
        for (const auto& [label, figure] : parts_) {
            figure->setText("–");
        }
        return;
    }
    const Schedule& shown = *document_.shown();
    showBill(shown);
    saving_->setText(savingText(shown));
    saving_->setVisible(!saving_->text().isEmpty());
    sections_->setText(sectionsText(shown) + baselineText(shown));
}

void SummaryPanel::showBill(const Schedule& shown) {
    const Site& site = shown.plant->site;
    const Bill& bill = shown.evaluation.bill;
    const auto money = [&site](double amount) { return formatMoney(amount, site.currency, 0); };
    total_->setText(money(bill.total));
    total_->setToolTip(formatMoney(bill.total, site.currency).toHtmlEscaped());
    const std::array figures{money(bill.energy),
                             money(bill.demand),
                             money(bill.overrun),
                             money(bill.fixed),
                             tr("%1 kW").arg(formatNumber(bill.peakKw, 0)),
                             tr("%1 kWh").arg(formatNumber(bill.energyKwh, 0))};
    // Parts that this tariff never charges stay out of the way.
    const std::array charged{true, site.tariff().demandPerKw > 0, site.tariff().overrunPerKw > 0, bill.fixed != 0, true,
                             true};
    for (int part = 0; part < sizeOf(parts_); ++part) {
        parts_[part].second->setText(figures[part]);
        parts_[part].first->setVisible(charged[part]);
        parts_[part].second->setVisible(charged[part]);
    }
}

QString SummaryPanel::savingText(const Schedule& shown) {
    const Theme theme = Theme::of(palette());
    const double total = shown.evaluation.bill.total;
    const QString& currency = shown.plant->site.currency;
    if (document_.isPreviewing() && !job_.isRunning()) {
        const double change = total - document_.schedule()->evaluation.bill.total;
        const QColor color = std::abs(change) < 0.005 ? theme.mutedText : change < 0 ? theme.good : theme.danger;
        return "<b>" + inColor(color, withSign(change, formatMoney(std::abs(change), currency))) + "</b><br>" +
               tr("with this change").toHtmlEscaped();
    }
    if (const int broken = sizeOf(shown.evaluation.violations); broken > 0) {
        return inColor(theme.danger, tr("This plan breaks %n rule(s), so it cannot be run as it is.", nullptr, broken));
    }
    if (std::exchange(earlyFor_, document_.shown()) != document_.shown()) {
        early_ = billAsSoonAsPossible(*shown.plant, shown.plan);
    }
    return early_ ? inColor(total <= early_->total ? theme.good : theme.mutedText,
                            describeSaving(total, early_->total, currency))
                  : QString();
}

QString SummaryPanel::tidinessText(const Schedule& shown, Section section, const SectionOutcome& outcome) const {
    const Site& site = shown.plant->site;
    const Plant& plant = *shown.plant;
    const Bars bars = shown.plan.barsOf(section);
    // With whole tasks, the distance to the bound is not tidiness alone.
    const bool allSplit =
        std::ranges::all_of(bars, [&](const Bar& bar) { return plant.model(section).rules(bar).splittable; });
    if (!kindOf(section).paysBill || site.tidyPercent <= 0 || outcome.status != Status::Feasible || !outcome.bound ||
        !allSplit) {
        return {};
    }
    const double extra = shown.evaluation.sections[section]->objective - *outcome.bound;
    return tr("Keeping it to %n bar(s) costs %1.", nullptr, sizeOf(bars)).arg(formatMoney(extra, site.currency, 0));
}

QString SummaryPanel::sectionsText(const Schedule& shown) const {
    const Theme theme = Theme::of(palette());
    const Plant& plant = *shown.plant;
    const Outcome* outcome = document_.isPreviewing() ? nullptr : job_.outcome();
    if (plant.sections().empty()) {
        return inColor(theme.mutedText, tr("There is nothing to plan yet. List your machines, then choose Add work."));
    }
    QString text;
    for (const Section section : plant.sections()) {
        const std::optional<SectionEvaluation>& result = shown.evaluation.sections[section];
        const SectionOutcome* solved =
            outcome != nullptr && outcome->sections[section] ? &*outcome->sections[section] : nullptr;
        QString state;
        if (solved != nullptr) {
            const bool valid = solved->status == Status::Optimal || solved->status == Status::Feasible;
            state =
                inColor(valid ? theme.text : theme.danger,
                        describeOutcome(section, *solved, result ? std::optional(result->objective) : std::nullopt));
        } else if (!result && plant.model(section).items().empty()) {
            state = inColor(theme.mutedText, tr("nothing entered yet"));
        } else if (!result) {
            state = inColor(theme.mutedText, job_.isRunning() ? tr("waiting") : tr("not planned yet: press Plan all"));
        }
        QStringList lines{inColor(sectionColor(theme, plant, section), "■") + " <b>" +
                          kindOf(section).title().toHtmlEscaped() + "</b> " + state};
        if (result) {
            lines << inColor(theme.mutedText, plant.model(section).describeObjective(plant.site, result->objective));
        }
        if (const QString tidiness = solved != nullptr && result ? tidinessText(shown, section, *solved) : QString();
            !tidiness.isEmpty()) {
            lines << inColor(theme.mutedText, tidiness);
        }
        text += "<p style='margin:0 0 4px 0'>" + lines.join("<br>") + "</p>";
    }
    return text;
}

QString SummaryPanel::baselineText(const Schedule& shown) const {
    if (!baseline_) {
        return {};
    }
    const Evaluation& now = shown.evaluation;
    const Evaluation& then = baseline_->evaluation;
    const double cost = now.bill.total - then.bill.total;
    const double peak = now.bill.peakKw - then.bill.peakKw;
    QStringList lines{tr("Bill %1").arg(withSign(cost, formatMoney(std::abs(cost), shown.plant->site.currency, 0))),
                      tr("Peak %1 kW").arg(withSign(peak, formatNumber(std::abs(peak), 0)))};
    for (const Section section : shown.plant->sections()) {
        if (kindOf(section).maximises && now.sections[section] && then.sections[section]) {
            const double slackH = now.sections[section]->objective - then.sections[section]->objective;
            lines << tr("Smallest slack %1").arg(withSign(slackH, formatDuration(std::abs(slackH))));
        }
    }
    return "<p style='margin:0'><b>" + tr("Against the baseline \"%1\"").arg(baselineName_).toHtmlEscaped() +
           "</b><br>" + lines.join(u'\n').toHtmlEscaped().replace(u'\n', "<br>") + "</p>";
}

} // namespace millplan
