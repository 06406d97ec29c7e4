#include "tasks/solvers/open_work.h"

#include "tasks/tasks_model.h"

namespace millplan::tasks::split {
namespace {

double mostDrawOf(const std::vector<Mode>& modes, int tasks, int machines) {
    std::vector<double> byTask(tasks);
    std::vector<double> byMachine(machines);
    for (const Mode& mode : modes) {
        byTask[mode.task] = std::max(byTask[mode.task], mode.powerKw);
        byMachine[mode.machine] = std::max(byMachine[mode.machine], mode.powerKw);
    }
    return std::min(std::reduce(byTask.begin(), byTask.end()), std::reduce(byMachine.begin(), byMachine.end()));
}

} // namespace

OpenWork::OpenWork(const SolveRequest& request)
    : site(&request.site), pins(request.pins), loadKw(request.otherLoadKw), limitKw(request.site.maxKw),
      pricePerKwh(request.site.tariff().pricePerKwh) {
    const auto& model = static_cast<const TasksModel&>(request.model);
    for (const Machine& machine : site->machines) {
        blocked.push_back(machine.downtime);
    }
    for (const Task& task : model.tasks()) {
        tasks.push_back({.share = 1, .window = {task.releaseH, task.dueH}});
    }
    for (const Bar& pin : pins) {
        const double share = model.shareOf(pin);
        tasks[pin.item].share -= share;
        tasks[pin.item].pinned.push_back({pin.startH, pin.endH});
        blocked[pin.machine].push_back({pin.startH, pin.endH});
        addPower(loadKw, periodH(), pin.startH, pin.endH, model.powerKw(pin));
        if (const Option* option = model.tasks()[pin.item].optionOn(pin.machine)) {
            pinsCost += share * option->cost;
        }
    }
    for (auto& intervals : blocked) {
        intervals = merged(std::move(intervals));
    }
    for (int period = 0; period < sizeOf(loadKw); ++period) {
        limitKw[period] = std::max(limitKw[period], loadKw[period]);
    }

    for (int index = 0; index < sizeOf(tasks); ++index) {
        OpenTask& task = tasks[index];
        const std::vector<Option>& options = model.tasks()[index].options;
        task.pinned = merged(std::move(task.pinned));
        task.share = task.share < shareTolerance ? 0 : task.share;
        task.fastestH = std::ranges::min(options, {}, &Option::durationH).durationH;
        task.firstMode = sizeOf(modes);
        for (int option = 0; task.share > 0 && option < sizeOf(options); ++option) {
            const Option& given = options[option];
            modes.push_back(
                {index, option, given.machine, 1 / given.durationH, given.cost / given.durationH, given.powerKw});
        }
        task.endMode = sizeOf(modes);
    }
    mostDrawKw = mostDrawOf(modes, sizeOf(tasks), machines());
}

double OpenWork::fastestH() const {
    return std::accumulate(tasks.begin(), tasks.end(), 0.0,
                           [](double sum, const OpenTask& task) { return sum + task.share * task.fastestH; });
}

std::vector<double> OpenWork::powerKw(std::span<const Run> runs) const {
    std::vector<double> power = loadKw;
    for (const Run& run : runs) {
        addPower(power, periodH(), run.startH, run.endH, modes[run.mode].powerKw);
    }
    return power;
}

double OpenWork::objective(std::span<const Run> runs) const {
    double total = pinsCost + site->bill(powerKw(runs)).total;
    for (const Run& run : runs) {
        total += modes[run.mode].costPerH * (run.endH - run.startH);
    }
    return total;
}

Bars OpenWork::bars(std::span<const Run> runs) const {
    Bars all = pins;
    all.reserve(all.size() + runs.size());
    for (const Run& run : runs) {
        const Mode& mode = modes[run.mode];
        all.push_back({.item = mode.task, .machine = mode.machine, .startH = run.startH, .endH = run.endH});
    }
    return all;
}

Runs OpenWork::runs(std::span<const Bar> bars) const {
    Runs found;
    for (const Bar& bar : bars) {
        for (int mode = tasks[bar.item].firstMode; !bar.pinned && mode < tasks[bar.item].endMode; ++mode) {
            if (modes[mode].machine == bar.machine) {
                found.push_back({mode, bar.startH, bar.endH});
            }
        }
    }
    return found;
}

bool covers(const std::vector<Interval>& intervals, double timeH) {
    const auto next = std::ranges::upper_bound(intervals, timeH, {}, &Interval::toH);
    return next != intervals.end() && next->fromH <= timeH;
}

Runs joined(const OpenWork& work, Runs runs) {
    // What may be left out or bridged: a rounding error, and nothing to the task however short it is.
    const auto sliverH = [&](const Run& run) { return std::min(1e-7, 1e-7 / work.modes[run.mode].sharePerH); };
    std::ranges::sort(runs, {}, [&](const Run& run) { return std::pair(work.modes[run.mode].machine, run.startH); });
    Runs result;
    for (const Run& run : runs) {
        if (!result.empty() && result.back().mode == run.mode && run.startH - result.back().endH < sliverH(run)) {
            result.back().endH = std::max(result.back().endH, run.endH);
        } else if (run.endH - run.startH >= sliverH(run)) {
            result.push_back(run);
        }
    }
    return result;
}

} // namespace millplan::tasks::split
