// millplan-worker: one solve in a process of its own. The messages are described in core/solving/protocol.h.

#include "io/json_text.h"
#include "plant/language.h"
#include "plant/text.h"
#include "solving/plan_all.h"
#include "solving/protocol.h"

#include <csignal>
#include <cstdio>
#include <mutex>
#include <thread>

#include <unistd.h>

using namespace millplan;

namespace {

/// The real standard output. Descriptor 1 goes nowhere, because COIN-OR prints there whatever its log level.
class Channel {
public:
    Channel() : stream_(fdopen(dup(STDOUT_FILENO), "w")) {
        if (stream_ == nullptr || std::freopen("/dev/null", "w", stdout) == nullptr) {
            std::_Exit(EXIT_FAILURE);
        }
    }

    void send(Value::Members members) {
        const QByteArray line = compactJson(Value::object(std::move(members))) + '\n';
        const std::lock_guard lock(mutex_);
        std::fwrite(line.data(), 1, line.size(), stream_);
        std::fflush(stream_);
    }

private:
    std::FILE* stream_;
    std::mutex mutex_;
};

QByteArray readLine() {
    char* buffer = nullptr;
    std::size_t capacity = 0;
    const ssize_t length = getline(&buffer, &capacity, stdin);
    QByteArray line(buffer, std::max<ssize_t>(0, length));
    std::free(buffer);
    return line;
}

/// Any further line asks to stop. The input ends only when the parent has gone, and then so does the worker.
void watchParent(const std::stop_source& stop) {
    while (!readLine().isEmpty()) {
        stop.request_stop();
    }
    std::_Exit(EXIT_FAILURE);
}

void serve(const Value& request, Channel& channel, const SolveControl& sinceStart) {
    const LanguageScope language(request["language"].text("en"), QLocale(request["locale"].text()));
    Faults faults;
    const std::shared_ptr<const Plant> plant = readPlant(request["project"], faults);
    if (!plant) {
        channel.send({{"failed", Text::tr("The project has faults. Mend them first.")}, {"usage", true}});
        return;
    }
    const std::stop_source stop;
    std::thread(watchParent, stop).detach();

    SolveOptions options = protocol::decodeOptions(request["options"]);
    options.timeLimitS -= sinceStart.secondsUsed();
    const SolveObserver observer{[&](const Progress& progress) {
                                     channel.send({{"progress", protocol::encode(progress)}});
                                 },
                                 [&](const Outcome& best) {
                                     channel.send({{"improved", protocol::encode(best)}});
                                 }};
    try {
        channel.send(
            {{"finished", protocol::encode(planAll(request["project"], *plant, options, stop.get_token(), observer))}});
    } catch (const UnfitMethod& unfit) {
        channel.send({{"failed", unfit.message}, {"usage", true}});
    } catch (const std::bad_alloc&) {
        channel.send({{"failed", Text::tr("The solver ran out of memory. Plan a shorter horizon or longer periods.")}});
    } catch (const std::exception& error) {
        channel.send({{"failed", Text::tr("The solver failed, which is a bug in Millplan: %1").arg(error.what())}});
    }
}

} // namespace

int main(int argc, char** argv) {
    if (argc > 1 || isatty(STDIN_FILENO) != 0) {
        std::fputs("millplan-worker is started by millplan. Run \"millplan solve FILE\" instead.\n", stderr);
        return 2;
    }
    std::signal(SIGINT, SIG_IGN); // Ctrl+C reaches the whole process group; the parent decides what it means
    const SolveControl sinceStart(0);
    const QCoreApplication application(argc, argv);
    Channel channel;
    Faults faults;
    if (const std::optional<Value> request = parseJson(readLine(), faults)) {
        serve(*request, channel, sinceStart);
    }
    std::_Exit(EXIT_SUCCESS); // exit() would wait for the lock on stdin that the watching thread holds
}
