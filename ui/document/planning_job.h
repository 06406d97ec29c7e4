#pragma once

#include "solving/worker_client.h"
#include "ui/document/document.h"

namespace millplan {

/// Plans the document in the background: shows each better plan, and makes the result one undo step.
class PlanningJob : public QObject {
    Q_OBJECT
public:
    explicit PlanningJob(Document& document, QObject* parent = nullptr);

    /// With `fromH`, all before that time stays as it is.
    void start(const SolveOptions& options, std::optional<double> fromH = {});
    /// Ends with the best plan so far.
    void stop() { worker_->stop(); }
    bool isRunning() const { return worker_->isRunning(); }
    qint64 workerProcessId() const { return worker_->processId(); }

    /// What the solver proved about the project exactly as it is now; null once it has been edited.
    const Outcome* outcome() const;
    /// Whether a plan made for earlier data still names only what the project has, from the same start.
    bool canApplyLate(const Value& plan) const;
    /// Takes a plan that was made for data that has since been edited. Nothing is claimed about it.
    void applyLate(const Value& plan);

signals:
    void runningChanged(bool running);
    void progressed(const millplan::Progress& progress);
    /// The result is in the document.
    void planned(const millplan::Outcome& outcome);
    /// The data was edited meanwhile, so the plan was not applied.
    void outdated(const millplan::Value& plan);
    void failed(const QString& message);

private:
    void makeWorker();
    void finish(Outcome outcome);

    Document& document_;
    std::unique_ptr<WorkerClient> worker_;
    Value planned_;                 ///< the project as it was when planning began
    std::vector<Outcome> outcomes_; ///< the last few, so that undo brings a proof back with its plan
};

} // namespace millplan
