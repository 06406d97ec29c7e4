#pragma once

#include "plant/evaluation.h"

namespace millplan::testing {

/// Parses JSON in which single quotes stand for double ones. Aborts the test on a syntax error.
Value json(const QString& text);

/// A project on a calendar from Monday 2026-01-12 00:00 UTC, with `members` (JSON without its braces) at its top.
/// A `calendar` among them replaces that one.
Value project(int periods, int periodMinutes, const QString& members = {});

/// Aborts the test, with the faults, if the project has errors.
Schedule scheduleOf(const Value& project);

/// Each error as "place: message", one a line; empty for a sound project.
QString errorsOf(const Value& project);

/// The violations' messages, one a line.
QString messagesOf(const std::vector<Violation>& violations);

/// A file of the source tree, e.g. "resources/examples/forge.millplan".
Value loadFromSource(const QString& relativePath);

/// Equal to `tolerance`, relative above 1.
bool near(double actual, double expected, double tolerance = 1e-6);

/// The text, to be shown in a failure, or nothing if it has this part.
inline std::optional<QString> unlessItContains(const QString& text, const QString& part) {
    return text.contains(part) ? std::nullopt : std::optional(text);
}

/// Keeps settings and recovery files in a folder of this run's own, and tells the client where the worker is.
void isolateEnvironment();

} // namespace millplan::testing

#define COMPARE_NEAR(actual, expected)                                                                                 \
    do {                                                                                                               \
        const double actualValue = (actual);                                                                           \
        const double expectedValue = (expected);                                                                       \
        QVERIFY2(millplan::testing::near(actualValue, expectedValue),                                                  \
                 qPrintable(QString("%1, not %2").arg(actualValue, 0, 'g', 12).arg(expectedValue, 0, 'g', 12)));       \
    } while (false)

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const std::optional<QString> lacking = millplan::testing::unlessItContains((text), (part));                    \
        QVERIFY2(!lacking, qPrintable(lacking.value_or(QString())));                                                   \
    } while (false)
