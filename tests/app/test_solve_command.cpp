// `millplan solve` and `check` as other programs see them, and what survives their being killed.

#include "io/json_text.h"
#include "io/project_file.h"
#include "solving/search.h"
#include "tests/support/endless_plant.h"

#include <QDir>
#include <QProcess>
#include <QTemporaryDir>
#include <QTest>

#include <csignal>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace millplan;
using namespace millplan::testing;

namespace {

constexpr const char* millplanProgram = MILLPLAN_BIN_DIR "/millplan";

struct Ran {
    int status;
    Value printed;
    QString messages;
};

Ran finish(QProcess& process) {
    process.waitForFinished(120'000);
    Faults ignored;
    return {process.exitStatus() == QProcess::NormalExit ? process.exitCode() : 128,
            parseJson(process.readAllStandardOutput(), ignored).value_or(Value()), process.readAllStandardError()};
}

Ran runMillplan(const QStringList& arguments) {
    QProcess process;
    process.start(millplanProgram, arguments);
    return finish(process);
}

QByteArray bytesOf(const QString& path) {
    Faults ignored;
    return readFile(path, ignored).value_or(QByteArray());
}

int workerOf(const QProcess& process) {
    return bytesOf(QString("/proc/%1/task/%1/children").arg(process.processId())).trimmed().toInt();
}

/// In hundredths of a second.
int processorTimeOf(int process) {
    return bytesOf(QString("/proc/%1/stat").arg(process)).split(' ').value(13).toInt();
}

bool isAlive(int process) {
    const QByteArray state = bytesOf(QString("/proc/%1/stat").arg(process)).split(' ').value(2);
    return !state.isEmpty() && state != "Z";
}

Value oneTask() {
    return project(4, 60, R"('machines': [{'id': 'M'}], 'mine': {'kept': true},
        'tariffs': [{'id': 'rising', 'spot_per_kwh': [1, 2, 3, 4]}, {'id': 'negative', 'spot_per_kwh': [4, 0, -0.2, 1]}],
        'tasks': [{'id': 'T', 'options': [{'machine': 'M', 'duration_h': 1, 'power_kw': 10, 'cost': 5}]}])");
}

} // namespace

class TestSolveCommand : public QObject {
    Q_OBJECT

    QString saved(const Value& project) {
        QString path = folder_.filePath(QString("%1.millplan").arg(QTest::currentTestFunction()));
        return saveProject(path, project).value_or(path);
    }

    QTemporaryDir folder_;

private slots:
    void solvesInPlaceAndCheckAgrees() {
        const QString file = saved(oneTask());
        const Ran solved = runMillplan({"solve", file, "-o", file, "--tariff", "negative", "--json"});
        QCOMPARE(solved.status, 0);
        const Value& tasks = solved.printed["sections"]["tasks"];
        QCOMPARE(tasks["status"].text(), "optimal");
        COMPARE_NEAR(tasks["objective"].number(), 3);
        COMPARE_NEAR(tasks["bound"].number(), 3);
        COMPARE_NEAR(solved.printed["bill"]["total"].number(), -2);
        VERIFY_CONTAINS(solved.messages, "warning: The key \"mine\" is unknown");
        QVERIFY(bytesOf(file).contains(R"("mine": {"kept": true})"));

        const Ran checked = runMillplan({"check", file, "--json"});
        QCOMPARE(checked.status, 0);
        QVERIFY(checked.printed["bill"] == solved.printed["bill"]);
        COMPARE_NEAR(runMillplan({"check", file, "--tariff", "rising", "--json"}).printed["bill"]["total"].number(),
                     30);
    }

    void withoutAnOutputNothingIsWritten() {
        const QString file = saved(oneTask());
        QCOMPARE(runMillplan({"solve", file}).status, 0);
        QCOMPARE(bytesOf(file), readableJson(oneTask()));
    }

    void exitStatusesFollowTheContract() {
        const Value late =
            json("{'bars': [{'section': 'tasks', 'item': 'T', 'machine': 'M', 'start_h': 0, 'end_h': 2}]}");
        const Ran violated = runMillplan({"check", saved(oneTask().with({"plan"}, late)), "--json"});
        QCOMPARE(violated.status, 1);
        QCOMPARE(violated.printed["violations"][0]["item"].text(), "T");

        const Ran faulty = runMillplan({"solve", saved(oneTask().with({"tasks", 0, "due_h"}, "soon")), "--json"});
        QCOMPARE(faulty.status, 2);
        QCOMPARE(faulty.printed["errors"][0]["place"].text(), "tasks[0] \"T\".due_h");
        VERIFY_CONTAINS(faulty.messages, "exitStatusesFollowTheContract.millplan");

        const Ran impossible = runMillplan({"solve", saved(oneTask().with({"tasks", 0, "due_h"}, 0.5)), "--json"});
        QCOMPARE(impossible.status, 3);
        QCOMPARE(impossible.printed["sections"]["tasks"]["status"].text(), "infeasible");
        VERIFY_CONTAINS(impossible.printed["violations"][0]["message"].text(), "30 min");
    }

    void badUsageNamesTheFlag() {
        const QString file = saved(oneTask());
        for (const QStringList& flags : {QStringList{"--tariff", "x"},
                                         {"--section", "rolls"},
                                         {"--method", "milp"},
                                         {"--time-limit", "0"},
                                         {"--time-limit", "1,5"},
                                         {"--threads", "0"},
                                         {"--from", "Tuesday week"},
                                         {"--colour"}}) {
            const Ran ran = runMillplan(QStringList{"solve", file, "--json"} + flags);
            QCOMPARE(ran.status, 2);
            QVERIFY(ran.printed["errors"].size() > 0);
            VERIFY_CONTAINS(ran.messages, flags.front());
        }
        QCOMPARE(runMillplan({"slove", file}).status, 2);
        QCOMPARE(runMillplan({"--version"}).status, 0);
        QCOMPARE(runMillplan({"solve", "--help"}).status, 0);
    }

    void tooLongATimeLimitIsToldTheRange() {
        const QString file = saved(oneTask());
        for (const QStringList& command :
             {QStringList{"solve", file}, {"compare", file}, {"report", file, "-o", folder_.filePath("never.pdf")}}) {
            const Ran ran = runMillplan(command + QStringList{"--time-limit", "1e300"});
            QCOMPARE(ran.status, 2);
            VERIFY_CONTAINS(ran.messages, "above 0 and below 1000000000");
        }
    }

    void planningFromAMomentLeavesThePastIdle() {
        const Ran ran = runMillplan(
            {"solve", saved(oneTask()), "--from", "2026-01-12T02:00", "-o", folder_.filePath("later"), "--json"});
        QCOMPARE(ran.status, 0);
        COMPARE_NEAR(ran.printed["bill"]["total"].number(), 30);
        QVERIFY(!bytesOf(folder_.filePath("later")).contains("downtime"));
    }

    void interruptKeepsTheBestPlanSoFar() {
        const QString file = saved(endlessPlant());
        QProcess process;
        process.start(millplanProgram, {"solve", file, "-o", file, "--time-limit", "3000", "--threads", "1", "--json"});
        QTRY_VERIFY_WITH_TIMEOUT(processorTimeOf(workerOf(process)) > 100, 60'000);
        kill(workerOf(process), SIGINT); // a terminal signals both
        kill(static_cast<pid_t>(process.processId()), SIGINT);
        const Ran ran = finish(process);
        QCOMPARE(ran.status, 0);
        QCOMPARE(ran.printed["sections"]["rolls"]["status"].text(), "feasible");
        QVERIFY(runMillplan({"check", file, "--json"}).printed["sections"]["rolls"]["objective"] ==
                ran.printed["sections"]["rolls"]["objective"]);
    }

    void killingTheProgramLeavesNoWorker() {
        QProcess process;
        process.start(millplanProgram, {"solve", saved(endlessPlant()), "--time-limit", "3000"});
        QTRY_VERIFY_WITH_TIMEOUT(processorTimeOf(workerOf(process)) > 10, 60'000);
        const int worker = workerOf(process);
        process.kill();
        process.waitForFinished();
        QTRY_VERIFY_WITH_TIMEOUT(!isAlive(worker), 20'000);
    }

    void aWriteThatRunsOutOfRoomLeavesTheOldFile() {
        const QString file = saved(oneTask());
        QProcess process;
        process.setChildProcessModifier([] {
            const rlimit room{200, 200}; // bytes
            setrlimit(RLIMIT_FSIZE, &room);
        });
        process.start(millplanProgram, {"solve", file, "-o", file});
        const Ran ran = finish(process);
        QCOMPARE(ran.status, 2);
        VERIFY_CONTAINS(ran.messages, "could not be written");
        QCOMPARE(bytesOf(file), readableJson(oneTask()));
    }

    void killedWhileSavingTheFileIsOldOrNewButWhole() {
        const std::array versions{QByteArray(1 << 20, 'a'), QByteArray(3 << 19, 'b')};
        const QString file = folder_.filePath("killed.millplan");
        QVERIFY(!writeFile(file, versions[0]));
        Random random(11);
        std::array<int, 2> seen{};
        for (int round = 0; round < 100; ++round) {
            const pid_t saver = fork();
            QVERIFY(saver >= 0);
            if (saver == 0) {
                for (int turn = round; !writeFile(file, versions[turn % 2]); ++turn) {
                }
                _exit(1);
            }
            usleep(random.between(100, 30'000));
            kill(saver, SIGKILL);
            int status = 0;
            QCOMPARE(waitpid(saver, &status, 0), saver);
            QVERIFY(WIFSIGNALED(status));
            const auto* found = std::ranges::find(versions, bytesOf(file));
            QVERIFY(found != versions.end());
            ++seen[found - versions.begin()];
        }
        QVERIFY(seen[0] > 0 && seen[1] > 0);
    }
};

QTEST_GUILESS_MAIN(TestSolveCommand)
#include "test_solve_command.moc"
