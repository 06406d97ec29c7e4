#include "storage/storage_model.h"

#include "plant/section_rules.h"
#include "plant/text.h"

#include <set>

namespace millplan::storage {
namespace {

Feeder readFeeder(const Value& entry, const Site& site) {
    const Calendar& calendar = site.calendar;
    Feeder feeder{.machine = site.machineIndex.value(entry["machine"].text()),
                  .output = entry["output"].series(calendar.periods()),
                  .powerKw = entry["power_kw"].number(),
                  .use = std::vector<Use>(calendar.periods(), Use::Free)};
    const Machine& machine = site.machines[feeder.machine];
    for (int period = 0; period < calendar.periods(); ++period) {
        if (machine.isDown(calendar.startOf(period), calendar.startOf(period + 1))) {
            feeder.use[period] = Use::Down;
        } else if (feeder.output[period] <= 0) {
            feeder.use[period] = Use::NoOutput;
        }
    }
    return feeder;
}

std::vector<double> readRealOutflow(const Value& entries, const Calendar& calendar) {
    std::map<int, double> byPeriod;
    for (const Value& entry : entries.items()) {
        if (const double hours = entry["from_h"].number() + timeToleranceH; hours >= 0 && hours < calendar.endH()) {
            byPeriod[calendar.periodAt(hours)] += entry["amount"].number();
        }
    }
    std::vector<double> outflow;
    for (auto next = byPeriod.begin(); next != byPeriod.end() && next->first == sizeOf(outflow); ++next) {
        outflow.push_back(next->second);
    }
    return outflow;
}

} // namespace

std::optional<int> Product::feederOn(int machine) const {
    const auto found = std::ranges::find(feeders, machine, &Feeder::machine);
    return found == feeders.end() ? std::nullopt : std::optional(static_cast<int>(found - feeders.begin()));
}

QString Product::describe(double amount) const {
    return unit.isEmpty() ? formatNumber(amount) : formatNumber(amount) + ' ' + unit;
}

PeriodRange periodsOf(const Calendar& calendar, const Bar& bar) {
    const int first = calendar.nearestBorder(bar.startH);
    return {first, std::max(first, calendar.nearestBorder(bar.endH))};
}

StorageModel::StorageModel(const Value& section, const Site& site) {
    const int periods = site.calendar.periods();
    QHash<QString, int> productIndex;
    for (const Value& entity : section["products"].items()) {
        productIndex.insert(entity["id"].text(), sizeOf(items_));
        items_.push_back(readItem(entity, {"storage", "products", sizeOf(items_)}));
        items_.back().releaseH = items_.back().dueH = std::nullopt;
        Product product{.unit = entity["unit"].text(),
                        .initial = entity["initial"].number(),
                        .min = entity["min"].number(),
                        .max = entity["max"].number(),
                        .outflow = entity["outflow"].series(periods),
                        .realOutflow = readRealOutflow(entity["real_outflows"], site.calendar),
                        .feeders = {}};
        for (const Value& entry : entity["machines"].items()) {
            product.feeders.push_back(readFeeder(entry, site));
        }
        products_.push_back(std::move(product));
    }
    for (const Value& entry : section["changeovers"].items()) {
        changeovers_[{site.machineIndex.value(entry["machine"].text()), productIndex.value(entry["from"].text()),
                      productIndex.value(entry["to"].text())}] =
            static_cast<int>(std::min<double>(entry["periods"].number(), periods));
    }
}

int StorageModel::changeover(int machine, int from, int to) const {
    const auto found = changeovers_.find({machine, from, to});
    return found == changeovers_.end() ? 0 : found->second;
}

std::vector<std::vector<Use>> StorageModel::useFor(int product, const Calendar& calendar,
                                                   std::span<const Bar> bars) const {
    const Product& own = products_[product];
    std::vector<std::vector<Use>> use;
    use.reserve(own.feeders.size());
    for (const Feeder& feeder : own.feeders) {
        use.push_back(feeder.use);
    }
    for (const Bar& bar : bars) {
        if (bar.item == product || (bar.item > product && !bar.pinned)) {
            continue;
        }
        const std::optional<int> feeder = own.feederOn(bar.machine);
        const PeriodRange run = periodsOf(calendar, bar);
        if (!feeder || run.size() == 0) {
            continue;
        }
        const int first = std::max(0, run.first - changeover(bar.machine, product, bar.item));
        const int end = std::min(calendar.periods(), run.end + changeover(bar.machine, bar.item, product));
        for (int period = first; period < end; ++period) {
            Use& cell = use[*feeder][period];
            if (period >= run.first && period < run.end) {
                cell = Use::OtherProduct;
            } else if (cell == Use::Free) {
                cell = Use::Changeover;
            }
        }
    }
    return use;
}

std::vector<int> StorageModel::machines() const {
    std::set<int> used;
    for (const Product& product : products_) {
        for (const Feeder& feeder : product.feeders) {
            used.insert(feeder.machine);
        }
    }
    return {used.begin(), used.end()};
}

double StorageModel::powerKw(const Bar& bar) const {
    const Product& product = products_[bar.item];
    return product.feeders.empty() ? 0 : product.feeders[product.feederOn(bar.machine).value_or(0)].powerKw;
}

QString StorageModel::describeObjective(const Site& site, double objective) const {
    const double changes = static_cast<double>(site.calendar.periods()) * std::max(1, sizeOf(products_));
    const double typical = std::sqrt(std::max(0.0, objective) / changes);
    const bool oneUnit = !products_.empty() && std::ranges::all_of(products_, [this](const Product& product) {
        return product.unit == products_.front().unit;
    });
    return Text::tr("Level swings by %1 a period")
        .arg(oneUnit ? products_.front().describe(typical) : formatNumber(typical));
}

BarLook StorageModel::look(const Site& site, const Bar& bar) const {
    const Product& product = products_[bar.item];
    BarLook look{.label = items_[bar.item].name, .details = {}};
    if (const std::optional<int> feeder = product.feederOn(bar.machine)) {
        const PeriodRange run = periodsOf(site.calendar, bar);
        const auto output = product.feeders[*feeder].output.begin();
        look.details
            << Text::tr("Makes %1").arg(product.describe(std::accumulate(output + run.first, output + run.end, 0.0)))
            << Text::tr("Priority %1 of %2").arg(*feeder + 1).arg(sizeOf(product.feeders));
    }
    return look;
}

BarRules StorageModel::rules(const Bar& /*bar*/) const {
    return {.wholePeriods = true};
}

std::optional<double> StorageModel::lengthOn(const Bar& bar, int machine) const {
    return products_[bar.item].feederOn(machine) ? std::optional(bar.lengthH()) : std::nullopt;
}

Bars StorageModel::placeable(const Site& site, std::span<const Bar> bars) const {
    const Calendar& calendar = site.calendar;
    Bars typical;
    for (int product = 0; product < sizeOf(products_); ++product) {
        const std::vector<Feeder>& feeders = products_[product].feeders;
        if (feeders.empty()) {
            continue;
        }
        std::vector<std::vector<Use>> use = useFor(product, calendar, bars);
        for (const Bar& bar : bars) {
            if (const std::optional<int> feeder = products_[product].feederOn(bar.machine)) {
                const PeriodRange run = periodsOf(calendar, bar);
                std::fill_n(use[*feeder].begin() + run.first, run.size(), Use::OtherProduct);
            }
        }
        // The first period with an idle machine, and the idle machine next in priority there.
        int bestFeeder = 0;
        int bestPeriod = calendar.periods();
        for (int feeder = 0; feeder < sizeOf(feeders); ++feeder) {
            const int period = static_cast<int>(std::ranges::find(use[feeder], Use::Free) - use[feeder].begin());
            if (period < bestPeriod) {
                bestFeeder = feeder;
                bestPeriod = period;
            }
        }
        bestPeriod %= calendar.periods();
        typical.push_back({.section = Section::Storage,
                           .item = product,
                           .machine = feeders[bestFeeder].machine,
                           .startH = calendar.startOf(bestPeriod),
                           .endH = calendar.startOf(bestPeriod + 1)});
    }
    return typical;
}

} // namespace millplan::storage
