#include "tasks/solvers/program/first_fit.h"

#include "tasks/solvers/power_charges.h"

namespace millplan::tasks::split {
namespace {

constexpr double noLevel = std::numeric_limits<double>::infinity();
constexpr double doneShare = 1e-9;

/// Adds work for as long as it fits.
class Filler {
public:
    explicit Filler(const ClassProgram& program)
        : program_(program), work_(program.work), busyH_(program.classes.cells.size() * work_.machines()),
          drawnKwh_(program.classes.powerClasses.size()), levelsKw_(drawnKwh_.size()),
          ofCell_(program.classes.cells.size()) {
        for (const OpenTask& task : work_.tasks) {
            leftShare_.push_back(task.share);
        }
    }

    /// Power stays under these levels per period, and under the limit.
    void setLevels(const std::function<double(int period)>& levelKw) {
        for (int index = 0; index < sizeOf(levelsKw_); ++index) {
            const PowerClass& powerClass = program_.classes.powerClasses[index];
            levelsKw_[index] = std::min(powerClass.limitKw, levelKw(powerClass.periods.front()));
        }
    }

    /// The column's task must be open in its cell.
    void add(const Allotment& wanted) {
        const Cell& cell = program_.classes.cells[wanted.cell];
        const Mode& mode = work_.modes[wanted.mode];
        double& busyH = busyH_[static_cast<std::size_t>(wanted.cell) * work_.machines() + mode.machine];
        double hours = std::min({wanted.hours, cell.hours - busyH, leftShare_[mode.task] / mode.sharePerH});
        if (cell.powerClass && mode.powerKw > 0) {
            const PowerClass& periods = program_.classes.powerClasses[*cell.powerClass];
            const double mostKwh =
                (levelsKw_[*cell.powerClass] - periods.loadKw) * sizeOf(periods.periods) * work_.periodH();
            hours = std::min(hours, (mostKwh - drawnKwh_[*cell.powerClass]) / mode.powerKw);
        }
        if (hours <= instantH || !program_.classes.availabilities[cell.availability].machineFree[mode.machine]) {
            return;
        }
        Allotments& present = ofCell_[wanted.cell];
        double freeH = cell.hours;
        for (const Allotment& other : present) {
            freeH -= work_.modes[other.mode].task == mode.task ? other.hours : 0;
        }
        hours = std::min(hours, freeH);
        if (hours <= instantH) {
            return;
        }
        if (const auto same = std::ranges::find(present, wanted.mode, &Allotment::mode); same != present.end()) {
            same->hours += hours;
        } else {
            present.push_back({wanted.cell, wanted.mode, hours});
        }
        busyH += hours;
        leftShare_[mode.task] -= hours * mode.sharePerH;
        if (cell.powerClass) {
            drawnKwh_[*cell.powerClass] += hours * mode.powerKw;
        }
    }

    /// Whether all the tasks got done.
    bool fill(const std::vector<int>& taskOrder, const std::vector<int>& cellOrder) {
        const double meanPrice =
            std::reduce(work_.pricePerKwh.begin(), work_.pricePerKwh.end()) / sizeOf(work_.pricePerKwh);
        for (const int task : taskOrder) {
            std::vector<int> modes(work_.tasks[task].endMode - work_.tasks[task].firstMode);
            std::iota(modes.begin(), modes.end(), work_.tasks[task].firstMode);
            std::ranges::stable_sort(modes, {}, [&](int mode) {
                return (work_.modes[mode].costPerH + meanPrice * work_.modes[mode].powerKw) /
                       work_.modes[mode].sharePerH;
            });
            for (auto cell = cellOrder.begin(); leftShare_[task] > doneShare && cell != cellOrder.end(); ++cell) {
                const Availability& now = program_.classes.availabilities[program_.classes.cells[*cell].availability];
                if (std::ranges::binary_search(now.tasks, task)) {
                    for (const int mode : modes) {
                        add({*cell, mode, noLevel});
                    }
                }
            }
        }
        return std::ranges::all_of(leftShare_, [](double share) { return share < shareTolerance / 10; });
    }

    Allotments allotments() const {
        Allotments all;
        for (const Allotments& some : ofCell_) {
            all.insert(all.end(), some.begin(), some.end());
        }
        return all;
    }

private:
    const ClassProgram& program_;
    const OpenWork& work_;
    std::vector<double> busyH_;    ///< by cell and machine
    std::vector<double> drawnKwh_; ///< by power class
    std::vector<double> levelsKw_; ///< by power class
    std::vector<double> leftShare_;
    std::vector<Allotments> ofCell_;
};

template <typename Key>
std::vector<int> orderBy(int count, Key key) {
    std::vector<int> order(count);
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, key);
    return order;
}

std::vector<int> mostPressedFirst(const OpenWork& work) {
    return orderBy(sizeOf(work.tasks), [&](int task) { return work.tasks[task].window.lengthH(); });
}

} // namespace

std::optional<Allotments> firstFit(const ClassProgram& program) {
    const OpenWork& work = program.work;
    const std::vector<Cell>& cells = program.classes.cells;
    const double meanLoadKw = std::reduce(work.loadKw.begin(), work.loadKw.end()) / sizeOf(work.loadKw);
    const std::vector<int> cheapestFirst = orderBy(sizeOf(cells), [&](int cell) { return cells[cell].pricePerKwh; });
    for (const double share : {0.2, 0.3, 0.45, 0.7}) {
        Filler filler(program);
        filler.setLevels([&](int) { return meanLoadKw + share * work.mostDrawKw; });
        if (filler.fill(mostPressedFirst(work), cheapestFirst)) {
            return filler.allotments();
        }
    }
    Filler filler(program);
    filler.setLevels([](int) { return noLevel; });
    const bool fits = filler.fill(orderBy(sizeOf(work.tasks), [&](int task) { return work.tasks[task].window.toH; }),
                                  orderBy(sizeOf(cells), [&](int cell) { return cells[cell].middleH; }));
    return fits ? std::optional(filler.allotments()) : std::nullopt;
}

std::optional<Allotments> mended(const ClassProgram& program, const Allotments& rough, const Prices& prices) {
    const std::vector<Cell>& cells = program.classes.cells;
    const std::vector<double> paidKw = paidLevelsKw(*program.work.site, program.evenPowerKw(rough));
    Filler filler(program);
    filler.setLevels([&](int period) { return paidKw[period]; });
    // A rough solution has a little of everything. Its larger parts go in as given, then into any room that is left.
    const auto shareOf = [&](const Allotment& column) { return column.hours / cells[column.cell].hours; };
    const std::vector<int> surestFirst = orderBy(sizeOf(rough), [&](int index) { return -shareOf(rough[index]); });
    for (const bool stretches : {false, true}) {
        for (const int index : surestFirst) {
            if (stretches || shareOf(rough[index]) > 0.1) {
                filler.add({rough[index].cell, rough[index].mode, stretches ? noLevel : rough[index].hours});
            }
        }
    }
    const std::vector<int> cheapestFirst = orderBy(
        sizeOf(cells), [&](int cell) { return cells[cell].pricePerKwh + program.scarcityPerKwh(cells[cell], prices); });
    for (const double share : {0.0, 0.002, 0.02, 1.0}) {
        filler.setLevels([&](int period) { return paidKw[period] + share * program.work.mostDrawKw; });
        if (filler.fill(mostPressedFirst(program.work), cheapestFirst)) {
            return filler.allotments();
        }
    }
    return std::nullopt;
}

Prices lonePrices(const ClassProgram& program) {
    const OpenWork& work = program.work;
    const Calendar& calendar = work.site->calendar;
    Prices prices = program.zeroPrices();
    for (int index = 0; index < sizeOf(work.tasks); ++index) {
        const OpenTask& task = work.tasks[index];
        if (task.share > 0) {
            const double leastPrice =
                *std::min_element(work.pricePerKwh.begin() + calendar.periodAt(task.window.fromH),
                                  work.pricePerKwh.begin() + calendar.periodAt(task.window.toH) + 1);
            prices.task[index] = noLevel;
            for (const Mode& mode : std::span(work.modes).subspan(task.firstMode, task.endMode - task.firstMode)) {
                prices.task[index] =
                    std::min(prices.task[index], (mode.costPerH + leastPrice * mode.powerKw) / mode.sharePerH);
            }
        }
    }
    return prices;
}

} // namespace millplan::tasks::split
