#include "plant/language.h"
#include "plant/plan.h"
#include "plant/text.h"

#include <map>

namespace millplan {
namespace {

using namespace fields;

Field calendarSchema() {
    Field periodMinutes =
        integer("period_minutes", Text::tr("Period length"))
            .unit(Text::tr("min"))
            .byDefault(15)
            .help(Text::tr("The meter's averaging time. Power is billed as its mean in each period."));
    for (const char* minutes : {"5", "10", "15", "30", "60"}) {
        periodMinutes.options.push_back({minutes, minutes});
    }
    return object("calendar", Text::tr("Calendar"),
                  {of(Field::Type::DateTime, "start", Text::tr("Start")).required(),
                   of(Field::Type::TimeZone, "time_zone", Text::tr("Time zone")).byDefault("UTC"),
                   std::move(periodMinutes),
                   integer("periods", Text::tr("Number of periods")).required().atLeast(1).atMost(mostPeriods),
                   list("holidays", Text::tr("Holidays"), of(Field::Type::Date, {}, Text::tr("Date")))
                       .help(Text::tr("Dates that the tariff's zones treat as holidays rather than weekdays."))})
        .required();
}

Field siteSchema() {
    const QString kw = Text::tr("kW");
    return object(
        "site", Text::tr("Site"),
        {series("base_load_kw", Text::tr("Base load"))
             .unit(kw)
             .atLeast(0)
             .byDefault(0)
             .help(Text::tr("Power that is not planned here: lights, compressors, offices.")),
         series("max_kw", Text::tr("Power limit"))
             .unit(kw)
             .atLeast(0)
             .help(Text::tr("The site's mean power may not exceed this in any period. Empty means no limit.")),
         number("peak_so_far_kw", Text::tr("Peak so far"))
             .unit(kw)
             .atLeast(0)
             .byDefault(0)
             .help(Text::tr("The highest period already drawn in the first billing month. It is paid for anyway.")),
         list("excesses_so_far_kw", Text::tr("Excesses so far"), number({}, Text::tr("Excess")).unit(kw).atLeast(0))
             .help(Text::tr("Hourly excesses over the contracted power that the first billing month has had."))});
}

Field machinesSchema() {
    Field downtime =
        table("downtime", Text::tr("Downtime"), Text::tr("Downtime"),
              {time("from_h", Text::tr("From")).required().startsAs(0),
               time("to_h", Text::tr("To")).required().startsAs(8)})
            .help(Text::tr("Maintenance, breakdowns and shifts off: times at which the machine does nothing."));
    return entities("machines", Text::tr("Machines"), Text::tr("Machine"), "machine", {std::move(downtime)})
        .help(Text::tr("Furnaces, presses, mills, departments: whatever does one job at a time."));
}

Field settingsSchema() {
    return object("settings", Text::tr("Settings"),
                  {number("tidy_percent", Text::tr("Extra cost allowed for fewer interruptions"))
                       .unit("%")
                       .atLeast(0)
                       .atMost(100)
                       .byDefault(0)
                       .help(Text::tr("How far above the cheapest plan the tasks may cost, to be cut less often."))});
}

std::vector<Field::Option> sectionOptions() {
    std::vector<Field::Option> options;
    options.reserve(sectionKinds().size());
    for (const SectionKind& kind : sectionKinds()) {
        options.push_back({kind.name(), kind.title()});
    }
    return options;
}

std::vector<Field> planKeys() {
    return {barsSchema(),
            list("solved", Text::tr("Planned sections"), choice({}, Text::tr("Section"), sectionOptions()))};
}

Field wholeSchema() {
    std::vector<Field> parts{
        text("format", Text::tr("Format")).required(),
        integer("version", Text::tr("Version")).required(),
        text("name", Text::tr("Plant name")),
        text("note", Text::tr("Note")),
        text("currency", Text::tr("Currency")).byDefault("PLN"),
        calendarSchema(),
        siteSchema(),
        machinesSchema(),
        tariffsSchema(),
        reference("active_tariff", Text::tr("Active tariff"), "tariff"),
        settingsSchema(),
    };
    for (const SectionKind& kind : sectionKinds()) {
        parts.push_back(kind.schema);
    }
    parts.push_back(object("plan", Text::tr("Plan"), planKeys()));
    parts.push_back(entities("baselines", Text::tr("Baselines"), Text::tr("Baseline"), "baseline", planKeys())
                        .help(Text::tr("Plans kept for comparison. Keep one with Plan > Keep as baseline.")));
    parts.push_back(reference("shown_baseline", Text::tr("Shown baseline"), "baseline"));
    return object({}, Text::tr("Project"), std::move(parts));
}

using Translations = std::map<const Field*, std::vector<const Field*>>;

void pairUp(const Field& own, const Field& other, Translations& translations) {
    translations[&own].push_back(&other);
    for (int child = 0; child < sizeOf(own.children); ++child) {
        pairUp(own.children[child], other.children[child], translations);
    }
}

} // namespace

Field barsSchema() {
    // Item and machine are plain text: a bar left over from a deleted task is the plan's problem, not bad input.
    return table("bars", Text::tr("Bars"), Text::tr("Bar"),
                 {choice("section", Text::tr("Section"), sectionOptions()).required().startsAs("tasks"),
                  text("item", Text::tr("Item")).required(), text("machine", Text::tr("Machine")),
                  time("start_h", Text::tr("Start")).required().startsAs(0),
                  time("end_h", Text::tr("End")).required().startsAs(1),
                  flag("pinned", Text::tr("Pinned")).byDefault(false),
                  integer("step", Text::tr("Step")).atLeast(0).help(Text::tr("The step of a roll's route, from 0.")),
                  number("amount", Text::tr("Amount")).atLeast(0).help(Text::tr("The units that an operation holds."))})
        .help(Text::tr("The plan as a list. Plan all fills it."));
}

const Field& projectSchema() {
    static const Field schema = wholeSchema();
    return schema;
}

std::vector<const Field*> inEveryLanguage(const Field& field) {
    static std::array<Field, languageCount> schemas;
    static const Translations translations = [] {
        const Field& own = projectSchema();
        Translations found;
        for (int language = 0; language < languageCount; ++language) {
            const LanguageScope scope(languages()[language]);
            schemas[language] = wholeSchema();
            pairUp(own, schemas[language], found);
        }
        return found;
    }();
    const auto found = translations.find(&field);
    return found == translations.end() ? std::vector{&field} : found->second;
}

QStringList labelsOf(const Field& field) {
    QStringList labels;
    for (const Field* translated : inEveryLanguage(field)) {
        labels << translated->label;
    }
    return labels;
}

} // namespace millplan
