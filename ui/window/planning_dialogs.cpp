#include "ui/window/planning_dialogs.h"

#include "plant/text.h"
#include "ui/editors/cell_words.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QSettings>

namespace millplan {
namespace {

QLabel* explanation(const QString& text) {
    auto* label = new QLabel(text);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setForegroundRole(QPalette::PlaceholderText);
    label->setFixedWidth(label->fontMetrics().averageCharWidth() * 70);
    return label;
}

QDialogButtonBox* closingButtons(QDialog& dialog, QFormLayout& form) {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    form.addRow(buttons);
    form.setSizeConstraint(QLayout::SetFixedSize);
    return buttons;
}

} // namespace

double planningSeconds() {
    return std::clamp(QSettings().value("planningSeconds", 10).toDouble(), 1.0, 86'400.0);
}

void askPlanningOptions(Document& document, QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Planning options"));
    auto* seconds = new QDoubleSpinBox;
    seconds->setDecimals(0);
    seconds->setRange(1, 86'400);
    seconds->setSuffix(Text::tr(" s"));
    seconds->setValue(planningSeconds());
    auto* tidy = new QDoubleSpinBox;
    tidy->setRange(0, 100);
    tidy->setSingleStep(0.1);
    tidy->setSuffix(" %");
    tidy->setValue(document.project()["settings"]["tidy_percent"].number());
    const double shownTidy = tidy->value();

    auto* form = new QFormLayout(&dialog);
    form->addRow(Text::tr("&Search for at most"), seconds);
    form->addRow(
        explanation(Text::tr("Planning ends sooner once the plan is proven best. Stop always keeps the best so far.")));
    form->addRow(Text::tr("For &fewer interruptions, pay up to"), tidy);
    form->addRow(explanation(Text::tr("The very cheapest plan may cut tasks into many short bars. Half a per cent more "
                                      "usually buys a plan that a shop floor can run. The bill shows what it cost.")));
    closingButtons(dialog, *form);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    QSettings().setValue("planningSeconds", seconds->value());
    if (tidy->value() != shownTidy) {
        document.edit(Text::tr("Change the cost of fewer interruptions"),
                      document.project().with({"settings", "tidy_percent"}, tidy->value()));
    }
}

std::optional<double> askReplanMoment(const Document& document, double suggestedH, QWidget* parent) {
    const Field field = fields::time({}, Text::tr("Moment"));
    QDialog dialog(parent);
    dialog.setWindowTitle(Text::tr("Plan again from a moment"));
    auto* moment = new QLineEdit(cellText(field, suggestedH, cellContextOf(document)));
    moment->selectAll();
    QLabel* note = explanation({});
    auto* form = new QFormLayout(&dialog);
    form->addRow(Text::tr("&From"), moment);
    form->addRow(note);
    QPushButton* ok = closingButtons(dialog, *form)->button(QDialogButtonBox::Ok);
    ok->setText(Text::tr("Plan again"));

    double hours = suggestedH;
    const auto read = [&] {
        const ParsedCell cell = parseCell(field, moment->text(), cellContextOf(document));
        const Calendar& calendar = document.schedule()->plant->site.calendar;
        hours = cell.value.number();
        ok->setEnabled(cell.value.isNumber() && hours >= 0 && hours < calendar.endH());
        note->setText(!cell.error.isEmpty() ? cell.error
                      : ok->isEnabled()
                          ? Text::tr("Everything before this moment is pinned, and the rest is planned "
                                     "anew. Enter a breakdown as its machine's downtime first.")
                          : Text::tr("Choose a moment in %1.").arg(calendar.describe(0, calendar.endH())));
    };
    QObject::connect(moment, &QLineEdit::textChanged, &dialog, read);
    read();
    return dialog.exec() == QDialog::Accepted ? std::optional(hours) : std::nullopt;
}

} // namespace millplan
