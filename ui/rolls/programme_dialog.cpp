#include "ui/rolls/programme_dialog.h"

#include "io/tables/record_import.h"
#include "io/tables/time_text.h"
#include "plant/text.h"
#include "rolls/routes.h"
#include "ui/charts/theme.h"
#include "ui/window/tab_order.h"

#include <QDialogButtonBox>
#include <QGridLayout>
#include <QGroupBox>
#include <QHeaderView>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTreeWidget>

namespace millplan::rolls {
namespace {

QGroupBox* boxAround(const QString& title, std::initializer_list<QWidget*> widgets) {
    auto* box = new QGroupBox(title);
    auto* layout = new QVBoxLayout(box);
    for (QWidget* widget : widgets) {
        layout->addWidget(widget);
    }
    return box;
}

/// A programme of two sets that take turns, in the project's own dates.
QString sampleProgramme(const Calendar& calendar) {
    QStringList lines;
    for (int turn = 0; turn < 3; ++turn) {
        lines << QStringList{turn == 1 ? "R1-B" : "R1-A", tables::localTimeText(calendar, 24.0 * turn),
                             tables::localTimeText(calendar, 24.0 * (turn + 1))}
                     .join(u"; ");
    }
    return lines.join(u'\n');
}

/// Rows without a header are the set, when it is mounted and when it is taken off.
std::vector<Mounting> readProgramme(const Value& project, const QString& text, const QLocale& locale, Faults& faults) {
    tables::Findings findings;
    std::vector<Mounting> rows;
    int addedRows = 0;
    if (std::optional<tables::TableFile> table = tables::parsePastedTable(text, locale, findings)) {
        tables::Sheet& sheet = table->sheets.front();
        int first = 0;
        while (first < sheet.rows() && sheet.filledIn(first) == 0) {
            ++first;
        }
        if (tables::readStamp(sheet.at(first, 1))) {
            sheet.cells.insert(sheet.cells.begin(), QStringList{"set", "from_h", "to_h"});
            addedRows = 1;
        }
        rows = tables::readMountings(project, sheet, findings);
        // Places count the rows as they were pasted.
        QHash<QString, QString> pastedPlace;
        for (int row = addedRows; row < sheet.rows(); ++row) {
            pastedPlace.insert(tables::Finding{{row}, {}}.place(), tables::Finding{{row - addedRows}, {}}.place());
        }
        for (Mounting& row : rows) {
            row.place = pastedPlace.value(row.place);
        }
    }
    for (tables::Finding finding : findings.all()) {
        if (finding.at.row) {
            finding.at.row = std::max(0, *finding.at.row - addedRows);
        }
        faults.push_back({{}, finding.message, finding.place(), finding.warning});
    }
    return rows;
}

} // namespace

ProgrammeDialog::ProgrammeDialog(Document& document, int source, QWidget* parent)
    : QDialog(parent), document_(document), calendar_(*document.calendar()), text_(new QPlainTextEdit),
      preview_(new QTreeWidget), findings_(new QPlainTextEdit),
      template_(new RouteTemplate(document.project(), source)), note_(new QLabel) {
    setWindowTitle(tr("Rolls from the rolling programme"));
    text_->setObjectName("programme");
    text_->setAccessibleName(tr("Rolling programme"));
    text_->setTabChangesFocus(true);
    text_->setTabStopDistance(fontMetrics().horizontalAdvance("0000-00-00 00:00 00"));
    text_->setLineWrapMode(QPlainTextEdit::NoWrap);
    text_->setPlaceholderText(
        tr("Paste three columns from a spreadsheet: the roll set, when it is mounted, and when it is taken off.") +
        "\n\n" + sampleProgramme(calendar_));
    preview_->setObjectName("preview");
    preview_->setAccessibleName(tr("Rolls that follow from it"));
    preview_->setHeaderLabels({tr("Roll"), tr("Release"), tr("Due"), tr("Change")});
    preview_->setRootIsDecorated(false);
    preview_->setUniformRowHeights(true);
    preview_->header()->setSectionResizeMode(QHeaderView::ResizeToContents);
    preview_->header()->setMinimumSectionSize(18 * fontMetrics().averageCharWidth());
    findings_->setObjectName("findings");
    findings_->setAccessibleName(tr("Problems"));
    findings_->setReadOnly(true);
    findings_->setFixedHeight(5 * fontMetrics().lineSpacing());
    note_->setObjectName("programmeNote");
    note_->setWordWrap(true);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    apply_ = buttons->addButton(tr("&Apply"), QDialogButtonBox::AcceptRole);
    apply_->setObjectName("apply");
    auto* foot = new QHBoxLayout;
    foot->addWidget(note_, 1);
    foot->addWidget(buttons);
    auto* layout = new QGridLayout(this);
    layout->addWidget(boxAround(tr("Rolling programme"), {text_}), 0, 0);
    layout->addWidget(boxAround(tr("Rolls that follow from it"), {preview_}), 0, 1);
    layout->addWidget(findings_, 1, 0, 1, 2);
    layout->addWidget(boxAround(tr("Route for sets that are new to the project"), {template_}), 2, 0, 1, 2);
    layout->addLayout(foot, 3, 0, 1, 2);
    layout->setColumnStretch(0, 4);
    layout->setColumnStretch(1, 5);
    layout->setRowStretch(0, 4);
    layout->setRowStretch(2, 3);
    orderTabsAsLaidOut(*this);
    resize(960, 640);

    connect(text_, &QPlainTextEdit::textChanged, this, &ProgrammeDialog::refresh);
    connect(template_, &RouteTemplate::changed, this, &ProgrammeDialog::refresh);
    connect(buttons, &QDialogButtonBox::accepted, this, &ProgrammeDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &ProgrammeDialog::reject);
    refresh();
    text_->setFocus();
}

Faults ProgrammeDialog::derive() {
    jobs_.clear();
    const QString text = text_->toPlainText();
    if (text.trimmed().isEmpty()) {
        return {};
    }
    Faults faults;
    const std::vector<Mounting> rows = readProgramme(document_.project(), text, locale(), faults);
    if (!hasErrors(faults)) {
        jobs_ = jobsOfProgramme(document_.project(), rows, faults, template_->route());
    }
    return faults;
}

void ProgrammeDialog::listJobs() {
    QList<QTreeWidgetItem*> items;
    for (const ProgrammeJob& job : jobs_) {
        auto* item = new QTreeWidgetItem({job.id, calendar_.describe(job.releaseH), calendar_.describe(job.dueH),
                                          job.isNew ? tr("new") : tr("times updated")});
        const double lastWaitH = job.route[job.route.size() - 1]["wait_h"].number();
        const double shortH = shortestRouteH(job.route) + lastWaitH - (job.dueH - std::max(0.0, job.releaseH));
        if (shortH > timeToleranceH) {
            item->setText(3, tr("%1, but at least %2 late").arg(item->text(3), formatDuration(shortH)));
            item->setForeground(3, Theme::of(palette()).danger);
        }
        items << item;
    }
    preview_->clear();
    preview_->addTopLevelItems(items);
}

void ProgrammeDialog::refresh() {
    const Faults faults = derive();
    listJobs();
    QStringList lines;
    for (const Fault& fault : faults) {
        lines << (fault.place.isEmpty() ? fault.message : fault.place + ": " + fault.message);
    }
    findings_->setPlainText(lines.join(u'\n'));
    findings_->setHidden(lines.isEmpty());

    const auto added = static_cast<int>(std::ranges::count_if(jobs_, &ProgrammeJob::isNew));
    if (hasErrors(faults)) {
        note_->setText(tr("Mend the programme to go on."));
    } else if (jobs_.empty()) {
        note_->setText(tr("A set that is taken off and mounted again later becomes a roll to regenerate in between."));
    } else {
        note_->setText(tr("New rolls: %1. Rolls whose times are updated: %2. All other rolls stay as they are.")
                           .arg(formatNumber(added), formatNumber(sizeOf(jobs_) - added)));
    }
    apply_->setEnabled(!jobs_.empty() && !hasErrors(faults) && (added == 0 || template_->isSound()));
}

void ProgrammeDialog::accept() {
    if (apply_->isEnabled()) {
        document_.edit(tr("Add rolls from the rolling programme"), withJobs(template_->project(), jobs_));
        QDialog::accept();
    }
}

} // namespace millplan::rolls
