#include "app/interrupt.h"

#include <csignal>

#include <sys/eventfd.h>
#include <unistd.h>

namespace millplan {
namespace {

int interruptDescriptor = 0;

void onInterrupt(int /*signal*/) {
    const std::uint64_t one = 1;
    [[maybe_unused]] const ssize_t written = write(interruptDescriptor, &one, sizeof one);
}

} // namespace

InterruptWatcher::InterruptWatcher(std::function<void()> action)
    : notifier_(interruptDescriptor = eventfd(0, EFD_CLOEXEC), QSocketNotifier::Read) {
    QObject::connect(&notifier_, &QSocketNotifier::activated, [this, action = std::move(action)] {
        notifier_.setEnabled(false);
        action();
    });
    struct sigaction handling {};
    handling.sa_handler = onInterrupt;
    handling.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
    sigaction(SIGINT, &handling, nullptr);
}

InterruptWatcher::~InterruptWatcher() {
    std::signal(SIGINT, SIG_DFL);
    notifier_.setEnabled(false);
    close(interruptDescriptor);
}

} // namespace millplan
