#include "ui/charts/chart_saving.h"

#include "plant/text.h"

#include <QFileDialog>
#include <QMessageBox>

namespace millplan {

void askToSaveChart(QWidget* parent, const QString& projectPath,
                    const std::function<std::optional<QString>(const QString& path)>& save) {
    const QString png = Text::tr("PNG picture (*.png)");
    const QString pdf = Text::tr("PDF document (*.pdf)");
    QFileDialog dialog(parent, Text::tr("Save chart"), QFileInfo(projectPath).absolutePath(), png + ";;" + pdf);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("png");
    dialog.selectFile(Text::tr("chart"));
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog,
                     [&](const QString& filter) { dialog.setDefaultSuffix(filter == pdf ? "pdf" : "png"); });
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    if (const std::optional<QString> failure = save(dialog.selectedFiles().front())) {
        QMessageBox box(QMessageBox::Warning, Text::tr("The chart was not saved"), *failure, QMessageBox::Ok, parent);
        box.setTextFormat(Qt::PlainText);
        box.exec();
    }
}

} // namespace millplan
