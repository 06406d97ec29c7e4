// How storage bars are judged.

#include "plant/section_rules.h"
#include "plant/text.h"
#include "storage/storage_model.h"

namespace millplan::storage {
namespace {

/// Calls `report` for each longest stretch of periods over which `keyAt` gives one and the same value.
template <typename KeyAt, typename Report>
void forEachStretch(PeriodRange range, const KeyAt& keyAt, const Report& report) {
    for (int first = range.first; first < range.end;) {
        const auto key = keyAt(first);
        int end = first + 1;
        while (end < range.end && keyAt(end) == key) {
            ++end;
        }
        report(key, PeriodRange{first, end});
        first = end;
    }
}

/// One product's bars laid onto its feeders and periods.
class ProductJudge {
public:
    ProductJudge(const StorageModel& model, const Site& site, std::span<const Bar> bars, int product,
                 std::vector<Violation>& violations)
        : site_(site), bars_(bars), item_(model.items()[product]), product_(model.products()[product]),
          use_(model.useFor(product, site.calendar, bars)), violations_(violations),
          checker_(Section::Storage, site, model.items(), bars, violations) {}

    void checkPlace(int bar) {
        const PeriodRange run = checker_.wholePeriods(bar);
        const std::optional<int> feeder = product_.feederOn(bars_[bar].machine);
        if (!feeder) {
            checker_.wrongMachine(bar);
            return;
        }
        forEachStretch(
            run, [&](int period) { return use_[*feeder][period]; },
            [&](Use use, PeriodRange stretch) {
                if (const QString sentence = whyNotFree(use, bar); !sentence.isEmpty()) {
                    report(bar, stretch, sentence.arg(item_.name, nameOf(*feeder), describe(stretch)));
                }
            });
    }

    /// Checks the priorities, and gives the output in each period.
    std::vector<double> checkPriorities(const std::vector<int>& own) {
        const int periods = site_.calendar.periods();
        std::vector<double> output(periods, 0.0);
        std::vector<std::optional<int>> firstIdle(periods);
        for (int feeder = 0; feeder < sizeOf(product_.feeders); ++feeder) {
            std::vector<char> runs(periods, 0);
            for (const int bar : own) {
                if (bars_[bar].machine != product_.feeders[feeder].machine) {
                    continue;
                }
                const PeriodRange run = periodsOf(site_.calendar, bars_[bar]);
                std::fill_n(runs.begin() + run.first, run.size(), 1);
                forEachStretch(
                    run, [&](int period) { return firstIdle[period]; },
                    [&](std::optional<int> idle, PeriodRange stretch) {
                        if (idle) {
                            report(bar, stretch,
                                   Text::tr("%1 runs on %2 during %3, while %4 has a higher priority and stands idle.")
                                       .arg(item_.name, nameOf(feeder), describe(stretch), nameOf(*idle)));
                        }
                    });
            }
            for (int period = 0; period < periods; ++period) {
                if (runs[period] != 0) {
                    output[period] += product_.feeders[feeder].output[period];
                } else if (use_[feeder][period] == Use::Free && !firstIdle[period]) {
                    firstIdle[period] = feeder;
                }
            }
        }
        return output;
    }

    const RuleChecker& checker() const { return checker_; }

private:
    /// Empty where the machine is free, or where the rules common to all sections report the bar already.
    QString whyNotFree(Use use, int bar) const {
        const Machine& machine = site_.machines[bars_[bar].machine];
        if (use == Use::NoOutput) {
            return Text::tr("%1 runs on %2 during %3, when that machine's output is 0.");
        }
        if (use == Use::Changeover) {
            return Text::tr("%1 runs on %2 during %3, which leaves too little time for the changeover to or from "
                            "another product.");
        }
        if (use == Use::Down && !machine.isDown(bars_[bar].startH, bars_[bar].endH)) {
            return Text::tr("%1 runs on %2 during %3, when that machine is down for part of the time.");
        }
        return {};
    }

    const QString& nameOf(int feeder) const { return site_.machines[product_.feeders[feeder].machine].name; }
    Interval hoursOf(PeriodRange range) const {
        return {site_.calendar.startOf(range.first), site_.calendar.startOf(range.end)};
    }
    QString describe(PeriodRange range) const {
        return site_.calendar.describe(hoursOf(range).fromH, hoursOf(range).toH);
    }
    void report(int bar, PeriodRange stretch, const QString& message) {
        violations_.push_back({Section::Storage, item_.id, message, hoursOf(stretch), {bar}});
    }

    const Site& site_;
    std::span<const Bar> bars_;
    const Item& item_;
    const Product& product_;
    std::vector<std::vector<Use>> use_;
    std::vector<Violation>& violations_;
    RuleChecker checker_;
};

} // namespace

std::vector<Violation> StorageModel::misplaced(const Site& site, std::span<const Bar> bars) const {
    std::vector<Violation> violations;
    const std::vector<std::vector<int>> byProduct = barsByItem(bars, sizeOf(products_));
    for (int product = 0; product < sizeOf(products_); ++product) {
        ProductJudge judge(*this, site, bars, product, violations);
        for (const int bar : byProduct[product]) {
            judge.checkPlace(bar);
        }
    }
    return violations;
}

SectionEvaluation StorageModel::evaluate(const Site& site, std::span<const Bar> bars) const {
    SectionEvaluation evaluation;
    const std::vector<std::vector<int>> byProduct = barsByItem(bars, sizeOf(products_));
    for (int index = 0; index < sizeOf(products_); ++index) {
        ProductJudge judge(*this, site, bars, index, evaluation.violations);
        for (const int bar : byProduct[index]) {
            judge.checkPlace(bar);
        }
        const std::vector<double> output = judge.checkPriorities(byProduct[index]);

        const Product& product = products_[index];
        const Item& item = items_[index];
        LevelTrace trace{item.id, item.name, product.unit, item.path, product.min, product.max, {product.initial}};
        trace.levels.reserve(output.size() + 1);
        for (int period = 0; period < sizeOf(output); ++period) {
            const double gain = output[period] - product.outflow[period];
            evaluation.objective += gain * gain;
            trace.levels.push_back(trace.levels.back() + gain);
        }
        judge.checker().withinBounds(trace);
        evaluation.levels.push_back(std::move(trace));
    }
    return evaluation;
}

} // namespace millplan::storage
