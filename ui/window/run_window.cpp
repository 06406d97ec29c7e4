#include "ui/window/run_window.h"

#include <QApplication>
#include <QMainWindow>

namespace millplan {

int runWindow(const QString& /*file*/, const QString& /*example*/) {
    QMainWindow window;
    window.show();
    return QApplication::exec();
}

} // namespace millplan
