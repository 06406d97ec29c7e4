#include "tasks/solvers/program/coarsening.h"

#include "solving/search.h"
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
    // The nearest common time, or a new one if that is too far.
    const auto rounded = [&](double timeH, double mostH) {
        timeH = std::clamp(timeH, 0.0, calendar.endH());
        const double laterH = *times.lower_bound(timeH);
        const double earlierH = *std::prev(times.upper_bound(timeH));
        if (std::min(laterH - timeH, timeH - earlierH) <= mostH) {
            return laterH - timeH < timeH - earlierH ? laterH : earlierH;
        }
        return *times.insert(mostH >= calendar.periodH() ? calendar.startOf(calendar.nearestBorder(timeH)) : timeH)
                    .first;
    };

    std::vector<OpenTask*> byRoom;
    for (OpenTask& task : work.tasks) {
        if (task.share > 0) {
            byRoom.push_back(&task);
        }
    }
    const auto roomH = [](const OpenTask* task) {
        return std::max(instantH, task->window.lengthH() - task->share * task->fastestH) / 3;
    };
    std::ranges::stable_sort(byRoom, {}, roomH);
    for (OpenTask* task : byRoom) {
        const double mostH = std::min(0.7 * blockH, roomH(task));
        task->window = {rounded(task->window.fromH, mostH), rounded(task->window.toH, mostH)};
    }
    const auto roundAll = [&](std::vector<Interval>& intervals) {
        for (Interval& interval : intervals) {
            interval = {rounded(interval.fromH, 0.7 * blockH), rounded(interval.toH, 0.7 * blockH)};
        }
        std::erase_if(intervals, [](const Interval& interval) { return interval.lengthH() <= 0; });
        intervals = merged(std::move(intervals));
    };
    std::ranges::for_each(work.blocked, roundAll);
    for (OpenTask* task : byRoom) {
        roundAll(task->pinned);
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
    for (std::vector<double>* series : {&work.pricePerKwh, &work.loadKw, &work.limitKw}) {
        double sum = 0;
        int count = 0;
        for (const PeriodRange& member : members) {
            sum = std::accumulate(series->begin() + member.first, series->begin() + member.end, sum);
            count += member.size();
        }
        for (const PeriodRange& member : members) {
            std::fill_n(series->begin() + member.first, member.size(), sum / count);
        }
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
    // Apart from those of their classes, both have the same rows.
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
    // Each column earns its share of its cell with every piece, and gets the piece whenever it has earned a whole one.
    struct Earner {
        int mode;
        double share;
        double earned;
    };
    std::vector<std::vector<Earner>> earnersOf(coarse.classes.cells.size());
    Random random(1);
    for (const Allotment& column : columns) {
        const double share = 1.5 * column.hours / coarse.classes.cells[column.cell].hours;
        earnersOf[column.cell].push_back({column.mode, share, random.unit()});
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
        for (Earner& earner : earnersOf[holder->cell]) {
            const Mode& run = fine.work.modes[earner.mode];
            earner.earned += earner.share;
            if (earner.earned >= 1 && now.machineFree[run.machine] && std::ranges::binary_search(now.tasks, run.task)) {
                earner.earned -= 1;
                refined.push_back({piece.cell, earner.mode});
            }
        }
    }
    return refined;
}

} // namespace millplan::tasks::split
