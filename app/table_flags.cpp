#include "app/table_flags.h"

#include "plant/text.h"

namespace millplan {
namespace {

using namespace tables;

/// Sets `target` to the first or second enumerator by its word. False after refusing any other.
template <typename Choice>
bool readEither(const char* flag, const QString& given, const QStringList& words, std::optional<Choice>& target) {
    if (given.isEmpty()) {
        return true;
    }
    const qsizetype index = words.indexOf(given.toLower());
    if (index < 0) {
        refuse(flag, Text::tr("\"%1\" is not one of: %2.").arg(given, words.join(", ")), false);
        return false;
    }
    target = static_cast<Choice>(index);
    return true;
}

QString mendFor(Setting setting) {
    switch (setting) {
    case Setting::Encoding:
        return Text::tr("Settle it with --encoding windows-1250, or another encoding's name.");
    case Setting::Sheet:
        return Text::tr("Choose with --sheet NAME.");
    case Setting::Columns:
        return Text::tr(
            "Say what the columns hold with --columns, as in --columns \"id,machine,duration [min],-,power\".");
    case Setting::Column:
        return Text::tr("Choose with --column and a part of the header.");
    case Setting::Unit:
        return Text::tr("Settle it with --unit: MWh or kWh for prices, kW or kWh for load.");
    case Setting::DecimalMark:
        return Text::tr("Or settle it with --decimal point or --decimal comma.");
    case Setting::DateOrder:
        return Text::tr("Or settle it with --dates dmy or --dates mdy.");
    case Setting::TimeZone:
        return Text::tr("Name the file's zone with --time-zone ZONE.");
    case Setting::Stamps:
        return Text::tr("Settle it with --stamps start or --stamps end.");
    case Setting::Rate:
        return Text::tr("Give it with --rate.");
    case Setting::Gaps:
        break;
    }
    return Text::tr("Use a file that covers the calendar, lay other days on it with --from DATE, or leave those "
                    "periods as they are with --keep-rest.");
}

} // namespace

void TableFlags::declare(Arguments& arguments) {
    arguments.text("--column", "NAME", column_, Text::tr("Part of the header of the column with the values"));
    arguments.text("--unit", "UNIT", unit_, Text::tr("MWh or kWh for prices, kW or kWh for load"));
    arguments.text("--time-zone", "ZONE", timeZone_,
                   Text::tr("The zone of times that do not state theirs, e.g. Europe/Warsaw or UTC+1"));
    arguments.text("--stamps", "start|end", stamps_, Text::tr("Which end of its interval a row's time is"));
    arguments.text("--decimal", "point|comma", decimal_, Text::tr("The decimal mark, where the file leaves it open"));
    arguments.text("--dates", "dmy|mdy", dates_, Text::tr("Day or month first, where the file leaves it open"));
    arguments.text("--encoding", "NAME", encoding_, Text::tr("The file's encoding, e.g. windows-1250"));
    arguments.text("--sheet", "NAME", sheet_, Text::tr("The sheet of a workbook"));
    arguments.integer("--header-row", "N", headerRow_, Text::tr("The row with the header; 0 if there is none"));
}

std::optional<ImportOptions> TableFlags::options() const {
    ImportOptions options{.sheet = sheet_, .column = column_, .unit = unit_, .timeZone = timeZone_};
    bool sound = readEither("--stamps", stamps_, {"start", "end"}, options.stamps);
    sound = readEither("--decimal", decimal_, {"point", "comma"}, options.decimalMark) && sound;
    sound = readEither("--dates", dates_, {"dmy", "mdy"}, options.dateOrder) && sound;
    if (headerRow_ && (*headerRow_ < 0 || *headerRow_ > mostTableRows)) {
        refuse("--header-row", Text::tr("Give a row's number from 1, or 0 for no header."), false);
        sound = false;
    } else if (headerRow_) {
        options.headerRow = static_cast<int>(*headerRow_);
    }
    return sound ? std::optional(options) : std::nullopt;
}

void printFindings(const QString& file, const Findings& findings) {
    Faults faults;
    for (const Finding& finding : findings.all()) {
        const QString mend = finding.settledBy && !finding.warning ? u' ' + mendFor(*finding.settledBy) : QString();
        faults.push_back({{}, finding.message + mend, finding.place(), finding.warning});
    }
    printFaults(file, faults, {}, false);
}

std::optional<TableKind> kindOrRefuse(const QString& name, bool forImport) {
    std::optional<TableKind> kind = kindNamed(name);
    if (kind && (kind->isImportable() || !forImport)) {
        return kind;
    }
    QStringList names;
    for (const TableKind& known : tableKinds()) {
        if (known.isImportable() || !forImport) {
            names.append(known.name);
        }
    }
    refuse("KIND", Text::tr("\"%1\" is not one of: %2.").arg(name, names.join(", ")), false);
    return std::nullopt;
}

} // namespace millplan
