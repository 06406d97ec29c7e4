#include "app/command.h"
#include "app/interrupt.h"
#include "app/summary.h"
#include "edit/replan.h"
#include "io/project_file.h"
#include "io/tables/cell_text.h"
#include "plant/text.h"
#include "solving/worker_client.h"

#include <QElapsedTimer>
#include <QEventLoop>
#include <QFileInfo>

#include <cstdio>

#include <unistd.h>

namespace millplan {
namespace {

/// Rewrites one line of a terminal; empty text clears it.
void showOnTerminal(const QString& text) {
    if (isatty(STDERR_FILENO) != 0) {
        std::fprintf(stderr, "\r\033[K%s", text.toUtf8().constData());
    }
}

class SolveCommand : public Command {
public:
    const char* name() const override { return "solve"; }
    QString summary() const override { return Text::tr("Plan a project; Ctrl+C keeps the best plan so far"); }

    void declare(Arguments& arguments) override {
        arguments.text("FILE", "", file_, Text::tr("The project"), Arguments::Required);
        arguments.text("-o,--output", "OUT", output_,
                       Text::tr("Write the project with its plan here; may be FILE itself"));
        arguments.text("--section", "S", section_, Text::tr("Plan only tasks, rolls, storage, campaigns or resource"));
        arguments.text("--method", "M", method_, Text::tr("A section's method (default: auto)"));
        arguments.text("--tariff", "ID", tariff_, Text::tr("Plan under this tariff and make it the active one"));
        arguments.text("--from", "TIME", from_,
                       Text::tr("Pin all before this local time, e.g. 2026-01-14T08:00, and plan the rest"));
        arguments.number("--time-limit", "SECONDS", timeLimitS_, Text::tr("For the whole command (default: 10)"));
        arguments.integer("--seed", "N", seed_, Text::tr("Seed of the searches (default: 1)"));
        arguments.integer("--threads", "N", threads_, Text::tr("Threads of the searches (default: one per core)"));
        arguments.integer("--width", "N", width_, Text::tr("Width of a beam search"));
        arguments.integer("--iterations", "N", iterations_,
                          Text::tr("End each search after N steps, so that it repeats exactly"));
        arguments.flag("--json", json_, Text::tr("Print one JSON object"));
    }

    ExitStatus run() override {
        QElapsedTimer clock;
        clock.start();
        const std::optional<OpenedProject> opened = openProject(file_, tariff_, json_);
        if (!opened) {
            return ExitBadInput;
        }
        const std::shared_ptr<const Plant>& plant = opened->schedule.plant;
        SolveOptions options = checkedOptions(*plant);
        const std::optional<double> fromH = checkedMoment(plant->site.calendar);
        if (!usage_.faults.empty()) {
            printFaults({}, usage_.faults, {}, json_);
            return ExitBadInput;
        }
        // Checking and saving the plan take about as long as opening did.
        const double openingS = static_cast<double>(clock.elapsed()) / 1000;
        options.timeLimitS = std::max(options.timeLimitS / 2, options.timeLimitS - 3 * openingS - 0.1);

        const std::variant<Outcome, WorkerClient::Failure> result = solveInWorker(
            fromH ? frozenBefore(opened->project, opened->schedule, *fromH) : opened->project, *plant, options);
        Outcome outcome{opened->project};
        if (const auto* failure = std::get_if<WorkerClient::Failure>(&result)) {
            if (failure->badUsage) {
                return refuse("--method", failure->message, json_);
            }
            outcome.causes.push_back({options.section, {}, failure->message});
            for (const Section section : plant->sections()) {
                if (options.section.value_or(section) == section) {
                    outcome.sections[section] = {.method = options.method};
                }
            }
        } else {
            outcome = std::get<Outcome>(result);
            outcome.project = opened->project.with({"plan"}, outcome.project["plan"]);
            if (const auto reason = output_.isEmpty() ? std::nullopt : saveProject(output_, outcome.project)) {
                return refuse(output_, *reason, json_);
            }
        }
        printSummary(makeSchedule(plant, readPlan(outcome.project["plan"], *plant)), &outcome, json_);
        return outcome.succeeded() ? ExitValid : ExitNoPlan;
    }

private:
    std::optional<double> checkedMoment(const Calendar& calendar) {
        if (from_.isEmpty()) {
            return std::nullopt;
        }
        const ParsedCell cell = parseCell(fields::time({}, {}), from_, {&calendar});
        const double hours = cell.value.number();
        usage_.require(cell.error.isEmpty(), "--from", cell.error);
        usage_.require(hours >= 0 && hours < calendar.endH(), "--from",
                       Text::tr("Choose a moment in %1.").arg(calendar.describe(0, calendar.endH())));
        return hours;
    }

    SolveOptions checkedOptions(const Plant& plant) {
        usage_.requireCount(threads_, "--threads", 256);
        usage_.requireCount(width_, "--width", 100'000'000);
        usage_.requireCount(iterations_, "--iterations", 1'000'000'000'000);
        usage_.requireTimeLimit(timeLimitS_);
        usage_.require(output_.isEmpty() || QFileInfo(QFileInfo(output_).absolutePath()).isDir(), output_,
                       Text::tr("Its folder does not exist. Make it, or save elsewhere."));

        SolveOptions options{.timeLimitS = timeLimitS_.value_or(SolveOptions().timeLimitS),
                             .seed = static_cast<std::uint64_t>(seed_.value_or(1)),
                             .threads = static_cast<int>(threads_.value_or(0)),
                             .width = width_,
                             .iterationLimit = iterations_};
        chooseMethod(plant, section_, method_, options, usage_.faults);
        return options;
    }

    static std::variant<Outcome, WorkerClient::Failure> solveInWorker(const Value& project, const Plant& plant,
                                                                      const SolveOptions& options) {
        std::variant<Outcome, WorkerClient::Failure> result;
        QEventLoop loop;
        WorkerClient worker;
        const InterruptWatcher interrupt([&worker] { worker.stop(); });
        const auto end = [&](const auto& ending) {
            result = ending;
            loop.quit();
        };
        QObject::connect(&worker, &WorkerClient::finished, [&end](const Outcome& outcome) { end(outcome); });
        QObject::connect(&worker, &WorkerClient::failed,
                         [&end](const WorkerClient::Failure& failure) { end(failure); });
        QObject::connect(&worker, &WorkerClient::progressed, [&plant](const Progress& progress) {
            showOnTerminal(Text::tr("%1 s").arg(formatNumber(progress.seconds, 0)) + "  " +
                           describeProgress(plant, progress));
        });
        worker.start(project, options);
        loop.exec();
        showOnTerminal({});
        return result;
    }

    QString file_;
    QString output_;
    QString section_;
    QString method_;
    QString tariff_;
    QString from_;
    std::optional<double> timeLimitS_;
    std::optional<qint64> seed_;
    std::optional<qint64> threads_;
    std::optional<qint64> width_;
    std::optional<qint64> iterations_;
    bool json_ = false;
    UsageCheck usage_;
};

} // namespace

std::unique_ptr<Command> makeSolveCommand() {
    return std::make_unique<SolveCommand>();
}

} // namespace millplan
