#include "tests/support/support.h"

#include "io/json_text.h"
#include "io/project_file.h"

#include <QCoreApplication>
#include <QTemporaryDir>

namespace millplan::testing {
namespace {

QString describe(const Faults& faults, const Value& project) {
    QStringList lines;
    for (const Fault& fault : faults) {
        if (!fault.warning) {
            lines << placeOf(fault, project) + ": " + fault.message;
        }
    }
    return lines.join(u'\n');
}

template <typename Result>
Result orAbort(std::optional<Result> result, const Faults& faults, const Value& project = {}) {
    if (!result) {
        qFatal("%s", qPrintable(describe(faults, project)));
    }
    return std::move(*result);
}

} // namespace

Value json(const QString& text) {
    Faults faults;
    return orAbort(parseJson(QString(text).replace(u'\'', u'"').toUtf8(), faults), faults);
}

Value project(int periods, int periodMinutes, const QString& members) {
    Value made = json("{'format': 'millplan', 'version': 1, 'calendar': {'start': '2026-01-12T00:00'}}")
                     .with({"calendar", "period_minutes"}, periodMinutes)
                     .with({"calendar", "periods"}, periods);
    const Value given = json(u'{' + members + u'}');
    for (const auto& [key, value] : given.members()) {
        made = made.with({key}, value);
    }
    return made;
}

Schedule scheduleOf(const Value& project) {
    Faults faults;
    return orAbort(readSchedule(project, faults), faults, project);
}

QString errorsOf(const Value& project) {
    Faults faults;
    readPlant(project, faults);
    return describe(faults, project);
}

QString messagesOf(const std::vector<Violation>& violations) {
    QStringList lines;
    for (const Violation& violation : violations) {
        lines << violation.message;
    }
    return lines.join(u'\n');
}

Value loadFromSource(const QString& relativePath) {
    Faults faults;
    return orAbort(loadProject(MILLPLAN_SOURCE_DIR "/" + relativePath, faults), faults);
}

bool near(double actual, double expected, double tolerance) {
    return std::abs(actual - expected) <= tolerance * std::max(1.0, std::abs(expected));
}

void isolateEnvironment() {
    static const QTemporaryDir home;
    qputenv("XDG_CONFIG_HOME", home.filePath("config").toUtf8());
    qputenv("XDG_DATA_HOME", home.filePath("data").toUtf8());
    qputenv("MILLPLAN_WORKER", MILLPLAN_BIN_DIR "/millplan-worker");
    QCoreApplication::setOrganizationName("Millplan");
    QCoreApplication::setApplicationName("Millplan");
}

} // namespace millplan::testing
