#include "storage/tracking.h"

#include "plant/text.h"
#include "storage/choices.h"

namespace millplan::storage {
namespace {

bool isCloser(const Product& product, double planned, double level, double rival) {
    const double tie = 1e-9 * std::max(1.0, std::abs(planned));
    if (const double worse = breachOf(product, level) - breachOf(product, rival); std::abs(worse) > tie) {
        return worse < 0;
    }
    if (const double further = std::abs(level - planned) - std::abs(rival - planned); std::abs(further) > tie) {
        return further < 0;
    }
    const auto room = [&product](double at) { return std::min(product.max - at, at - product.min); }; // (23)
    return room(level) > room(rival) + tie;
}

std::vector<double> outflowWith(const Product& product, const std::vector<double>& real) {
    std::vector<double> outflow = product.outflow;
    std::copy_n(real.begin(), std::min(real.size(), outflow.size()), outflow.begin());
    return outflow;
}

/// The first period of the range that ends out of bounds. `sentence` takes name, level, time and both bounds.
void noteFirstBreach(const Schedule& schedule, int index, const TrackedProduct& tracked, PeriodRange range,
                     const QString& sentence, std::vector<Violation>& violations) {
    const Product& product = storageOf(*schedule.plant).products()[index];
    const Item& item = storageOf(*schedule.plant).items()[index];
    const Calendar& calendar = schedule.plant->site.calendar;
    for (int period = range.first; period < range.end; ++period) {
        if (const double level = tracked.periods[period].level; breachOf(product, level) > 0) {
            const Interval when{calendar.startOf(period), calendar.startOf(period + 1)};
            violations.push_back({Section::Storage, item.id,
                                  sentence.arg(item.name, product.describe(level), calendar.describe(when.toH),
                                               product.describe(product.min), product.describe(product.max)),
                                  when});
            return;
        }
    }
}

} // namespace

const StorageModel& storageOf(const Plant& plant) {
    return static_cast<const StorageModel&>(plant.model(Section::Storage));
}

Tracking track(const Schedule& schedule, const RealOutflows& real) {
    const StorageModel& model = storageOf(*schedule.plant);
    const Calendar& calendar = schedule.plant->site.calendar;
    Tracking tracking;
    tracking.bars = schedule.plan.barsOf(Section::Storage);
    std::erase_if(tracking.bars, [](const Bar& bar) { return !bar.pinned; });
    for (int index = 0; index < sizeOf(model.products()); ++index) {
        const Choices choices(model, calendar, index, tracking.bars);
        const Product& product = choices.product();
        const std::vector<double>& planned = schedule.evaluation.sections[Section::Storage]->levels[index].levels;
        const std::vector<double> outflow = outflowWith(product, real[index]);
        TrackedProduct tracked{std::min(sizeOf(real[index]), calendar.periods()), {}};
        Counts counts;
        double level = product.initial;
        for (int period = 0; period < calendar.periods(); ++period) {
            const auto levelWith = [&](int count) { return level + choices.output(period, count) - outflow[period]; };
            int best = choices.least(period);
            for (int count = best + 1; count <= choices.most(period); ++count) {
                best = isCloser(product, planned[period + 1], levelWith(count), levelWith(best)) ? count : best;
            }
            level = levelWith(best);
            counts.push_back(best);
            tracked.periods.push_back({{}, level, planned[period + 1]});
            for (const int feeder : choices.free(period).first(best)) {
                tracked.periods.back().machines.push_back(product.feeders[feeder].machine);
            }
        }
        std::ranges::copy(choices.barsFor(counts), std::back_inserter(tracking.bars));
        noteFirstBreach(schedule, index, tracked, {0, tracked.measured},
                        Text::tr("%1 reaches %2 by %3: no number of machines keeps it between %4 and %5."),
                        tracking.breaches);
        noteFirstBreach(schedule, index, tracked, {tracked.measured, calendar.periods()},
                        Text::tr("With the planned outflow from here on, %1 would reach %2 by %3, outside its bounds "
                                 "of %4 and %5. Plan again with the real outflows."),
                        tracking.risks);
        tracking.products.push_back(std::move(tracked));
    }
    return tracking;
}

RealOutflows realOutflowsOf(const Plant& plant) {
    RealOutflows real;
    for (const Product& product : storageOf(plant).products()) {
        real.push_back(product.realOutflow);
    }
    return real;
}

Value withRealOutflows(const Value& project, const Plant& plant, const RealOutflows& real) {
    Value changed = project;
    for (int index = 0; index < sizeOf(real); ++index) {
        if (real[index] == storageOf(plant).products()[index].realOutflow) {
            continue;
        }
        const Path path = storageOf(plant).items()[index].path / "real_outflows";
        Value::List entries;
        for (int period = 0; period < sizeOf(real[index]); ++period) {
            // An entry that stays keeps its unknown keys.
            const Value& old = project.at(path)[period];
            const double fromH = plant.site.calendar.startOf(period);
            const Value entry = old["from_h"] == Value(fromH) ? old : Value::object({{"from_h", fromH}});
            entries.push_back(entry.with({"amount"}, real[index][period]));
        }
        changed = changed.with(path, entries.empty() ? Value() : Value::list(std::move(entries)));
    }
    return changed;
}

Value withTracking(const Value& project, const Schedule& schedule, const RealOutflows& real, const Tracking& tracking) {
    const StorageModel& model = storageOf(*schedule.plant);
    Bars bars = schedule.plan.bars;
    std::erase_if(bars, [](const Bar& bar) { return bar.section == Section::Storage; });
    std::ranges::copy(tracking.bars, std::back_inserter(bars));
    Value changed = withBars(withRealOutflows(project, *schedule.plant, real), *schedule.plant, bars);
    for (int index = 0; index < sizeOf(real); ++index) {
        if (!real[index].empty()) {
            changed = changed.with(model.items()[index].path / "outflow",
                                   Value::numbers(outflowWith(model.products()[index], real[index])));
        }
    }
    return changed;
}

QString describeMachines(const Site& site, const std::vector<int>& machines) {
    QStringList names;
    for (const int machine : machines) {
        names << site.machines[machine].name;
    }
    return names.isEmpty() ? Text::tr("no machine") : names.join(", ");
}

QString describeNext(const Schedule& schedule, const Tracking& tracking, int product) {
    const Site& site = schedule.plant->site;
    const QString& name = storageOf(*schedule.plant).items()[product].name;
    const TrackedProduct& tracked = tracking.products[product];
    if (tracked.measured == site.calendar.periods()) {
        return Text::tr("%1: every period has its real outflow.").arg(name);
    }
    return Text::tr("%1: next, %2, run %3.")
        .arg(name,
             site.calendar.describe(site.calendar.startOf(tracked.measured),
                                    site.calendar.startOf(tracked.measured + 1)),
             describeMachines(site, tracked.periods[tracked.measured].machines));
}

} // namespace millplan::storage
