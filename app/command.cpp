#include "app/command.h"

#include "io/json_text.h"
#include "io/project_file.h"
#include "plant/text.h"

#include <cstdio>

namespace millplan {
namespace {

/// Users' text must not steer the terminal.
void printLine(std::FILE* stream, QString line) {
    for (QChar& character : line) {
        if (character.category() == QChar::Other_Control && character != u'\n' && character != u'\t') {
            character = QChar::ReplacementCharacter;
        }
    }
    std::fprintf(stream, "%s\n", line.toUtf8().constData());
}

} // namespace

void printOut(const QString& line) {
    printLine(stdout, line);
}

void printError(const QString& line) {
    std::fflush(stdout);
    printLine(stderr, line);
}

void printJson(const Value& value) {
    std::fputs(readableJson(value).constData(), stdout);
}

void printFaults(const QString& file, const Faults& faults, const Value& project, bool json) {
    Value::List errors;
    for (const Fault& fault : faults) {
        const QString place = placeOf(fault, project);
        QStringList parts{file, place, fault.warning ? Text::tr("warning") : QString(), fault.message};
        parts.removeAll(QString());
        printError(parts.join(": "));
        if (!fault.warning) {
            errors.push_back(Value::object({{"place", place.isEmpty() ? file : place}, {"message", fault.message}}));
        }
    }
    if (json && !errors.empty()) {
        printJson(Value::object({{"errors", Value::list(errors)}}));
    }
}

ExitStatus refuse(const QString& place, const QString& message, bool json) {
    printFaults({}, {{.path = {}, .message = message, .place = place}}, {}, json);
    return ExitBadInput;
}

void UsageCheck::require(bool holds, const QString& place, const QString& message) {
    if (!holds) {
        faults.push_back({.path = {}, .message = message, .place = place});
    }
}

void UsageCheck::requireCount(std::optional<qint64> count, const char* flag, qint64 most) {
    require(!count || (*count >= 1 && *count <= most), flag, Text::tr("Give a number from 1 to %1.").arg(most));
}

void UsageCheck::requireTimeLimit(std::optional<double> seconds) {
    constexpr int tooLongS = 1'000'000'000; // keeps a deadline in nanoseconds well within 64 bits
    require(!seconds || (*seconds > 0 && *seconds < tooLongS), "--time-limit",
            Text::tr("Give a number of seconds above 0 and below %1.").arg(tooLongS));
}

std::optional<OpenedProject> openProject(const QString& file, const QString& tariff, bool json) {
    Faults faults;
    std::optional<Value> project = loadProject(file, faults);
    if (project) {
        project = withActiveTariff(*project, tariff, faults);
    }
    std::optional<Schedule> schedule = project ? readSchedule(*project, faults) : std::nullopt;
    printFaults(file, faults, project.value_or(Value()), json);
    if (!schedule || hasErrors(faults)) {
        return std::nullopt;
    }
    return OpenedProject{*project, std::move(*schedule)};
}

} // namespace millplan
