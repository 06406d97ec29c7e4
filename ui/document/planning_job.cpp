#include "ui/document/planning_job.h"

#include "edit/replan.h"

namespace millplan {
namespace {

/// The parts that a solve reads or writes. Names, notes and baselines may change while it runs.
Value solvedParts(const Value& project) {
    return project.with({"baselines"}, {}).with({"shown_baseline"}, {}).with({"name"}, {}).with({"note"}, {});
}

} // namespace

PlanningJob::PlanningJob(Document& document, QObject* parent) : QObject(parent), document_(document) {
    makeWorker();
    connect(&document_, &Document::changed, this, [this](Document::Changes changes) {
        if (changes.replaced) {
            outcomes_.clear();
        }
        if (changes.replaced && isRunning()) { // its result is of no use for another project
            makeWorker();
            emit runningChanged(false);
        }
    });
}

void PlanningJob::makeWorker() {
    worker_ = std::make_unique<WorkerClient>();
    connect(worker_.get(), &WorkerClient::progressed, this, &PlanningJob::progressed);
    connect(worker_.get(), &WorkerClient::improved, this, [this](const Outcome& best) {
        if (solvedParts(document_.project()) == solvedParts(planned_)) {
            document_.previewProject(document_.project().with({"plan"}, best.project["plan"]));
        }
    });
    connect(worker_.get(), &WorkerClient::finished, this, &PlanningJob::finish);
    connect(worker_.get(), &WorkerClient::failed, this, [this](const WorkerClient::Failure& failure) {
        document_.endPreview();
        emit runningChanged(false);
        emit failed(failure.message);
    });
}

void PlanningJob::start(const SolveOptions& options, std::optional<double> fromH) {
    if (isRunning() || !document_.isSound()) {
        return;
    }
    planned_ = document_.project();
    document_.select({});
    worker_->start(fromH ? frozenBefore(planned_, *document_.schedule(), *fromH) : planned_, options);
    emit runningChanged(true);
}

void PlanningJob::finish(Outcome outcome) {
    constexpr std::size_t mostKept = 20;
    const Value plan = outcome.project["plan"];
    if (solvedParts(document_.project()) != solvedParts(planned_)) {
        document_.endPreview();
        emit runningChanged(false);
        emit outdated(plan);
        return;
    }
    outcome.project = document_.project().with({"plan"}, plan);
    if (outcomes_.size() == mostKept) {
        outcomes_.erase(outcomes_.begin());
    }
    outcomes_.push_back(outcome);
    document_.edit(tr("Plan"), outcome.project);
    emit runningChanged(false);
    emit planned(outcome);
}

bool PlanningJob::canApplyLate(const Value& plan) const {
    return document_.isSound() && document_.project()["calendar"]["start"] == planned_["calendar"]["start"] &&
           readPlan(plan, *document_.schedule()->plant).strays.empty();
}

void PlanningJob::applyLate(const Value& plan) {
    document_.edit(tr("Plan"), document_.project().with({"plan"}, plan));
}

const Outcome* PlanningJob::outcome() const {
    const Value now = solvedParts(document_.project());
    const auto found = std::find_if(outcomes_.rbegin(), outcomes_.rend(),
                                    [&now](const Outcome& outcome) { return solvedParts(outcome.project) == now; });
    return found == outcomes_.rend() ? nullptr : &*found;
}

} // namespace millplan
