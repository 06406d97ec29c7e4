#include "edit/calendar_change.h"

#include "edit/references.h"
#include "plant/site.h"
#include "plant/text.h"

#include <cmath>

namespace millplan {
namespace {

constexpr double weekH = 168;

/// Sheds the noise of adding and averaging, so that 7.3 stays 7.3.
double withoutNoise(double number) {
    return QString::number(number, 'g', 13).toDouble();
}

/// How many hours the new start lies after the old one. Under another time zone the start reads the same on the
/// clock, and so shall everything else.
double startShiftH(const Calendar& from, const Calendar& to) {
    return from.zone() == to.zone() ? from.hoursAtUtc(to.utcSecondsAt(0)) : 0;
}

/// The quantities that depend on the period's length: amounts per period, and a count of periods.
bool countsPeriods(const Field& field) {
    return field.isPerPeriod || field.key == u"periods";
}

/// Each new period gets the mean of the old values that it covers.
std::vector<double> resampled(const std::vector<double>& values, const Calendar& from, const Calendar& to) {
    constexpr int sliceMinutes = 5; // every period length is a multiple of it
    const int slices = to.periodMinutes() / sliceMinutes;
    const double shiftH = startShiftH(from, to);
    std::vector<double> moved(to.periods());
    for (int period = 0; period < to.periods(); ++period) {
        double sum = 0;
        for (int slice = 0; slice < slices; ++slice) {
            double hours = shiftH + to.startOf(period) + (slice + 0.5) * sliceMinutes / 60;
            if (from.endH() >= weekH && hours < 0) {
                hours += weekH * std::ceil(-hours / weekH);
            } else if (from.endH() >= weekH && hours >= from.endH()) {
                hours -= weekH * std::ceil((hours - from.endH()) / weekH);
            }
            sum += values[from.periodAt(hours)];
        }
        moved[period] = sum / slices;
    }
    return moved;
}

Value movedSeries(const Value& series, bool isAmountPerPeriod, const Calendar& from, const Calendar& to) {
    const double scale = isAmountPerPeriod ? to.periodH() / from.periodH() : 1;
    if (series.isNumber()) {
        return scale == 1 ? series : withoutNoise(series.number() * scale);
    }
    if (series.size() != from.periods() || !std::ranges::all_of(series.items(), &Value::isNumber)) {
        return series; // faulty already: leave it as typed
    }
    std::vector<double> moved = resampled(series.series(from.periods()), from, to);
    for (double& value : moved) {
        value = withoutNoise(value * scale);
    }
    return Value::numbers(moved);
}

Value movedDays(const Value& days, double shiftH) {
    const auto shift = static_cast<int>(std::clamp(std::round(shiftH / 24), -1e5, 1e5));
    Value::List moved(std::max(0, -shift), Value(0));
    moved.insert(moved.end(), days.items().begin() + std::clamp(shift, 0, days.size()), days.items().end());
    return Value::list(std::move(moved));
}

} // namespace

Value movedToCalendar(const Value& project, const Calendar& from, const Calendar& to) {
    const double shiftH = startShiftH(from, to);
    const bool samePeriods = shiftH == 0 && from.periods() == to.periods() && from.periodH() == to.periodH();
    if (samePeriods) {
        return project;
    }
    std::vector<std::pair<Path, Value>> changes;
    Path top;
    walk(projectSchema(), project, top, [&](const Field& field, const Value& value, const Path& path) {
        if (startsWith(path, {"calendar"})) {
            return;
        }
        if (field.type == Field::Type::Time && value.isNumber() && shiftH != 0) {
            changes.emplace_back(path, withoutNoise(value.number() - shiftH));
        } else if (field.type == Field::Type::Series) {
            changes.emplace_back(path, movedSeries(value, countsPeriods(field), from, to));
        } else if (field.isDaily && value.isList()) {
            changes.emplace_back(path, movedDays(value, shiftH));
        } else if (countsPeriods(field) && value.isNumber()) { // a count of periods lasts at least as long as before
            changes.emplace_back(path, std::ceil(value.number() * from.periodH() / to.periodH() - 1e-9));
        }
    });
    return withAll(project, std::move(changes));
}

QStringList seriesCutOrFilled(const Value& project, const Calendar& from, const Calendar& to) {
    QStringList names;
    if (startShiftH(from, to) == 0 && std::abs(from.endH() - to.endH()) < 1e-9) {
        return names;
    }
    Path top;
    walk(projectSchema(), project, top, [&](const Field& field, const Value& value, const Path& path) {
        if (field.type != Field::Type::Series || !value.isList() ||
            std::ranges::count(value.items(), value[0]) == value.size()) {
            return;
        }
        Path owner = path;
        while (!owner.empty() && project.at(owner)["id"].isAbsent()) {
            owner.pop_back();
        }
        names << (owner.empty() ? field.label : Text::tr("%1: %2").arg(displayName(project.at(owner)), field.label));
    });
    names.removeDuplicates();
    return names;
}

} // namespace millplan
