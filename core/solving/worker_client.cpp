#include "solving/worker_client.h"

#include "io/json_text.h"
#include "plant/language.h"
#include "solving/protocol.h"

#include <QCoreApplication>

namespace millplan {
namespace {

constexpr int stopPatienceMs = 1500;

QString workerPath() {
    return qEnvironmentVariable("MILLPLAN_WORKER", QCoreApplication::applicationDirPath() + "/millplan-worker");
}

} // namespace

WorkerClient::WorkerClient(QObject* parent) : QObject(parent) {
    process_.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    patience_.setSingleShot(true);
    patience_.setTimerType(Qt::PreciseTimer);
    connect(&patience_, &QTimer::timeout, this, &WorkerClient::giveUpWaiting);
    connect(&process_, &QProcess::readyReadStandardOutput, this, &WorkerClient::readLines);
    connect(&process_, &QProcess::finished, this, &WorkerClient::workerEnded);
    // Queued, so that start() never reports before it returns.
    connect(
        &process_, &QProcess::errorOccurred, this,
        [this](QProcess::ProcessError error) {
            if (error == QProcess::FailedToStart && settle()) {
                emit failed({tr("The solver %1 could not be started. Install Millplan again.").arg(workerPath())});
            }
        },
        Qt::QueuedConnection);
}

WorkerClient::~WorkerClient() {
    process_.disconnect(this);
    process_.kill();
    process_.waitForFinished();
}

void WorkerClient::start(const Value& project, const SolveOptions& options) {
    settle();
    process_.waitForFinished();
    project_ = project;
    options_ = options;
    best_.reset();
    running_ = true;
    process_.start(workerPath(), {});
    process_.write(compactJson(Value::object({{"project", project.with({"baselines"}, {}).with({"shown_baseline"}, {})},
                                              {"options", protocol::encode(options)},
                                              {"language", LanguageScope::current()},
                                              {"locale", QLocale().name()}})) +
                   '\n');
    // A solver that overruns its limit, as CBC can in its root LP, is cut off.
    patience_.start(static_cast<int>(std::min(options.timeLimitS * 1050 + 900, 2e9)));
}

void WorkerClient::stop() {
    if (running_) {
        process_.write("stop\n");
        patience_.start(std::min(stopPatienceMs, std::max(0, patience_.remainingTime())));
    }
}

/// Ends the solve; false if it had ended already.
bool WorkerClient::settle() {
    patience_.stop();
    process_.kill();
    return std::exchange(running_, false);
}

void WorkerClient::readLines() {
    while (running_ && process_.canReadLine()) {
        Faults ignored;
        if (const std::optional<Value> message = parseJson(process_.readLine(), ignored)) {
            handle(*message);
        }
    }
}

void WorkerClient::handle(const Value& message) {
    if (message["progress"].isObject()) {
        emit progressed(protocol::decodeProgress(message["progress"]));
    } else if (message["improved"].isObject()) {
        best_ = protocol::decodeOutcome(message["improved"], project_);
        emit improved(*best_);
    } else if (message["finished"].isObject() && settle()) {
        emit finished(protocol::decodeOutcome(message["finished"], project_));
    } else if (message["failed"].isText() && settle()) {
        emit failed({message["failed"].text(), message["usage"].flag()});
    }
}

void WorkerClient::giveUpWaiting() {
    process_.waitForReadyRead(0); // this process may be the one that was held up
    if (!settle()) {
        return;
    }
    Outcome outcome = best_.value_or(Outcome{project_});
    for (const SectionKind& kind : sectionKinds()) {
        const bool wanted =
            !project_[kind.name()].isAbsent() && options_.section.value_or(kind.section) == kind.section;
        if (wanted && !outcome.sections[kind.section]) {
            outcome.sections[kind.section] = {.method = options_.method};
            outcome.causes.push_back(
                {kind.section,
                 {},
                 tr("No valid plan for \"%1\" was found in the time allowed. Allow more time.").arg(kind.title())});
        }
    }
    emit finished(outcome);
}

void WorkerClient::workerEnded() {
    readLines();
    if (settle()) {
        emit failed({tr("The solver stopped unexpectedly, perhaps for lack of memory. The project is unchanged.")});
    }
}

} // namespace millplan
