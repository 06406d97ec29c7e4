#include "ui/charts/time_ticks.h"

#include <QLocale>

namespace millplan {
namespace {

using Ticks = std::vector<TimeTicks::Tick>;

/// A tick at the start of `first` and of each date that `next` leads to, up to the range's end.
template <typename Next>
Ticks dateTicks(const Calendar& calendar, Interval range, QDate first, Next next, const QStringList& formats) {
    const QLocale locale;
    Ticks ticks;
    for (QDate date = first; date.isValid(); date = next(date)) {
        const double hours = calendar.startOfDay(date);
        if (hours >= range.toH) {
            break;
        }
        QStringList labels;
        for (QString format : formats) {
            // A month on its own has another form in Polish than one after a day's number.
            format.replace("LLLL", '\'' + locale.standaloneMonthName(date.month()) + '\'');
            labels.append(locale.toString(date, format));
        }
        ticks.push_back({hours, labels});
    }
    return ticks;
}

Ticks clockTicks(const Calendar& calendar, Interval range, int stepMinutes) {
    // Clocks change by half an hour at the least, so this walk meets every time that they show on a tick.
    const double strideH = std::min(stepMinutes, 30) / 60.0;
    const double midnightH = calendar.startOfDay(calendar.localAt(range.fromH).date);
    Ticks ticks;
    for (int stride = static_cast<int>((range.fromH - midnightH) / strideH);; ++stride) {
        const double hours = midnightH + stride * strideH;
        if (hours > range.toH) {
            return ticks;
        }
        const int minute = (calendar.localAt(hours).second + 30) / 60;
        if (minute % stepMinutes == 0 && hours >= range.fromH - timeToleranceH) {
            ticks.push_back({hours, {QString::asprintf("%02d:%02d", minute / 60, minute % 60)}});
        }
    }
}

} // namespace

TimeTicks timeTicks(const Calendar& calendar, const TimeScale& scale, double em) {
    const Interval range = scale.range;
    const double emsPerHour = scale.pixelsPerHour() / em;
    const QDate day = calendar.localAt(range.fromH).date;
    const QDate month(day.year(), day.month(), 1);
    const auto daily = [](QDate date) { return date.addDays(1); };
    const auto weekly = [](QDate date) { return date.addDays(7); };
    const auto monthly = [](QDate date) { return date.addMonths(1); };
    const auto yearly = [](QDate date) { return date.addYears(1); };

    for (const int stepMinutes : {1, 5, 15, 30, 60, 120, 180, 360, 720}) {
        if (emsPerHour * stepMinutes / 60 >= (stepMinutes >= 360 ? 3.1 : 4.2)) {
            return {dateTicks(calendar, range, day, daily, {"dddd d MMMM", "ddd d MMM", "ddd d", "d"}),
                    clockTicks(calendar, range, stepMinutes), true};
        }
    }
    const QStringList monthFormats{"LLLL yyyy", "MMM yyyy", "MMM"};
    if (emsPerHour * 24 >= 1.5) {
        return {dateTicks(calendar, range, month, monthly, monthFormats),
                dateTicks(calendar, range, day, daily, {emsPerHour * 24 >= 4.2 ? "ddd d" : "d"})};
    }
    if (emsPerHour * 24 * 7 >= 1.8) {
        return {dateTicks(calendar, range, month, monthly, monthFormats),
                dateTicks(calendar, range, day.addDays(1 - day.dayOfWeek()), weekly, {"d"})};
    }
    return {dateTicks(calendar, range, QDate(day.year(), 1, 1), yearly, {"yyyy"}),
            dateTicks(calendar, range, month, monthly, {"MMM"})};
}

} // namespace millplan
