#include "ui/window/questions.h"

#include "plant/text.h"

#include <QMessageBox>
#include <QPushButton>

namespace millplan {
namespace {

/// A message box's second text is always taken for markup if it looks like it, so both go into the first.
void fillBox(QMessageBox& box, QMessageBox::Icon icon, const QString& text, const QString& details) {
    box.setIcon(icon);
    box.setWindowTitle("Millplan");
    box.setTextFormat(Qt::PlainText);
    box.setText(text + "\n\n" + details);
}

bool confirmWith(QWidget* parent, const QString& text, const QString& details, const QString& verb) {
    QMessageBox box(parent);
    fillBox(box, QMessageBox::Warning, text, details);
    const QPushButton* yes = box.addButton(verb, QMessageBox::AcceptRole);
    box.setDefaultButton(box.addButton(QMessageBox::Cancel));
    box.exec();
    return box.clickedButton() == yes;
}

} // namespace

void showError(QWidget* parent, const QString& text, const QString& details) {
    QMessageBox box(parent);
    fillBox(box, QMessageBox::Critical, text, details);
    box.exec();
}

bool confirmRemoval(QWidget* parent, const QStringList& alsoRemoved) {
    return alsoRemoved.isEmpty() || confirmWith(parent, Text::tr("This is in use. Deleting it also deletes:"),
                                                alsoRemoved.join(u'\n'), Text::tr("&Delete all"));
}

SaveAnswer askToSave(QWidget* parent, const QString& name) {
    QMessageBox box(parent);
    fillBox(box, QMessageBox::Warning, Text::tr("Save the changes to \"%1\"?").arg(name),
            Text::tr("They will be lost otherwise."));
    box.setStandardButtons(QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    box.setDefaultButton(QMessageBox::Save);
    const int answer = box.exec();
    return answer == QMessageBox::Save      ? SaveAnswer::Save
           : answer == QMessageBox::Discard ? SaveAnswer::Discard
                                            : SaveAnswer::Cancel;
}

bool confirmOverwrite(QWidget* parent, const QString& name) {
    return confirmWith(parent, Text::tr("Another program has changed \"%1\" since you opened it.").arg(name),
                       Text::tr("Saving replaces those changes. To keep both, cancel and use Save as."),
                       Text::tr("&Replace"));
}

} // namespace millplan
