#include "tasks/solvers/program/time_classes.h"

#include "tasks/solvers/power_charges.h"

namespace millplan::tasks::split {
namespace {

/// Numbers keys in the order in which they are first seen.
template <typename Key>
class Numbering {
public:
    int operator()(Key key) { return numbers_.try_emplace(std::move(key), sizeOf(numbers_)).first->second; }

private:
    std::map<Key, int> numbers_;
};

/// The times at which the availability may change, from 0 to the horizon's end.
std::vector<double> cutsOf(const OpenWork& work) {
    const Calendar& calendar = work.site->calendar;
    std::vector<double> cuts{0, calendar.endH()};
    const auto cutAround = [&](const Interval& interval) {
        for (const double timeH : {interval.fromH, interval.toH}) {
            const double inside = std::clamp(timeH, 0.0, calendar.endH());
            const double border = calendar.startOf(calendar.nearestBorder(inside));
            cuts.push_back(std::abs(inside - border) < instantH ? border : inside);
        }
    };
    for (const OpenTask& task : work.tasks) {
        if (task.share > 0) {
            cutAround(task.window);
            std::ranges::for_each(task.pinned, cutAround);
        }
    }
    for (const auto& intervals : work.blocked) {
        std::ranges::for_each(intervals, cutAround);
    }
    std::ranges::sort(cuts);
    cuts.erase(std::unique(cuts.begin(), cuts.end(), [](double a, double b) { return b - a < instantH; }), cuts.end());
    return cuts;
}

/// Without tasks that have no free machine and machines that have no open task, so that more moments are alike.
Availability availabilityAt(const OpenWork& work, double timeH) {
    std::vector<char> up(work.machines());
    for (int machine = 0; machine < work.machines(); ++machine) {
        up[machine] = static_cast<char>(!covers(work.blocked[machine], timeH));
    }
    Availability now{{}, std::vector<char>(work.machines())};
    for (int index = 0; index < sizeOf(work.tasks); ++index) {
        const OpenTask& task = work.tasks[index];
        if (timeH < task.window.fromH || timeH > task.window.toH || covers(task.pinned, timeH)) {
            continue;
        }
        bool canRun = false;
        for (int mode = task.firstMode; mode < task.endMode; ++mode) {
            if (const int machine = work.modes[mode].machine; up[machine]) {
                now.machineFree[machine] = 1;
                canRun = true;
            }
        }
        if (canRun) {
            now.tasks.push_back(index);
        }
    }
    return now;
}

/// Fills in the availabilities and the pieces, and gives each piece's availability.
std::vector<int> cutIntoPieces(const OpenWork& work, TimeClasses& classes) {
    const Calendar& calendar = work.site->calendar;
    const std::vector<double> cuts = cutsOf(work);
    Numbering<Availability> numbering;
    std::vector<int> ofPiece;
    for (int cut = 1; cut < sizeOf(cuts); ++cut) {
        Availability now = availabilityAt(work, (cuts[cut - 1] + cuts[cut]) / 2);
        if (now.tasks.empty()) {
            continue;
        }
        const int availability = numbering(now);
        if (availability == sizeOf(classes.availabilities)) {
            classes.availabilities.push_back(std::move(now));
        }
        for (int period = calendar.periodAt(cuts[cut - 1] + instantH / 2);
             period < calendar.periods() && calendar.startOf(period) < cuts[cut]; ++period) {
            const Interval time{std::max(cuts[cut - 1], calendar.startOf(period)),
                                std::min(cuts[cut], calendar.startOf(period + 1))};
            if (time.lengthH() > 0) {
                classes.pieces.push_back({time, period, 0});
                ofPiece.push_back(availability);
            }
        }
    }
    return ofPiece;
}

/// Per period, a number that alike periods share; nothing where no plan can reach a limit or a charge.
std::vector<std::optional<int>> profilesOf(const OpenWork& work, const TimeClasses& classes,
                                           const std::vector<int>& availabilityOfPiece) {
    using Layout = std::vector<std::pair<int, long long>>; // each piece's availability and length
    std::vector<Layout> layouts(work.loadKw.size());
    for (int piece = 0; piece < sizeOf(classes.pieces); ++piece) {
        layouts[classes.pieces[piece].period].emplace_back(availabilityOfPiece[piece],
                                                           std::llround(classes.pieces[piece].time.lengthH() * 1e10));
    }
    const Tariff& tariff = work.site->tariff();
    const std::vector<double> paidKw = paidLevelsKw(*work.site, work.loadKw);
    Numbering<std::tuple<double, double, double, Layout>> numbering;
    std::vector<std::optional<int>> profiles(layouts.size());
    for (int period = 0; period < sizeOf(layouts); ++period) {
        double freeKw = std::min(paidKw[period], work.limitKw[period]);
        if (chargesOverrun(tariff, OverrunRule::TenHours)) {
            freeKw = std::min(freeKw, tariff.contractedKw.value_or(0)); // the load's own excesses need rows too
        }
        if (work.loadKw[period] + (layouts[period].empty() ? 0 : work.mostDrawKw) > freeKw) {
            profiles[period] = numbering(
                {work.pricePerKwh[period], work.loadKw[period], work.limitKw[period], std::move(layouts[period])});
        }
    }
    return profiles;
}

/// Fills in the power classes and the hour classes, and gives each period's power class.
std::vector<std::optional<int>> groupPeriods(const OpenWork& work, const std::vector<std::optional<int>>& profiles,
                                             TimeClasses& classes) {
    const bool byHour = chargesOverrun(work.site->tariff(), OverrunRule::TenHours);
    Numbering<std::pair<int, std::vector<std::optional<int>>>> hourNumbering;
    Numbering<std::array<int, 3>> numbering;
    std::vector<std::optional<int>> ofPeriod(profiles.size());
    for (int month = 0; month < sizeOf(work.site->months); ++month) {
        for (const PeriodRange& hour : work.site->months[month].hours) {
            int hourClass = 0;
            if (byHour) {
                std::vector<std::optional<int>> inHour(profiles.begin() + hour.first, profiles.begin() + hour.end);
                std::ranges::sort(inHour);
                hourClass = hourNumbering({month, std::move(inHour)});
                classes.hoursInClass.resize(std::max(sizeOf(classes.hoursInClass), hourClass + 1));
                ++classes.hoursInClass[hourClass];
            }
            for (int period = hour.first; period < hour.end; ++period) {
                if (const std::optional<int> profile = profiles[period]) {
                    const int index = numbering({month, hourClass, *profile});
                    if (index == sizeOf(classes.powerClasses)) {
                        classes.powerClasses.push_back(
                            {{}, month, hourClass, work.loadKw[period], work.limitKw[period]});
                    }
                    classes.powerClasses[index].periods.push_back(period);
                    ofPeriod[period] = index;
                }
            }
        }
    }
    return ofPeriod;
}

} // namespace

TimeClasses::TimeClasses(const OpenWork& work) {
    const std::vector<int> availabilityOfPiece = cutIntoPieces(work, *this);
    const auto classOfPeriod = groupPeriods(work, profilesOf(work, *this, availabilityOfPiece), *this);
    Numbering<std::tuple<int, std::optional<int>, double>> numbering;
    for (int index = 0; index < sizeOf(pieces); ++index) {
        Piece& piece = pieces[index];
        const Cell alike{availabilityOfPiece[index], classOfPeriod[piece.period], work.pricePerKwh[piece.period]};
        piece.cell = numbering({alike.availability, alike.powerClass, alike.pricePerKwh});
        if (piece.cell == sizeOf(cells)) {
            cells.push_back(alike);
        }
        Cell& cell = cells[piece.cell];
        cell.hours += piece.time.lengthH();
        cell.middleH += ((piece.time.fromH + piece.time.toH) / 2 - cell.middleH) * piece.time.lengthH() / cell.hours;
    }
}

} // namespace millplan::tasks::split
