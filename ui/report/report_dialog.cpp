#include "ui/report/report_dialog.h"

#include "io/files.h"
#include "plant/language.h"
#include "ui/report/report_preview.h"

#include <QPrintDialog>
#include <QPrinter>
#include <QtWidgets>

namespace millplan {
namespace {

const QString reportSettings = QStringLiteral("report");

void tellFailure(QWidget* parent, const QString& title, const QString& text) {
    auto* box = new QMessageBox(QMessageBox::Warning, title, text, QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

/// Shows the wait cursor while it lives.
struct BusyCursor {
    BusyCursor() { QGuiApplication::setOverrideCursor(Qt::WaitCursor); }
    ~BusyCursor() { QGuiApplication::restoreOverrideCursor(); }
    Q_DISABLE_COPY_MOVE(BusyCursor)
};

} // namespace

ReportDialog::ReportDialog(ReportSubject subject, Calendar calendar, QString projectPath, QWidget* parent)
    : QDialog(parent), subject_(std::move(subject)), calendar_(std::move(calendar)),
      projectPath_(std::move(projectPath)), preview_(new ReportPreview(this)), pageNumber_(new QLabel(this)) {
    setWindowTitle(tr("Report"));
    rebuildSoon_.setSingleShot(true);
    rebuildSoon_.setInterval(120);
    auto* choices = new QVBoxLayout;
    choices->addWidget(buildParts());
    choices->addWidget(buildDates());
    choices->addWidget(buildPaper());
    choices->addStretch();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close, this);
    save_ = buttons->addButton(tr("&Save PDF…"), QDialogButtonBox::ActionRole);
    print_ = buttons->addButton(tr("&Print…"), QDialogButtonBox::ActionRole);
    save_->setDefault(true);
    pageNumber_->setObjectName("pageNumber");
    pageNumber_->setTextFormat(Qt::PlainText);
    auto* foot = new QHBoxLayout;
    foot->addWidget(pageNumber_, 1);
    foot->addWidget(buttons);

    auto* layout = new QGridLayout(this);
    layout->addLayout(choices, 0, 0, 2, 1);
    layout->addWidget(preview_, 0, 1);
    layout->addLayout(foot, 1, 1);
    layout->setColumnStretch(1, 1);
    resize(QSize(1240, 740).boundedTo(screen()->availableSize() * 0.92));

    restoreChoices();
    connect(&rebuildSoon_, &QTimer::timeout, this, &ReportDialog::rebuild);
    connect(preview_, &ReportPreview::pageChanged, this, &ReportDialog::showPageNumber);
    connect(save_, &QPushButton::clicked, this, &ReportDialog::save);
    connect(print_, &QPushButton::clicked, this, &ReportDialog::print);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    rebuild();
}

QWidget* ReportDialog::buildParts() {
    auto* box = new QGroupBox(tr("Parts"), this);
    auto* layout = new QGridLayout(box);
    layout->setColumnMinimumWidth(0, 14);
    layout->setColumnStretch(1, 1);
    const auto add = [&](const char* name, const QString& text, QCheckBox* under = nullptr) {
        auto* check = new QCheckBox(text, box);
        check->setObjectName(name);
        check->setChecked(under == nullptr);
        layout->addWidget(check, layout->rowCount(), under != nullptr ? 1 : 0, 1, under != nullptr ? 1 : 2);
        connect(check, &QCheckBox::toggled, &rebuildSoon_, qOverload<>(&QTimer::start));
        if (under != nullptr) {
            connect(under, &QCheckBox::toggled, check, &QWidget::setEnabled);
        }
        return check;
    };
    summary_ = add("summary", tr("Summary and problems"));
    gantt_ = add("gantt", tr("Gantt chart"));
    byItem_ = add("byItem", tr("A row for each job"), gantt_);
    charts_ = add("charts", tr("Power and level charts"));
    comparison_ = add("comparison", tr("Tariff comparison"));
    workLists_ = add("workLists", tr("Work lists"));
    machinePerPage_ = add("machinePerPage", tr("Each on its own page"), workLists_);
    if (!subject_.comparison) {
        comparison_->setEnabled(false);
        comparison_->setChecked(false);
        comparison_->setToolTip(tr("Compare the tariffs first, and the report can include the result."));
    }
    return box;
}

QWidget* ReportDialog::buildDates() {
    auto* box = new QGroupBox(tr("Dates"), this);
    const QDate first = calendar_.localAt(0).date;
    const QDate last = calendar_.localAt(calendar_.endH() - calendar_.periodH() / 2).date;
    const auto add = [&](const char* name, QDate date) {
        auto* field = new QDateEdit(date, box);
        field->setObjectName(name);
        field->setDisplayFormat("yyyy-MM-dd");
        field->setCalendarPopup(true);
        field->setDateRange(first, last);
        field->setKeyboardTracking(false);
        connect(field, &QDateEdit::dateChanged, &rebuildSoon_, qOverload<>(&QTimer::start));
        return field;
    };
    from_ = add("from", first);
    to_ = add("to", last);
    connect(from_, &QDateEdit::dateChanged, this, [this](QDate date) { to_->setDate(std::max(date, to_->date())); });
    connect(to_, &QDateEdit::dateChanged, this, [this](QDate date) { from_->setDate(std::min(date, from_->date())); });
    daysPerPage_ = new QSpinBox(box);
    daysPerPage_->setRange(0, 366);
    daysPerPage_->setSpecialValueText(tr("Automatic"));
    connect(daysPerPage_, &QSpinBox::valueChanged, &rebuildSoon_, qOverload<>(&QTimer::start));
    auto* form = new QFormLayout(box);
    form->addRow(tr("&From"), from_);
    form->addRow(tr("&To"), to_);
    form->addRow(tr("&Days a page"), daysPerPage_);
    return box;
}

QWidget* ReportDialog::buildPaper() {
    auto* box = new QGroupBox(tr("Page"), this);
    paper_ = new QComboBox(box);
    paper_->setObjectName("paper");
    paper_->addItems({"A4", "A3"});
    language_ = new QComboBox(box);
    language_->setObjectName("language");
    language_->addItem("English", "en");
    language_->addItem("Polski", "pl");
    language_->setCurrentIndex(language_->findData(LanguageScope::current()));
    auto* form = new QFormLayout(box);
    form->addRow(tr("P&aper"), paper_);
    form->addRow(tr("&Language"), language_);
    for (QComboBox* choice : {paper_, language_}) {
        connect(choice, &QComboBox::currentIndexChanged, &rebuildSoon_, qOverload<>(&QTimer::start));
    }
    return box;
}

void ReportDialog::restoreChoices() {
    QSettings settings;
    settings.beginGroup(reportSettings);
    for (QCheckBox* check : {summary_, gantt_, byItem_, charts_, workLists_, machinePerPage_}) {
        check->setChecked(settings.value(check->objectName(), check->isChecked()).toBool());
    }
    for (QComboBox* choice : {paper_, language_}) {
        choice->setCurrentText(settings.value(choice->objectName(), choice->currentText()).toString());
    }
}

void ReportDialog::done(int result) {
    QSettings settings;
    settings.beginGroup(reportSettings);
    for (const QCheckBox* check : {summary_, gantt_, byItem_, charts_, workLists_, machinePerPage_}) {
        settings.setValue(check->objectName(), check->isChecked());
    }
    settings.setValue(paper_->objectName(), paper_->currentText());
    // Left at the window's language, it follows the window's.
    if (language_->currentData() == LanguageScope::current()) {
        settings.remove(language_->objectName());
    } else {
        settings.setValue(language_->objectName(), language_->currentText());
    }
    QDialog::done(result);
}

ReportOptions ReportDialog::options() const {
    const bool allDates = from_->date() == from_->minimumDate() && to_->date() == to_->maximumDate();
    const Interval dates{calendar_.startOfDay(from_->date()), calendar_.startOfDay(to_->date().addDays(1))};
    return {.summary = summary_->isChecked(),
            .gantt = gantt_->isChecked(),
            .charts = charts_->isChecked(),
            .comparison = comparison_->isChecked(),
            .workLists = workLists_->isChecked(),
            .machinePerPage = machinePerPage_->isChecked(),
            .rowsBy = byItem_->isChecked() ? RowsBy::Item : RowsBy::Machine,
            .range = allDates ? std::nullopt : std::optional(dates),
            .daysPerPage = daysPerPage_->value() > 0 ? std::optional(daysPerPage_->value()) : std::nullopt,
            .paper = paper_->currentIndex() == 0 ? QPageSize::A4 : QPageSize::A3,
            .language = language_->currentData().toString()};
}

void ReportDialog::rebuild() {
    rebuildSoon_.stop();
    const BusyCursor busy;
    const std::unique_ptr<Report> before = std::exchange(report_, std::make_unique<Report>(subject_, options()));
    preview_->setReport(report_.get());
    save_->setEnabled(report_->pageCount() > 0);
    print_->setEnabled(report_->pageCount() > 0);
}

const Report& ReportDialog::report() {
    if (rebuildSoon_.isActive()) {
        rebuild();
    }
    return *report_;
}

void ReportDialog::showPageNumber() {
    const int count = report_ ? report_->pageCount() : 0;
    const int page = preview_->page();
    pageNumber_->setText(
        page >= count
            ? QString()
            : tr("Page %1 of %2: %3").arg(QString::number(page + 1), QString::number(count), report_->pageTitle(page)));
}

std::optional<QString> ReportDialog::saveTo(const QString& path) {
    const BusyCursor busy;
    return report().pageCount() > 0 ? writeFile(path, report().pdf()) : tr("The report has no pages.");
}

void ReportDialog::save() {
    const QFileInfo project(projectPath_);
    QFileDialog dialog(this, tr("Save report"), projectPath_.isEmpty() ? QString() : project.absolutePath(),
                       tr("PDF document (*.pdf)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("pdf");
    dialog.selectFile((projectPath_.isEmpty() ? tr("report") : project.completeBaseName()) + ".pdf");
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    if (const std::optional<QString> failure = saveTo(dialog.selectedFiles().front())) {
        tellFailure(this, tr("The report was not saved"), *failure);
    } else {
        pageNumber_->setText(tr("Saved as %1").arg(QFileInfo(dialog.selectedFiles().front()).fileName()));
    }
}

void ReportDialog::print() {
    const int count = report().pageCount();
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageLayout(report().pageLayout());
    printer.setFullPage(true); // the pages have margins of their own
    printer.setDocName(subject_.project["name"].text(tr("Report")));
    QPrintDialog dialog(&printer, this);
    dialog.setMinMax(1, count);
    dialog.setOption(QAbstractPrintDialog::PrintCurrentPage);
    if (count == 0 || dialog.exec() != QDialog::Accepted) {
        return;
    }
    std::vector<int> pages;
    for (int page = 0; page < count; ++page) {
        const bool inRanges = printer.pageRanges().isEmpty() || printer.pageRanges().contains(page + 1);
        if (printer.printRange() == QPrinter::CurrentPage ? page == preview_->page() : inRanges) {
            pages.push_back(page);
        }
    }
    printer.setPageRanges({}); // or the print system would pick from the picked pages again
    const BusyCursor busy;
    if (!report().print(printer, pages)) {
        tellFailure(this, tr("The report was not printed"),
                    tr("The printer did not accept the report. Save it as a PDF instead."));
    }
}

void showReportDialog(Document& document, std::optional<Comparison> comparison, QWidget* parent,
                      const PerSection<std::optional<SectionOutcome>>& outcomes) {
    if (!document.isSound()) {
        tellFailure(parent, ReportDialog::tr("Report"),
                    ReportDialog::tr(
                        "The project has errors. Mend those in the list of problems, then ask for the report again."));
        return;
    }
    auto* dialog = new ReportDialog({document.project(), std::move(comparison), outcomes},
                                    document.schedule()->plant->site.calendar, document.path(), parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->open();
}

} // namespace millplan
