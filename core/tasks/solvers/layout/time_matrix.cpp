#include "tasks/solvers/layout/time_matrix.h"

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/max_cardinality_matching.hpp>

namespace millplan::tasks::split {

TimeMatrix::TimeMatrix(const OpenWork& work, const Stints& stints, double hours) : leftH_(hours) {
    std::map<int, int> taskNumbers;
    std::map<int, int> machineNumbers;
    for (const Stint& stint : stints) {
        if (stint.hours <= instantH) {
            continue;
        }
        const Mode& mode = work.modes[stint.mode];
        const int task = taskNumbers.try_emplace(mode.task, sizeOf(taskNumbers)).first->second;
        const int machine = machineNumbers.try_emplace(mode.machine, sizeOf(machineNumbers)).first->second;
        taskH_.resize(taskNumbers.size());
        machineH_.resize(machineNumbers.size());
        siteMachine_.resize(machineNumbers.size());
        entriesOfMachine_.resize(machineNumbers.size());
        taskH_[task] += stint.hours;
        machineH_[machine] += stint.hours;
        siteMachine_[machine] = mode.machine;
        entriesOfMachine_[machine].push_back(sizeOf(entries_));
        entries_.push_back({stint.mode, task, machine, stint.hours, mode.powerKw});
    }
}

double TimeMatrix::energyKwh() const {
    double kwh = 0;
    for (const Entry& entry : entries_) {
        kwh += entry.hours * entry.powerKw;
    }
    return kwh;
}

double TimeMatrix::powerKw(const Matching& matching) const {
    double kw = 0;
    for (const std::optional<int> index : matching) {
        kw += index ? entries_[*index].powerKw : 0;
    }
    return kw;
}

std::vector<char> TimeMatrix::busyTasks(const Matching& matching) const {
    std::vector<char> busy(taskH_.size());
    for (const std::optional<int> index : matching) {
        if (index) {
            busy[entries_[*index].task] = 1;
        }
    }
    return busy;
}

TimeMatrix::Matching TimeMatrix::continuing(const Running& running) const {
    Matching matching(machines());
    std::vector<char> busy(taskH_.size());
    for (int machine = 0; machine < machines(); ++machine) {
        for (const int index : entriesOf(machine)) {
            if (entries_[index].mode == running[siteMachine_[machine]] && !busy[entries_[index].task]) {
                matching[machine] = index;
                busy[entries_[index].task] = 1;
            }
        }
    }
    return matching;
}

void TimeMatrix::complete(Matching& matching, double mostKw) const {
    std::vector<int> idle;
    for (int machine = 0; machine < machines(); ++machine) {
        std::optional<int>& index = matching[machine];
        if (index && entries_[*index].hours <= 0) {
            index.reset();
        }
        if (!index) {
            idle.push_back(machine);
        }
    }
    // Machines and tasks with most left to do go first, so that few become tight and force an interruption later.
    std::ranges::stable_sort(idle, std::greater(), [&](int machine) { return machineH_[machine]; });
    std::vector<char> busy = busyTasks(matching);
    double kw = powerKw(matching);
    for (const int machine : idle) {
        std::optional<int> best;
        for (const int index : entriesOf(machine)) {
            const Entry& entry = entries_[index];
            const bool fits = isTightMachine(machine) || isTightTask(entry.task) || kw + entry.powerKw <= mostKw;
            if (fits && !busy[entry.task] && (!best || taskH_[entry.task] > taskH_[entries_[*best].task])) {
                best = index;
            }
        }
        if (best) {
            matching[machine] = best;
            busy[entries_[*best].task] = 1;
            kw += entries_[*best].powerKw;
        }
    }
    if (!coversTight(matching)) {
        augment(matching);
    }
}

bool TimeMatrix::coversTight(const Matching& matching) const {
    const std::vector<char> busy = busyTasks(matching);
    for (const Entry& entry : entries_) {
        if (entry.hours > 0 && ((isTightMachine(entry.machine) && !matching[entry.machine]) ||
                                (isTightTask(entry.task) && !busy[entry.task]))) {
            return false;
        }
    }
    return true;
}

// Padded with each machine's and task's idle time and with its own transpose, the matrix has equal row and column sums,
// so its graph has a perfect matching (Birkhoff). Starting from the one at hand keeps most machines on their task.
void TimeMatrix::augment(Matching& matching) const {
    using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS>;
    using Vertex = Graph::vertex_descriptor;
    const Vertex twin = machineH_.size() + taskH_.size();
    Graph graph(2 * twin);
    std::vector<Vertex> mates(2 * twin, Graph::null_vertex());
    const auto connect = [&](Vertex a, Vertex b, bool matched) {
        boost::add_edge(a, b, graph);
        if (matched) {
            mates[a] = b;
            mates[b] = a;
        }
    };
    for (int index = 0; index < sizeOf(entries_); ++index) {
        if (const Entry& entry = entries_[index]; entry.hours > 0) {
            const Vertex task = machines() + entry.task;
            connect(entry.machine, task, matching[entry.machine] == index);
            connect(twin + entry.machine, twin + task, matching[entry.machine] == index);
        }
    }
    for (int vertex = 0; vertex < static_cast<int>(twin); ++vertex) {
        if (!(vertex < machines() ? isTightMachine(vertex) : isTightTask(vertex - machines()))) {
            connect(vertex, twin + vertex, mates[vertex] == Graph::null_vertex());
        }
    }

    const auto numbers = boost::get(boost::vertex_index, graph);
    boost::edmonds_augmenting_path_finder finder(graph, mates.data(), numbers);
    while (finder.augment_matching()) {
    }
    finder.get_current_matching(mates.data());
    for (int machine = 0; machine < machines(); ++machine) {
        matching[machine].reset();
        for (const int index : entriesOf(machine)) {
            if (mates[machine] == static_cast<Vertex>(machines()) + entries_[index].task) {
                matching[machine] = index;
            }
        }
    }
}

double TimeMatrix::longestH(const Matching& first, const Matching& second, double firstShare) const {
    double hours = leftH_;
    std::vector<double> taskBusy(taskH_.size());
    // Whatever is busy for less than all of the time uses up its idle time.
    const auto keepFitting = [&](double workH, double busyShare) {
        if (busyShare < 1 && workH <= leftH_ - instantH) {
            hours = std::min(hours, (leftH_ - workH) / (1 - busyShare));
        }
    };
    for (int machine = 0; machine < machines(); ++machine) {
        double busy = 0;
        const auto use = [&](std::optional<int> index, double share) {
            if (index && share > 0) {
                hours = std::min(hours, entries_[*index].hours / share);
                taskBusy[entries_[*index].task] += share;
                busy += share;
            }
        };
        const bool stays = first[machine] == second[machine];
        use(first[machine], stays ? 1 : firstShare);
        use(second[machine], stays ? 0 : 1 - firstShare);
        keepFitting(machineH_[machine], busy);
    }
    for (int task = 0; task < sizeOf(taskH_); ++task) {
        keepFitting(taskH_[task], taskBusy[task]);
    }
    return hours;
}

void TimeMatrix::take(const Matching& matching, double hours) {
    leftH_ -= hours;
    for (const std::optional<int> index : matching) {
        if (!index) {
            continue;
        }
        Entry& entry = entries_[*index];
        const double taken = entry.hours - hours < instantH / 10 ? entry.hours : hours;
        entry.hours -= taken;
        machineH_[entry.machine] -= taken;
        taskH_[entry.task] -= taken;
        if (entry.hours <= 0) {
            std::erase(entriesOfMachine_[entry.machine], *index);
        }
    }
}

} // namespace millplan::tasks::split
