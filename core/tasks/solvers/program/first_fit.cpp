#include "tasks/solvers/program/first_fit.h"

namespace millplan::tasks::split {
namespace {

constexpr double noLevel = std::numeric_limits<double>::infinity();

class Filler {
public:
    Filler(const ClassProgram& program, const std::vector<int>& cellOrder, double levelKw)
        : program_(program), work_(program.work), cellOrder_(cellOrder),
          busyH_(program.classes.cells.size() * work_.machines()) {
        for (const PowerClass& powerClass : program.classes.powerClasses) {
            roomKwh_.push_back((std::min(levelKw, powerClass.limitKw) - powerClass.loadKw) *
                               sizeOf(powerClass.periods) * work_.periodH());
        }
    }

    std::optional<Allotments> fill(const std::vector<int>& taskOrder, double pricePerKwh) {
        for (const int task : taskOrder) {
            std::vector<int> modes(work_.tasks[task].endMode - work_.tasks[task].firstMode);
            std::iota(modes.begin(), modes.end(), work_.tasks[task].firstMode);
            std::ranges::sort(modes, {}, [&](int mode) {
                return (work_.modes[mode].costPerH + pricePerKwh * work_.modes[mode].powerKw) /
                       work_.modes[mode].sharePerH;
            });
            double share = work_.tasks[task].share;
            for (auto cell = cellOrder_.begin(); share > 1e-9 && cell != cellOrder_.end(); ++cell) {
                share -= place(task, modes, *cell, share);
            }
            if (share > 1e-9) {
                return std::nullopt;
            }
        }
        return std::move(allotments_);
    }

private:
    /// Returns the share that fitted.
    double place(int task, const std::vector<int>& modes, int index, double share) {
        const Cell& cell = program_.classes.cells[index];
        const Availability& now = program_.classes.availabilities[cell.availability];
        if (!std::ranges::binary_search(now.tasks, task)) {
            return 0;
        }
        double unlimitedKwh = noLevel;
        double& roomKwh = cell.powerClass ? roomKwh_[*cell.powerClass] : unlimitedKwh;
        double freeH = cell.hours;
        double done = 0;
        for (const int mode : modes) {
            const Mode& run = work_.modes[mode];
            double& busyH = busyH_[static_cast<std::size_t>(index) * work_.machines() + run.machine];
            const double hours = std::min({freeH, cell.hours - busyH, (share - done) / run.sharePerH,
                                           run.powerKw > 0 ? roomKwh / run.powerKw : noLevel});
            if (now.machineFree[run.machine] && hours > instantH) {
                allotments_.push_back({index, mode, hours});
                busyH += hours;
                freeH -= hours;
                roomKwh -= hours * run.powerKw;
                done += hours * run.sharePerH;
            }
        }
        return done;
    }

    const ClassProgram& program_;
    const OpenWork& work_;
    const std::vector<int>& cellOrder_;
    std::vector<double> busyH_;   ///< by cell and machine
    std::vector<double> roomKwh_; ///< by power class
    Allotments allotments_;
};

std::vector<int> firstNumbers(int count) {
    std::vector<int> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    return numbers;
}

} // namespace

std::optional<Allotments> firstFit(const ClassProgram& program) {
    const OpenWork& work = program.work;
    const std::vector<Cell>& cells = program.classes.cells;
    const int periods = sizeOf(work.loadKw);
    const double meanPrice = std::reduce(work.pricePerKwh.begin(), work.pricePerKwh.end()) / periods;
    const double meanLoadKw = std::reduce(work.loadKw.begin(), work.loadKw.end()) / periods;

    std::vector<int> taskOrder = firstNumbers(sizeOf(work.tasks));
    std::vector<int> cellOrder = firstNumbers(sizeOf(cells));
    std::ranges::stable_sort(taskOrder, {}, [&](int task) { return work.tasks[task].window.lengthH(); });
    std::ranges::stable_sort(cellOrder, {}, [&](int cell) { return cells[cell].pricePerKwh; });
    for (const double share : {0.2, 0.3, 0.45, 0.7}) {
        if (auto found = Filler(program, cellOrder, meanLoadKw + share * work.mostDrawKw).fill(taskOrder, meanPrice)) {
            return found;
        }
    }
    std::ranges::stable_sort(taskOrder, {}, [&](int task) { return work.tasks[task].window.toH; });
    std::ranges::stable_sort(cellOrder, {}, [&](int cell) { return cells[cell].middleH; });
    return Filler(program, cellOrder, noLevel).fill(taskOrder, meanPrice);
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
