#include "compare/replan_job.h"

#include <algorithm>
#include <limits>

namespace millplan {
namespace {

constexpr double leastSolveSeconds = 0.05;
constexpr int mostCausesTold = 3;

} // namespace

ReplanJob::ReplanJob(Value project, Plant plant, std::vector<Section> sections, SolveOptions options)
    : project_(std::move(project)), plant_(std::move(plant)), sections_(std::move(sections)),
      options_(std::move(options)), deadline_(static_cast<qint64>(1000 * options_.timeLimitS), Qt::PreciseTimer) {
    connect(&worker_, &WorkerClient::improved, this, [this](const Outcome& outcome) { take(outcome, false); });
    // Queued, so that the client is not started again from within its own signal.
    connect(
        &worker_, &WorkerClient::finished, this, [this](const Outcome& outcome) { take(outcome, true); },
        Qt::QueuedConnection);
    connect(&worker_, &WorkerClient::failed, this,
            [this](const WorkerClient::Failure& failure) { end(failure.message, false); });
    startNext();
}

void ReplanJob::stop() {
    stopped_ = true;
    worker_.stop();
}

void ReplanJob::startNext() {
    // After Stop the remaining sections still get a moment, since a plan without them is of no use.
    const double secondsLeft = stopped_ ? 0.5 : static_cast<double>(deadline_.remainingTime()) / 1000;
    options_.section = sections_[current_];
    options_.timeLimitS = std::max(leastSolveSeconds, secondsLeft / (sizeOf(sections_) - current_));
    worker_.start(project_, options_);
}

void ReplanJob::take(const Outcome& outcome, bool isFinal) {
    const Section section = sections_[current_];
    const SectionOutcome solved = outcome.sections[section].value_or(SectionOutcome{});
    const bool isLast = current_ + 1 == sizeOf(sections_);
    if (isFinal && !outcome.succeeded()) {
        QStringList causes;
        for (int index = 0; index < std::min(mostCausesTold, sizeOf(outcome.causes)); ++index) {
            causes << outcome.causes[index].message;
        }
        const bool impossible = solved.status != Status::Unknown;
        end(stopped_ && !impossible ? tr("Stopped before a valid plan was found.") : causes.join(u' '), impossible);
        return;
    }
    if (!isFinal && !isLast) {
        return;
    }
    Plan plan = readPlan(outcome.project["plan"], plant_);
    const std::optional<SectionEvaluation> evaluated = evaluate(plant_, plan).sections[section];
    double gap = std::numeric_limits<double>::infinity();
    if (solved.status == Status::Optimal) {
        gap = 0;
    } else if (evaluated && solved.bound) {
        gap = std::abs(evaluated->objective - *solved.bound);
    }
    if (isLast) {
        result_ = {.bars = std::move(plan.bars), .gap = earlierGaps_ + gap};
        running_ = !isFinal;
        emit changed();
    } else {
        earlierGaps_ += gap;
        project_ = outcome.project;
        ++current_;
        startNext();
    }
}

void ReplanJob::end(const QString& problem, bool impossible) {
    result_ = {.problem = problem, .impossible = impossible};
    running_ = false;
    emit changed();
}

} // namespace millplan
