#pragma once

// What the tests of import share.

#include "io/json_text.h"
#include "io/tables/table_import.h"
#include "tests/support/support.h"

#include <QRegularExpression>
#include <QStringEncoder>

namespace millplan::testing {

inline Value warsawProject(const QString& start, int periods, int periodMinutes, const QString& members = {}) {
    return project(
        periods, periodMinutes,
        QString("'calendar': {'start': '%1', 'time_zone': 'Europe/Warsaw', 'periods': %2, 'period_minutes': %3}%4")
            .arg(start, QString::number(periods), QString::number(periodMinutes),
                 members.isEmpty() ? "" : ", " + members));
}

inline tables::ImportResult imported(const Value& into, const QString& kind, const QByteArray& bytes,
                                     const tables::ImportOptions& options = {}) {
    tables::ImportResult refused;
    const std::optional<tables::TableFile> file = tables::parseTableFile(bytes, {}, refused.findings);
    return file ? tables::importTable(into, *tables::kindNamed(kind), *file, options) : refused;
}

/// What stands at `path` after the import as JSON in single quotes, or else the findings.
inline QString outcomeAt(const tables::ImportResult& result, const Path& path) {
    return result.project ? QString::fromUtf8(compactJson(result.project->at(path))).replace(u'"', u'\'').remove(u' ')
                          : result.findings.text();
}

inline bool asksFor(const tables::Findings& findings, tables::Setting setting) {
    return std::ranges::any_of(findings.all(), [setting](const tables::Finding& finding) {
        return !finding.warning && finding.settledBy == setting;
    });
}

inline QByteArray encoded(const QString& text, const char* encoding, bool withMark = false) {
    return QStringEncoder(encoding, withMark ? QStringEncoder::Flag::WriteBom : QStringEncoder::Flag::Default)
        .encode(text);
}

/// The same table of English text with commas, as it comes out of other programs and other hands.
inline std::vector<std::pair<QString, QByteArray>> savedInManyWays(const QString& clean) {
    static const QRegularExpression decimalPoint(R"((\d)\.(\d))");
    static const QRegularExpression thousands(R"(;(\d)(\d{3})\b(?!-))");
    static const QRegularExpression isoDate(R"((\d{4})-(\d\d)-(\d\d))");
    const QString polish = QString(clean).replace(u',', u';').replace(decimalPoint, "\\1,\\2");
    const QString header = clean.section(u'\n', 0, 0);
    const QString body = clean.section(u'\n', 1);
    return {{"mark", encoded(clean, "UTF-8", true)},
            {"UTF-16 with tabs", encoded(QString(clean).replace(u',', u'\t'), "UTF-16LE", true)},
            {"UTF-16 without a mark", encoded(clean, "UTF-16BE")},
            {"Windows-1250", encoded(QString(polish).replace("\n", "\r\n"), "windows-1250")},
            {"thousands apart", QString(polish).replace(thousands, ";\\1\u00a0\\2").toUtf8()},
            {"carriage returns", QString(clean).replace(u'\n', u'\r').toUtf8()},
            {"separator line", ("sep=;\n" + polish).toUtf8()},
            {"title and empty rows",
             ("Plant 2, week 3\n\n" + header + "\n,,\n" + QString(body).replace("\n", "\n\n")).toUtf8()},
            {"upper-case header", (header.toUpper() + u'\n' + body).toUtf8()},
            {"all quoted", (u'"' + clean.trimmed().replace(",", "\",\"").replace("\n", "\"\n\"") + u'"').toUtf8()},
            {"spaces", QString(clean).replace(",", " , ").toUtf8()},
            {"dotted dates", QString(polish).replace(isoDate, "\\3.\\2.\\1").toUtf8()},
            {"American dates", QString(clean).replace(isoDate, "\\2/\\3/\\1").toUtf8()}};
}

} // namespace millplan::testing
