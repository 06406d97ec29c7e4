#include "tasks/solvers/program/coarsening.h"

#include "tasks/solvers/power_charges.h"

#include <queue>
#include <set>

namespace millplan::tasks::split {
namespace {

/// Rounds windows and blocked times to about `blocks` common times, and gives those times.
std::set<double> roundTimes(OpenWork& work, int blocks) {
    const Calendar& calendar = work.site->calendar;
    const double blockH = calendar.endH() / blocks;
    std::set<double> times{0, calendar.endH()};
    // A common time at most `mostH` later, or earlier if that is negative. If there is none, one is made far out.
    const auto rounded = [&](double timeH, double mostH) {
        timeH = std::clamp(timeH, 0.0, calendar.endH());
        const double nearest = mostH > 0 ? *times.lower_bound(timeH) : *std::prev(times.upper_bound(timeH));
        if (std::abs(nearest - timeH) <= std::abs(mostH)) {
            return nearest;
        }
        const double borderH = calendar.startOf(calendar.nearestBorder(timeH + mostH / 2));
        return *times.insert(std::abs(mostH) >= calendar.periodH() ? borderH : timeH).first;
    };

    std::vector<OpenTask*> byRoom;
    for (OpenTask& task : work.tasks) {
        if (task.share > 0) {
            byRoom.push_back(&task);
        }
    }
    const auto roomH = [](const OpenTask* task) {
        return std::max(instantH, task->window.lengthH() - task->share * task->fastestH) / 4;
    };
    std::ranges::stable_sort(byRoom, {}, roomH);
    for (OpenTask* task : byRoom) {
        const double mostH = std::min(blockH, roomH(task));
        task->window = {rounded(task->window.fromH, mostH), rounded(task->window.toH, -mostH)};
    }
    const auto widen = [&](std::vector<Interval>& intervals) {
        for (Interval& interval : intervals) {
            interval = {rounded(interval.fromH, -blockH), rounded(interval.toH, blockH)};
        }
        intervals = merged(std::move(intervals));
    };
    std::ranges::for_each(work.blocked, widen);
    for (OpenTask* task : byRoom) {
        widen(task->pinned);
    }
    return times;
}

/// Periods, or under the ten-hours rule whole hours, that are to become alike.
class Cluster {
public:
    Cluster(const OpenWork& work, std::vector<PeriodRange> members) : members_(std::move(members)) {
        // What treating them alike costs: unused price differences on the work, and unused room under the peak.
        const double workKw = work.mostDrawKw / 8;
        const double roomPerKwh =
            (dearestKw(work.site->tariff()) / work.site->calendar.endH()) +
            (std::isfinite(work.limitKw[members_[0].first]) ? 0.1 * std::abs(work.pricePerKwh[members_[0].first]) : 0);
        const std::array<std::pair<const std::vector<double>*, double>, 3> features{
            {{&work.pricePerKwh, workKw}, {&work.loadKw, 2 * roomPerKwh}, {&work.limitKw, 2 * roomPerKwh}}};
        for (const auto& feature : features) {
            const auto valueOf = [&](PeriodRange member) { return (*feature.first)[member.first]; };
            const auto [least, most] = std::ranges::minmax(members_, {}, valueOf);
            const double loss = valueOf(most) > valueOf(least)
                                    ? (valueOf(most) - valueOf(least)) * feature.second * sizeOf(members_)
                                    : 0;
            if (loss > loss_) {
                loss_ = loss;
                widest_ = feature.first;
                middle_ = valueOf(least) + std::min(valueOf(most) - valueOf(least), 1e30) / 2;
            }
        }
    }

    double loss() const { return loss_; }
    bool operator<(const Cluster& other) const { return loss_ < other.loss_; }
    const std::vector<PeriodRange>& members() const { return members_; }
    std::array<std::vector<PeriodRange>, 2> halves() const {
        std::array<std::vector<PeriodRange>, 2> parts;
        for (const PeriodRange& member : members_) {
            parts[(*widest_)[member.first] > middle_ ? 1 : 0].push_back(member);
        }
        return parts;
    }

private:
    std::vector<PeriodRange> members_;
    double loss_ = 0;
    const std::vector<double>* widest_ = nullptr;
    double middle_ = 0;
};

void makeAlike(OpenWork& work, std::span<const PeriodRange> members) {
    double price = 0;
    double loadKw = 0;
    double roomKw = std::numeric_limits<double>::infinity();
    int count = 0;
    for (const PeriodRange& member : members) {
        for (int period = member.first; period < member.end; ++period) {
            price += (work.pricePerKwh[period] - price) / ++count;
            loadKw = std::max(loadKw, work.loadKw[period]);
            roomKw = std::min(roomKw, work.limitKw[period] - work.loadKw[period]);
        }
    }
    for (const PeriodRange& member : members) {
        std::fill_n(work.pricePerKwh.begin() + member.first, member.size(), price);
        std::fill_n(work.loadKw.begin() + member.first, member.size(), loadKw);
        std::fill_n(work.limitKw.begin() + member.first, member.size(), loadKw + roomKw);
    }
}

/// The rows of each period's draw.
std::vector<std::span<const int>> rowsByPeriod(const ClassProgram& program) {
    std::vector<std::span<const int>> rows(program.work.loadKw.size());
    for (int index = 0; index < sizeOf(program.classes.powerClasses); ++index) {
        for (const int period : program.classes.powerClasses[index].periods) {
            rows[period] = program.bill.rowsOfClass[index];
        }
    }
    return rows;
}

} // namespace

OpenWork coarsened(const OpenWork& work, int cells) {
    OpenWork coarse = work;
    const Calendar& calendar = work.site->calendar;
    const std::set<double> times = roundTimes(coarse, std::max(1, static_cast<int>(0.7 * std::sqrt(cells))));

    const bool byHour = chargesOverrun(work.site->tariff(), OverrunRule::TenHours);
    std::map<std::pair<int, double>, std::vector<PeriodRange>> ofBlock;
    for (int month = 0; month < sizeOf(work.site->months); ++month) {
        for (const PeriodRange& hour : work.site->months[month].hours) {
            for (int first = hour.first; first < hour.end; first = byHour ? hour.end : first + 1) {
                const PeriodRange member{first, byHour ? hour.end : first + 1};
                makeAlike(coarse, {&member, 1});
                ofBlock[{month, *times.upper_bound(calendar.startOf(first))}].push_back(member);
            }
        }
    }
    std::priority_queue<Cluster> clusters;
    for (auto& [block, members] : ofBlock) {
        clusters.emplace(coarse, std::move(members));
    }
    // Tight windows make many blocks, but then few tasks are open in each.
    while (sizeOf(clusters) < std::max(cells, 2 * sizeOf(ofBlock)) && clusters.top().loss() > 0) {
        auto halves = clusters.top().halves();
        if (halves[0].empty() || halves[1].empty()) {
            break;
        }
        clusters.pop();
        for (auto& half : halves) {
            clusters.emplace(coarse, std::move(half));
        }
    }
    for (; !clusters.empty(); clusters.pop()) {
        makeAlike(coarse, clusters.top().members());
    }
    return coarse;
}

// A coarse row's price is shared out among its periods such that, with the tariff's, their prices come out level.
Prices refinedPrices(const ClassProgram& coarse, const Prices& prices, const ClassProgram& fine) {
    using Kind = BillRows::Kind;
    Prices refined{prices.task, std::vector<double>(fine.bill.rows.size())};
    const auto fineRows = rowsByPeriod(fine);
    for (int index = 0; index < sizeOf(coarse.classes.powerClasses); ++index) {
        const std::vector<int>& periods = coarse.classes.powerClasses[index].periods;
        for (const int row : coarse.bill.rowsOfClass[index]) {
            const BillRows::Row& given = coarse.bill.rows[row];
            const auto weightOf = [&](int period) {
                const double cheaperBy = coarse.work.pricePerKwh[period] - fine.work.pricePerKwh[period];
                return std::max(1e-12, prices.billRow[row] / given.hours + (given.kind == Kind::Hour ? 0 : cheaperBy));
            };
            double total = 0;
            for (const int period : periods) {
                total += weightOf(period);
            }
            for (const int period : periods) {
                for (const int fineRow : fineRows[period]) {
                    if (fine.bill.rows[fineRow].kind == given.kind) {
                        refined.billRow[fineRow] += prices.billRow[row] * weightOf(period) / total;
                    }
                }
            }
        }
    }
    // Both have the same highest load in each month, and so the same rows apart from those of their classes.
    int fineRow = 0;
    for (int row = 0; row < sizeOf(coarse.bill.rows); ++row) {
        if (coarse.bill.rows[row].kind == Kind::Charge) {
            while (fine.bill.rows.at(fineRow).kind != Kind::Charge) {
                ++fineRow;
            }
            refined.billRow[fineRow++] = prices.billRow[row];
        }
    }
    return refined;
}

Allotments refinedColumns(const ClassProgram& coarse, const Allotments& columns, const ClassProgram& fine) {
    std::vector<std::vector<int>> modesOf(coarse.classes.cells.size());
    for (const Allotment& column : columns) {
        modesOf[column.cell].push_back(column.mode);
    }
    const std::vector<Piece>& pieces = coarse.classes.pieces;
    Allotments refined;
    for (const Piece& piece : fine.classes.pieces) {
        const double middleH = (piece.time.fromH + piece.time.toH) / 2;
        const auto holder = std::ranges::upper_bound(pieces, middleH, {}, [](const Piece& p) { return p.time.toH; });
        if (holder == pieces.end() || holder->time.fromH > middleH) {
            continue;
        }
        const Availability& now = fine.classes.availabilities[fine.classes.cells[piece.cell].availability];
        for (const int mode : modesOf[holder->cell]) {
            const Mode& run = fine.work.modes[mode];
            if (now.machineFree[run.machine] && std::ranges::binary_search(now.tasks, run.task)) {
                refined.push_back({piece.cell, mode});
            }
        }
    }
    return refined;
}

} // namespace millplan::tasks::split
