#include "app/command.h"
#include "app/interrupt.h"
#include "compare/compare_runner.h"
#include "compare/verdict.h"
#include "plant/text.h"

#include <QElapsedTimer>
#include <QEventLoop>

#include <limits>

namespace millplan {
namespace {

Value comparisonJson(const Comparison& comparison) {
    const Value null = std::numeric_limits<double>::quiet_NaN(); // is written as null
    const auto billOf = [&](const std::optional<PricedPlan>& plan, CostBasis basis) {
        return plan ? billJson(plan->on(basis).bill) : null;
    };
    const auto winnerOn = [&](CostBasis basis) {
        const std::optional<int> winner = winnerOf(comparison, basis);
        return winner ? Value(comparison.rows[*winner].id) : null;
    };
    Value::List tariffs;
    for (const TariffRow& row : comparison.rows) {
        const std::optional<PricedPlan>& plan = row.replanned;
        const PricedPlan* known = row.bestKnown();
        tariffs.push_back(Value::object(
            {{"id", row.id},
             {"as_planned", billOf(row.asPlanned, CostBasis::Horizon)},
             {"replanned", billOf(plan, CostBasis::Horizon)},
             {"total_cost", plan ? plan->horizon.bill.total + plan->horizon.options : null},
             {"setup_cost", plan ? plan->horizon.setups : null},
             {"gap", plan ? plan->gap : null},
             {"month", Value::object({{"as_planned", billOf(row.asPlanned, CostBasis::Month)},
                                      {"replanned", billOf(plan, CostBasis::Month)}})},
             {"cheapest_contract_kw", known != nullptr && known->curve ? known->curve->cheapest.kw : null},
             {"problem", row.problem.isEmpty() ? null : Value(row.problem)}}));
    }
    return Value::object({{"tariffs", Value::list(std::move(tariffs))},
                          {"cheapest", winnerOn(CostBasis::Horizon)},
                          {"cheapest_for_month", winnerOn(CostBasis::Month)}});
}

/// The first cell of a line is set to the left, the last is left as it is, and those between are figures.
void printAligned(const std::vector<QStringList>& lines) {
    std::vector<qsizetype> widths(lines.front().size(), 0);
    for (const QStringList& cells : lines) {
        for (int column = 0; column + 1 < cells.size(); ++column) {
            widths[column] = std::max(widths[column], cells[column].size());
        }
    }
    for (QStringList cells : lines) {
        for (int column = 0; column + 1 < cells.size(); ++column) {
            cells[column] =
                column == 0 ? cells[0].leftJustified(widths[0]) : cells[column].rightJustified(widths[column]);
        }
        if (cells.back().isEmpty()) {
            cells.removeLast();
        }
        printOut(cells.join("  "));
    }
}

void printComparison(const Comparison& comparison, CostBasis basis) {
    const QString& currency = comparison.plant->site.currency;
    std::vector<QStringList> lines{{currency, Text::tr("Energy"), Text::tr("Demand"), Text::tr("Overrun"),
                                    Text::tr("Fixed"), Text::tr("Production"), Text::tr("Total"), Text::tr("Saving"),
                                    Text::tr("Peak kW"), QString()}};
    const auto add = [&](const QString& label, const std::optional<PricedPlan>& plan, const QString& remark) {
        QStringList& cells = lines.emplace_back(QStringList{"  " + label});
        if (plan) {
            const Costs& costs = plan->on(basis);
            const Bill& bill = costs.bill;
            for (const double amount :
                 {bill.energy, bill.demand, bill.overrun, bill.fixed, costs.production(), costs.total()}) {
                cells << formatMoney(amount, {}, 0);
            }
            const std::optional<double> saving = comparison.savingOf(*plan, basis);
            cells << (saving ? formatMoney(*saving, {}, 0) : QString()) << formatNumber(bill.peakKw, 0);
        }
        cells << remark;
    };
    for (int index = 0; index < sizeOf(comparison.rows); ++index) {
        const TariffRow& row = comparison.rows[index];
        lines.push_back({index == comparison.active() ? Text::tr("%1 (active)").arg(row.name) : row.name});
        if (row.asPlanned) {
            add(Text::tr("As planned"), row.asPlanned,
                comparison.planIsValid ? QString() : Text::tr("Incomplete, or breaks rules"));
        }
        add(Text::tr("Re-planned"), row.replanned, describeState(row, currency, basis));
    }
    printOut(describeBasis(comparison, basis));
    printAligned(lines);
    printOut(describeVerdict(comparison, basis));
}

void printContracts(const Comparison& comparison) {
    QStringList lines;
    for (int index = 0; index < sizeOf(comparison.rows); ++index) {
        const TariffRow& row = comparison.rows[index];
        if (row.bestKnown() != nullptr && row.bestKnown()->curve) {
            lines << QStringLiteral("  %1: %2").arg(row.name, describeContract(comparison, index));
        }
    }
    if (!lines.isEmpty()) {
        printOut(u'\n' + Text::tr("Contracted power.") + u' ' + describeContractBasis() + u'\n' + lines.join(u'\n'));
    }
}

class CompareCommand : public Command {
public:
    const char* name() const override { return "compare"; }
    QString summary() const override { return Text::tr("Compare the tariffs, as planned and planned again for each"); }

    void declare(Arguments& arguments) override {
        arguments.text("FILE", "", file_, Text::tr("The project"), Arguments::Required);
        arguments.number("--time-limit", "SECONDS", timeLimitS_, Text::tr("For the whole command (default: 10)"));
        arguments.flag("--json", json_, Text::tr("Print one JSON object"));
    }

    ExitStatus run() override {
        QElapsedTimer clock;
        clock.start();
        const double limitS = timeLimitS_.value_or(SolveOptions().timeLimitS);
        UsageCheck usage;
        usage.requireTimeLimit(timeLimitS_);
        if (!usage.faults.empty()) {
            printFaults({}, usage.faults, {}, json_);
            return ExitBadInput;
        }
        const std::optional<OpenedProject> opened = openProject(file_, {}, json_);
        if (!opened) {
            return ExitBadInput;
        }
        if (opened->project["tariffs"].size() == 0) {
            return refuse(file_, Text::tr("The project has no tariff to compare. Add one under Tariffs."), json_);
        }
        // Each worker opens the project again, and its plan is read and checked here.
        const double openingS = static_cast<double>(clock.elapsed()) / 1000;
        CompareRunner runner;
        QEventLoop loop;
        const InterruptWatcher interrupt([&runner] { runner.stop(); });
        QObject::connect(&runner, &CompareRunner::changed, &loop, &QEventLoop::quit);
        runner.compare(opened->project, opened->schedule,
                       {.timeLimitS = std::max(limitS / 2, limitS - 5 * openingS - 0.2)});
        while (runner.isRunning()) {
            loop.exec();
        }
        return report(*runner.comparison());
    }

private:
    ExitStatus report(const Comparison& comparison) const {
        if (json_) {
            printJson(comparisonJson(comparison));
        } else {
            printComparison(comparison, CostBasis::Horizon);
            printOut({});
            printComparison(comparison, CostBasis::Month);
            printContracts(comparison);
        }
        if (leadersOf(comparison, CostBasis::Horizon).empty()) {
            printError(comparison.rows[comparison.active()].problem);
            return ExitNoPlan;
        }
        return ExitValid;
    }

    QString file_;
    std::optional<double> timeLimitS_;
    bool json_ = false;
};

} // namespace

std::unique_ptr<Command> makeCompareCommand() {
    return std::make_unique<CompareCommand>();
}

} // namespace millplan
