#include "ui/window/run_window.h"

#include "plant/language.h"
#include "ui/window/appearance.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QSettings>

namespace millplan {

int runWindow(const QString& file, const QString& example) {
    const QString chosen = QSettings().value("language").toString();
    const auto language = languages().contains(chosen) ? std::make_unique<LanguageScope>(chosen)
                                                       : std::make_unique<LanguageScope>(systemLanguage(), QLocale());
    applyStyle();
    QApplication::setWindowIcon(QIcon(":/icons/millplan.png"));
    QApplication::setDesktopFileName("millplan");
    applyAppearance(QSettings().value("appearance").toString());

    MainWindow window;
    window.show();
    window.offerRecovery();
    if (!file.isEmpty()) {
        window.files().open(file);
    } else if (!example.isEmpty()) {
        window.showExample(example);
    }
    return QApplication::exec();
}

} // namespace millplan
