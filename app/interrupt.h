#pragma once

#include <QSocketNotifier>

#include <functional>

namespace millplan {

/// While it lives, the first Ctrl+C calls `action` from the event loop; a second one ends the program as usual.
class InterruptWatcher {
public:
    explicit InterruptWatcher(std::function<void()> action);
    ~InterruptWatcher();
    Q_DISABLE_COPY_MOVE(InterruptWatcher)

private:
    QSocketNotifier notifier_;
};

} // namespace millplan
