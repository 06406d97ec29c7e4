#include "rolls/solvers/machine_prices.h"

#include <cmath>
#include <map>

namespace millplan::rolls {
namespace {

constexpr double unaffordable = std::numeric_limits<double>::infinity();
constexpr double mostOverbooking = 10;
constexpr double leastPrice = 1e-6; // from which a price can still recover

/// When each operation's roll can be there at the earliest.
std::vector<Time> earliestArrivals(const Shop& shop) {
    const std::vector<Time> ends = shop.earliestEnds();
    std::vector<Time> arrivals(ends.size());
    for (int index = 0; index < shop.size(); ++index) {
        arrivals[index] = std::max<Time>(0, shop.operations[index].release);
        for (const int other : shop.operations[index].before) {
            arrivals[index] = std::max(arrivals[index], ends[other] + shop.operations[other].wait);
        }
    }
    return arrivals;
}

/// For each machine, the first one that is like it in availability and for every operation.
std::vector<int> firstAlike(const Shop& shop) {
    std::vector<std::vector<Time>> traits(shop.machines.size());
    for (int machine = 0; machine < sizeOf(traits); ++machine) {
        traits[machine] = {shop.machines[machine].firstUp(), shop.machines[machine].hasBreaks() ? machine + 1 : 0};
    }
    for (int index = 0; index < shop.size(); ++index) {
        for (const Choice& choice : shop.operations[index].choices) {
            traits[choice.machine].insert(traits[choice.machine].end(), {index, choice.length});
        }
    }
    std::map<std::vector<Time>, int> firstWith;
    std::vector<int> first(traits.size());
    for (int machine = 0; machine < sizeOf(traits); ++machine) {
        first[machine] = firstWith.try_emplace(std::move(traits[machine]), machine).first->second;
    }
    return first;
}

} // namespace

Time MachinePrices::cellFor(const Shop& shop, double goal, double most) {
    const std::vector<Time> arrivals = earliestArrivals(shop);
    const std::vector<Time> latest = shop.latestEndsFor(goal);
    const std::vector<int> alike = firstAlike(shop);
    double starts = static_cast<double>(std::ranges::max(latest)) * sizeOf(shop.machines);
    for (int index = 0; index < shop.size(); ++index) {
        for (const Choice& choice : shop.operations[index].choices) {
            starts +=
                alike[choice.machine] == choice.machine ? static_cast<double>(latest[index] - arrivals[index]) : 0;
        }
    }
    return static_cast<Time>(std::clamp(std::ceil(starts / most), 1.0, static_cast<double>(never)));
}

MachinePrices::MachinePrices(const Shop& shop, double leastGoal, Time cell)
    : shop_(shop), cell_(cell),
      cells_(static_cast<int>(std::max<Time>(0, std::ranges::max(shop.latestEndsFor(leastGoal))) / cell) + 2),
      steps_(shop.size()) {
    findPools();
}

void MachinePrices::findPools() {
    const std::vector<int> alike = firstAlike(shop_);
    for (int machine = 0; machine < sizeOf(alike); ++machine) {
        if (alike[machine] == machine) {
            pools_.push_back({machine});
        }
        poolOf_.push_back(alike[machine] == machine ? sizeOf(pools_) - 1 : poolOf_[alike[machine]]);
        ++pools_[poolOf_.back()].count;
    }
    for (Pool& pool : pools_) {
        // With starts and lengths rounded down, an operation holds a cell only if it runs in the cell's last tick.
        for (int cell = 0; cell < cells_; ++cell) {
            const Time tick = (cell + 1) * cell_ - 1;
            pool.capacity.push_back(shop_.machines[pool.machine].earliestStart(tick, 1) == tick ? pool.count : 0);
        }
        pool.prices.assign(cells_, 1);
        pool.worth.resize(cells_ + 1);
    }
}

void MachinePrices::aimAt(double goal) {
    const std::vector<Time> arrivals = earliestArrivals(shop_);
    const std::vector<Time> latest = shop_.latestEndsFor(goal);
    work_ = cells_ * sizeOf(pools_);
    for (int index = 0; index < shop_.size(); ++index) {
        const Operation& operation = shop_.operations[index];
        Step& step = steps_[index] = {static_cast<int>(std::min<Time>(arrivals[index] / cell_, cells_))};
        int reach = 1;
        for (const auto& [machine, length] : operation.choices) {
            const Availability& availability = shop_.machines[machine];
            const Time lastStart = availability.latestStart(latest[index], length);
            if (pools_[poolOf_[machine]].machine != machine || lastStart < arrivals[index]) {
                continue;
            }
            const Time lag = shop_.isContinued(index) ? length + operation.wait : 0;
            Way way{poolOf_[machine], static_cast<int>(length / cell_),
                    static_cast<int>(std::clamp<Time>(lag / cell_, 0, cells_)), static_cast<int>(lastStart / cell_)};
            if (availability.hasBreaks() || availability.firstUp() > arrivals[index]) {
                for (int start = step.firstStart; start <= way.lastStart; ++start) {
                    const bool fits = availability.earliestStart(start * cell_, length) < (start + 1) * cell_;
                    way.barred.push_back(fits ? 0 : unaffordable);
                }
            }
            reach = std::max(reach, way.lastStart + way.lag + 1 - step.firstStart);
            work_ += way.lastStart + 1 - step.firstStart;
            step.ways.push_back(std::move(way));
        }
        step.cheapest.resize(reach);
    }
}

std::span<const double> MachinePrices::costsBefore(int operation) {
    const Step& step = steps_[operation];
    if (!shop_.operations[operation].continues) {
        before_.assign(step.cheapest.size(), 0);
        return before_;
    }
    const Step& previous = steps_[operation - 1];
    const std::span<const double> known =
        std::span(previous.cheapest)
            .subspan(std::min(step.firstStart - previous.firstStart, sizeOf(previous.cheapest) - 1));
    before_.assign(known.begin(), known.end());
    before_.resize(std::max(before_.size(), step.cheapest.size()), known.back());
    return before_;
}

void MachinePrices::findCheapest(int operation) {
    Step& step = steps_[operation];
    const double* const before = costsBefore(operation).data();
    std::ranges::fill(step.cheapest, unaffordable);
    for (const Way& way : step.ways) {
        const double* const worth = &pools_[way.pool].worth[step.firstStart];
        const double* const worthAtEnd = worth + way.length;
        double* const cheapest = &step.cheapest[way.lag];
        const int starts = way.lastStart + 1 - step.firstStart;
        if (way.barred.empty()) {
            for (int at = 0; at < starts; ++at) {
                cheapest[at] = std::min(cheapest[at], before[at] + worthAtEnd[at] - worth[at]);
            }
        } else {
            for (int at = 0; at < starts; ++at) {
                cheapest[at] = std::min(cheapest[at], before[at] + worthAtEnd[at] - worth[at] + way.barred[at]);
            }
        }
    }
    double least = unaffordable;
    for (double& cost : step.cheapest) {
        cost = least = std::min(least, cost);
    }
}

// Follows the cheapest way back from the job's last step.
void MachinePrices::book(int last) {
    int by = steps_[last].firstStart + sizeOf(steps_[last].cheapest); // the next step starts in this cell
    for (int operation = last;; --operation) {
        const Step& step = steps_[operation];
        const bool isFirst = !shop_.operations[operation].continues;
        const double cost = step.cheapest[std::min(by - step.firstStart, sizeOf(step.cheapest) - 1)];
        const auto ready =
            static_cast<int>(std::ranges::lower_bound(step.cheapest, cost, std::greater<>()) - step.cheapest.begin());
        const Way* chosen = nullptr;
        double least = unaffordable;
        for (const Way& way : step.ways) {
            const int start = step.firstStart + ready - way.lag;
            if (start < step.firstStart || start > way.lastStart) {
                continue;
            }
            const std::vector<double>& worth = pools_[way.pool].worth;
            double paid =
                worth[start + way.length] - worth[start] + (way.barred.empty() ? 0 : way.barred[ready - way.lag]);
            if (!isFirst) {
                const Step& previous = steps_[operation - 1];
                paid += previous.cheapest[std::min(start - previous.firstStart, sizeOf(previous.cheapest) - 1)];
            }
            if (paid < least) {
                least = paid;
                chosen = &way;
            }
        }
        if (!chosen) {
            return;
        }
        by = step.firstStart + ready - chosen->lag;
        pools_[chosen->pool].booked[by] += 1;
        pools_[chosen->pool].booked[by + chosen->length] -= 1;
        if (isFirst) {
            return;
        }
    }
}

double MachinePrices::adjust(double rate) {
    double worth = 0;
    for (Pool& pool : pools_) {
        for (int cell = 0; cell < cells_; ++cell) {
            pool.worth[cell + 1] = pool.worth[cell] + pool.prices[cell];
            worth += pool.prices[cell] * pool.capacity[cell];
        }
        pool.booked.assign(cells_ + 1, 0);
    }
    double paid = 0;
    for (int index = 0; index < shop_.size(); ++index) {
        findCheapest(index);
        if (!shop_.isContinued(index)) {
            paid += steps_[index].cheapest.back();
            book(index);
        }
    }
    const double scale = cells_ / std::max(worth, 1e-300); // all machines together are worth 1 a cell
    for (Pool& pool : pools_) {
        double booked = 0;
        for (int cell = 0; cell < cells_; ++cell) {
            booked += pool.booked[cell];
            const double overbooking = std::min(booked / pool.count, mostOverbooking) - 1;
            pool.prices[cell] = std::max(pool.prices[cell] * scale * std::exp(rate * overbooking), leastPrice);
        }
    }
    return paid / worth;
}

} // namespace millplan::rolls
