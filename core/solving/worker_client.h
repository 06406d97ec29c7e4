#pragma once

#include "solving/outcome.h"

#include <QObject>
#include <QProcess>
#include <QTimer>

namespace millplan {

/// One solve in a `millplan-worker` process of its own. Ends with exactly one of `finished` and `failed`.
/// Destroying it kills the worker.
class WorkerClient : public QObject {
    Q_OBJECT
public:
    struct Failure {
        QString message;
        bool badUsage = false; ///< the request was at fault (an unfit method), not the worker
    };

    explicit WorkerClient(QObject* parent = nullptr);
    ~WorkerClient() override;

    /// `project` must be sound. It is planned under its active tariff.
    void start(const Value& project, const SolveOptions& options);
    /// Asks for the best plan so far. A worker that does not answer soon is killed, and its last plan is the result.
    void stop();
    bool isRunning() const { return running_; }
    qint64 processId() const { return process_.processId(); }

signals:
    void progressed(const millplan::Progress& progress);
    void improved(const millplan::Outcome& bestSoFar);
    void finished(const millplan::Outcome& outcome);
    void failed(const millplan::WorkerClient::Failure& failure);

private:
    void readLines();
    void handle(const Value& message);
    void giveUpWaiting();
    void workerEnded();
    bool settle();

    QProcess process_;
    QTimer patience_;
    Value project_;
    SolveOptions options_;
    std::optional<Outcome> best_;
    bool running_ = false;
};

} // namespace millplan
