#include "app/command.h"
#include "compare/compare_runner.h"
#include "io/files.h"
#include "plant/language.h"
#include "plant/text.h"
#include "ui/report/report.h"

#include <QEventLoop>
#include <QFileInfo>

namespace millplan {
namespace {

/// Plans again for every tariff. Why a tariff has no plan is worded in `language`.
std::optional<Comparison> replanForEachTariff(const OpenedProject& opened, double timeLimitS, const QString& language) {
    const LanguageScope scope(language);
    CompareRunner runner;
    runner.compare(opened.project, opened.schedule, {.timeLimitS = timeLimitS});
    for (QEventLoop events; runner.isRunning();) {
        events.processEvents(QEventLoop::WaitForMoreEvents);
    }
    return runner.comparison();
}

class ReportCommand : public Command {
public:
    const char* name() const override { return "report"; }
    QString summary() const override {
        return Text::tr("Write a project's plan as a PDF: summary, charts and work lists");
    }
    bool needsWidgets() const override { return true; }

    void declare(Arguments& arguments) override {
        arguments.text("FILE", "", file_, Text::tr("The project"), Arguments::Required);
        arguments.text("-o,--output", "OUT.pdf", output_, Text::tr("The report"), Arguments::Required);
        arguments.text("--lang", "en|pl", language_, Text::tr("Its language (default: the system's)"));
        arguments.text("--paper", "A4|A3", paper_, Text::tr("Its paper (default: A4)"));
        arguments.text("--parts", "LIST", parts_,
                       Text::tr("Some of summary,gantt,charts,comparison,lists (default: all but comparison)"));
        arguments.text("--from", "DATE", from_, Text::tr("The first day of charts and work lists, as 2026-01-12"));
        arguments.text("--to", "DATE", to_, Text::tr("Their last day"));
        arguments.integer("--days-per-page", "N", daysPerPage_,
                          Text::tr("Of the charts (default: as many as stay legible)"));
        arguments.flag("--rows-by-job", byItem_, Text::tr("Give the Gantt chart a row for each job, not each machine"));
        arguments.flag("--page-per-machine", machinePerPage_, Text::tr("Start each work list on a new page"));
        arguments.number("--time-limit", "SECONDS", timeLimitS_,
                         Text::tr("For the comparison's planning (default: 10)"));
        arguments.text("--tariff", "ID", tariff_, Text::tr("Use this tariff instead of the active one"));
    }

    ExitStatus run() override {
        const std::optional<OpenedProject> opened = openProject(file_, tariff_, false);
        if (!opened) {
            return ExitBadInput;
        }
        const ReportOptions options = checkedOptions(opened->schedule.plant->site.calendar);
        if (!usage_.faults.empty()) {
            printFaults({}, usage_.faults, {}, false);
            return ExitBadInput;
        }
        const bool compares = options.comparison && opened->project["tariffs"].size() > 0;
        const Report report(
            {opened->project,
             compares ? replanForEachTariff(*opened, timeLimitS_.value_or(SolveOptions().timeLimitS), options.language)
                      : std::nullopt},
            options);
        if (report.pageCount() == 0) {
            return refuse("--parts", Text::tr("The project has nothing for these parts to show. Choose others."),
                          false);
        }
        if (const std::optional<QString> reason = writeFile(output_, report.pdf())) {
            return refuse(output_, *reason, false);
        }
        printError(Text::tr("Wrote %n page(s) to %1.", nullptr, report.pageCount()).arg(output_));
        if (const int problems = sizeOf(opened->schedule.evaluation.violations); problems > 0) {
            printError(Text::tr("This plan has %n problem(s).", nullptr, problems));
        } else if (opened->schedule.plan.bars.empty()) {
            printError(Text::tr("The project has no plan yet. Make one with \"millplan solve\"."));
        }
        return ExitValid;
    }

private:
    void requireOneOf(const QString& given, const QStringList& choices, const char* flag) {
        usage_.require(choices.contains(given), flag,
                       Text::tr("\"%1\" is not one of: %2.").arg(given, formatNames(choices)));
    }

    std::optional<Interval> checkedRange(const Calendar& calendar) {
        const QDate first = calendar.localAt(0).date;
        const QDate last = calendar.localAt(calendar.endH() - calendar.periodH() / 2).date;
        const auto checked = [&](const QString& given, QDate otherwise, QDate earliest, const char* flag) {
            const QDate date = given.isEmpty() ? otherwise : QDate::fromString(given, "yyyy-MM-dd");
            const bool fits = date.isValid() && date >= earliest && date <= last;
            usage_.require(
                fits, flag,
                Text::tr("Give a date from %1 to %2.").arg(earliest.toString(Qt::ISODate), last.toString(Qt::ISODate)));
            return fits ? date : otherwise;
        };
        const QDate from = checked(from_, first, first, "--from");
        const QDate to = checked(to_, last, from, "--to");
        if (from == first && to == last) {
            return std::nullopt;
        }
        return Interval{calendar.startOfDay(from), calendar.startOfDay(to.addDays(1))};
    }

    ReportOptions checkedOptions(const Calendar& calendar) {
        const QString language = language_.isEmpty() ? LanguageScope::current() : language_;
        const QStringList parts = parts_.split(',');
        requireOneOf(language, languages(), "--lang");
        requireOneOf(paper_.toUpper(), {"A4", "A3"}, "--paper");
        for (const QString& part : parts) {
            requireOneOf(part, {"summary", "gantt", "charts", "comparison", "lists"}, "--parts");
        }
        usage_.requireCount(daysPerPage_, "--days-per-page", 366);
        usage_.requireTimeLimit(timeLimitS_);
        usage_.require(QFileInfo(output_).canonicalFilePath() != QFileInfo(file_).canonicalFilePath(), output_,
                       Text::tr("The report would replace the project. Give it another name."));
        return {.summary = parts.contains("summary"),
                .gantt = parts.contains("gantt"),
                .charts = parts.contains("charts"),
                .comparison = parts.contains("comparison"),
                .workLists = parts.contains("lists"),
                .machinePerPage = machinePerPage_,
                .rowsBy = byItem_ ? RowsBy::Item : RowsBy::Machine,
                .range = checkedRange(calendar),
                .daysPerPage = daysPerPage_ ? std::optional(static_cast<int>(*daysPerPage_)) : std::nullopt,
                .paper = paper_.toUpper() == "A3" ? QPageSize::A3 : QPageSize::A4,
                .language = language};
    }

    QString file_;
    QString output_;
    QString language_;
    QString paper_ = QStringLiteral("A4");
    QString parts_ = QStringLiteral("summary,gantt,charts,lists");
    QString from_;
    QString to_;
    QString tariff_;
    std::optional<qint64> daysPerPage_;
    std::optional<double> timeLimitS_;
    bool byItem_ = false;
    bool machinePerPage_ = false;
    UsageCheck usage_;
};

} // namespace

std::unique_ptr<Command> makeReportCommand() {
    return std::make_unique<ReportCommand>();
}

} // namespace millplan
