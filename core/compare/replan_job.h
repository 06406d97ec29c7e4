#pragma once

#include "plant/evaluation.h"
#include "solving/worker_client.h"

#include <QDeadlineTimer>

namespace millplan {

/// Plans some sections of a project one after another on a worker, under the project's active tariff.
/// Destroying it kills the worker.
class ReplanJob : public QObject {
    Q_OBJECT
public:
    struct Result {
        std::optional<Bars> bars{}; ///< all the project's, if every section asked for has a valid plan
        double gap = 0;             ///< the sum of objective less bound over those sections; infinite if unknown
        QString problem{};          ///< why there are no bars
        bool impossible = false;    ///< proven
    };

    /// `plant` is the project's. `sections` is not empty.
    ReplanJob(Value project, Plant plant, std::vector<Section> sections, SolveOptions options);

    /// The best so far, or the end result.
    const Result& result() const { return result_; }
    bool isRunning() const { return running_; }
    /// Ends with the best plan so far.
    void stop();

signals:
    /// The result is better, or the job has ended.
    void changed();

private:
    void startNext();
    void take(const Outcome& outcome, bool isFinal);
    void end(const QString& problem, bool impossible);

    Value project_;
    Plant plant_;
    std::vector<Section> sections_;
    SolveOptions options_;
    QDeadlineTimer deadline_;
    WorkerClient worker_;
    int current_ = 0;
    double earlierGaps_ = 0;
    Result result_;
    bool running_ = true;
    bool stopped_ = false;
};

} // namespace millplan
