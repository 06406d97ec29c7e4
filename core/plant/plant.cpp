#include "plant/plant.h"

#include "plant/text.h"

#include <limits>

namespace millplan {
namespace {

void checkCalendarStart(const Value& calendar, Faults& faults) {
    const std::optional<WallTime> start = parseIsoWallTime(calendar["start"].text());
    const std::optional<QTimeZone> zone = timeZoneNamed(calendar["time_zone"].text("UTC"));
    if (start && zone && momentsOf(*zone, *start).empty()) {
        faults.push_back({{"calendar", "start"},
                          Text::tr("The clocks in %1 skip %2. Start an hour earlier or later.")
                              .arg(calendar["time_zone"].text(), calendar["start"].text())});
    }
}

void checkDowntime(const Value& machines, Faults& faults) {
    for (int machine = 0; machine < machines.size(); ++machine) {
        const Value& downtime = machines[machine]["downtime"];
        for (int index = 0; index < downtime.size(); ++index) {
            const Value& from = downtime[index]["from_h"];
            const Value& to = downtime[index]["to_h"];
            if (from.isNumber() && to.isNumber() && to.number() < from.number()) {
                faults.push_back({{"machines", machine, "downtime", index, "to_h"},
                                  Text::tr("The downtime ends before it begins. Move its end later.")});
            }
        }
    }
}

void checkOneSectionPerMachine(const Value& project, Faults& faults) {
    QHash<QString, Section> served;
    for (const SectionKind& kind : sectionKinds()) {
        Path start{kind.name()};
        walk(kind.schema, project[kind.name()], start, [&](const Field& field, const Value& value, const Path& path) {
            if (field.type != Field::Type::Reference || field.idSpace != u"machine" || !value.isText()) {
                return;
            }
            const auto first = served.constFind(value.text());
            if (first == served.cend()) {
                served.insert(value.text(), kind.section);
            } else if (*first != kind.section) {
                faults.push_back({path, Text::tr("The machine \"%1\" already serves the section \"%2\", and a machine "
                                                 "serves one section only. Choose another.")
                                            .arg(value.text(), kindOf(*first).title())});
            }
        });
    }
}

void checkBarKeys(const Value& bars, Faults& faults) {
    for (int index = 0; index < bars.size(); ++index) {
        const Value& bar = bars[index];
        const std::optional<Section> section = sectionNamed(bar["section"].text());
        const auto need = [&](bool needed, const char* key) {
            if (needed && bar[key].isAbsent()) {
                faults.push_back({{"plan", "bars", index, key},
                                  Text::tr("A bar of this section needs \"%1\". Fill it in.").arg(key)});
            }
        };
        if (section) {
            const SectionKind& kind = kindOf(*section);
            need(true, kind.hasMachines ? "machine" : "amount");
            need(kind.hasSteps, "step");
        }
    }
}

Machine readMachine(const Value& machine) {
    std::vector<Interval> downtime;
    for (const Value& down : machine["downtime"].items()) {
        downtime.push_back({down["from_h"].number(), down["to_h"].number()});
    }
    return {machine["id"].text(), displayName(machine), merged(std::move(downtime))};
}

Site readSite(const Value& project, const Calendar& calendar) {
    const Value& given = project["site"];
    Site site{.calendar = calendar, .name = project["name"].text(), .currency = project["currency"].text("PLN")};
    for (const Value& machine : project["machines"].items()) {
        site.machineIndex.insert(machine["id"].text(), sizeOf(site.machines));
        site.machines.push_back(readMachine(machine));
    }
    site.baseLoadKw = given["base_load_kw"].series(calendar.periods());
    site.maxKw = given["max_kw"].series(calendar.periods(), std::numeric_limits<double>::infinity());
    const Value& excesses = given["excesses_so_far_kw"];
    site.months = billingMonths(calendar, given["peak_so_far_kw"].number(), excesses.series(excesses.size()));
    for (const Value& tariff : project["tariffs"].items()) {
        if (tariff["id"] == project["active_tariff"]) {
            site.activeTariff = sizeOf(site.tariffs);
        }
        site.tariffs.push_back(readTariff(tariff, calendar));
    }
    if (site.tariffs.empty()) {
        site.tariffs.push_back(readTariff({}, calendar));
    }
    site.tidyPercent = project["settings"]["tidy_percent"].number();
    return site;
}

bool hasErrorsBelow(const Faults& faults, const Path& path) {
    return std::ranges::any_of(faults,
                               [&path](const Fault& fault) { return !fault.warning && startsWith(fault.path, path); });
}

} // namespace

std::vector<Section> Plant::sections() const {
    std::vector<Section> present;
    std::ranges::copy_if(allSections, std::back_inserter(present), [this](Section section) { return has(section); });
    return present;
}

std::optional<Calendar> readCalendar(const Value& project) {
    const Value& calendar = project["calendar"];
    const std::optional<WallTime> start = parseIsoWallTime(calendar["start"].text());
    const std::optional<QTimeZone> zone = timeZoneNamed(calendar["time_zone"].text("UTC"));
    const int minutes = calendar["period_minutes"].integer(15);
    const int periods = calendar["periods"].integer();
    if (!start || !zone || minutes < 5 || 60 % minutes != 0 || periods < 1 || periods > mostPeriods) {
        return std::nullopt;
    }
    const std::vector<qint64> moments = momentsOf(*zone, *start);
    if (moments.empty()) {
        return std::nullopt;
    }
    std::vector<QDate> holidays;
    for (const Value& holiday : calendar["holidays"].items()) {
        holidays.push_back(QDate::fromString(holiday.text(), Qt::ISODate));
    }
    return Calendar(moments.front(), *zone, minutes, periods, std::move(holidays));
}

std::shared_ptr<const Plant> readPlant(const Value& project, Faults& faults) {
    Faults found;
    checkAgainstSchema(project, found);
    checkCalendarStart(project["calendar"], found);
    checkDowntime(project["machines"], found);
    checkOneSectionPerMachine(project, found);
    checkBarKeys(project["plan"]["bars"], found);
    const std::optional<Calendar> calendar = readCalendar(project);
    for (int tariff = 0; calendar && tariff < project["tariffs"].size(); ++tariff) {
        if (!hasErrorsBelow(found, {"tariffs", tariff, "zones"})) { // a misspelt rule would also read as a gap
            checkTariff(project["tariffs"][tariff], {"tariffs", tariff}, *calendar, found);
        }
    }
    for (const SectionKind& kind : sectionKinds()) {
        if (kind.check != nullptr && !project[kind.name()].isAbsent()) {
            kind.check(project[kind.name()], found);
        }
    }
    faults.insert(faults.end(), found.begin(), found.end());
    if (hasErrors(found) || !calendar) {
        return nullptr;
    }
    auto plant = std::make_shared<Plant>(Plant{readSite(project, *calendar)});
    for (const SectionKind& kind : sectionKinds()) {
        if (kind.read != nullptr && !project[kind.name()].isAbsent()) {
            plant->models[kind.section] = kind.read(project[kind.name()], plant->site);
        }
    }
    return plant;
}

} // namespace millplan
