#include "ui/import/import_dialog.h"

#include "ui/import/export_dialog.h"
#include "ui/import/import_preview.h"
#include "ui/import/import_settings.h"
#include "ui/import/table_choices.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QScreen>
#include <QStackedWidget>
#include <QStyle>

namespace millplan {

using namespace tables;

ImportDialog::ImportDialog(Document& document, const Path& table, QWidget* parent)
    : QDialog(parent), document_(document), guessesKind_(!kindAt(table)),
      kind_(new KindBox(document.project(), guessesKind_ ? kindNamed("tasks") : kindAt(table), true, this)),
      source_(new QLabel(this)), pages_(new QStackedWidget(this)), invitation_(new QLabel(this)),
      preview_(new ImportPreview(this)), settings_(new ImportSettings(this)), findings_(new QListWidget(this)),
      summary_(new QLabel(this)) {
    setWindowTitle(tr("Import a table"));
    for (QLabel* label : {source_, invitation_, summary_}) {
        label->setTextFormat(Qt::PlainText);
    }
    source_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    invitation_->setAlignment(Qt::AlignCenter);
    invitation_->setWordWrap(true);
    invitation_->setFrameShape(QFrame::StyledPanel);
    invitation_->setMargin(48);
    summary_->setObjectName("summary");
    summary_->setWordWrap(true);
    findings_->setObjectName("findings");
    findings_->setAccessibleName(tr("Problems"));
    findings_->setIconSize({16, 16});
    findings_->setSpacing(1);
    findings_->setWordWrap(true);
    findings_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    findings_->setFixedHeight(6 * fontMetrics().height());
    pages_->addWidget(invitation_);
    pages_->addWidget(preview_);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    importButton_ = buttons->addButton(tr("&Import"), QDialogButtonBox::AcceptRole);
    importButton_->setObjectName("import");
    importButton_->setDefault(true);
    QPushButton* templateButton = buttons->addButton(tr("Save a &template…"), QDialogButtonBox::ResetRole);
    templateButton->setToolTip(tr("Export this table as it is now, to fill in and import again."));

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeSourceRow());
    layout->addWidget(pages_, 1);
    for (QWidget* widget : std::initializer_list<QWidget*>{settings_, findings_, summary_, buttons}) {
        layout->addWidget(widget);
    }
    resize(QSize(1000, 640).boundedTo(screen()->availableSize() * 0.95));

    pending_.setSingleShot(true);
    pending_.setInterval(80);
    connect(&pending_, &QTimer::timeout, this, &ImportDialog::refresh);
    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &ImportDialog::reject);
    connect(templateButton, &QPushButton::clicked, this,
            [this] { ExportDialog(document_, kind_->kind(), this).exec(); });
    connect(kind_, &QComboBox::activated, this, [this] {
        guessesKind_ = false;
        forgetColumns();
    });
    connect(preview_, &ImportPreview::columnCorrected, this, &ImportDialog::correctColumn);
    connect(settings_, &ImportSettings::changed, &pending_, qOverload<>(&QTimer::start));
    connect(settings_, &ImportSettings::encodingChanged, this, &ImportDialog::readFile);
    connect(settings_, &ImportSettings::sheetChanged, this, &ImportDialog::forgetColumns);
    connect(&document_, &Document::changed, &pending_, qOverload<>(&QTimer::start));
    const auto goToFinding = [this](const QListWidgetItem* item) {
        const Finding& finding = result_.findings.all()[item->data(Qt::UserRole).toInt()];
        preview_->goTo(finding.at);
        if (finding.settledBy) {
            settings_->focusOn(*finding.settledBy);
        }
    };
    connect(findings_, &QListWidget::itemClicked, this, goToFinding);
    connect(findings_, &QListWidget::itemActivated, this, goToFinding);
    settings_->reset(document.project());
    refresh();
}

QLayout* ImportDialog::makeSourceRow() {
    auto* open = new QPushButton(tr("&Open a file…"), this);
    auto* pasteButton = new QPushButton(tr("&Paste"), this);
    pasteButton->setObjectName("paste");
    pasteButton->setToolTip(tr("Take the cells that were copied in a spreadsheet."));
    auto* pasteKey = new QAction(this);
    pasteKey->setShortcut(QKeySequence::Paste);
    addAction(pasteKey);
    connect(open, &QPushButton::clicked, this, &ImportDialog::chooseFile);
    connect(pasteButton, &QPushButton::clicked, this, &ImportDialog::paste);
    connect(pasteKey, &QAction::triggered, this, &ImportDialog::paste);
    auto* kindLabel = new QLabel(tr("Import &as"), this);
    kindLabel->setBuddy(kind_);
    setTabOrder(open, pasteButton);
    setTabOrder(pasteButton, kind_);
    open->setFocus();

    auto* row = new QHBoxLayout;
    row->addWidget(open);
    row->addWidget(pasteButton);
    row->addWidget(source_, 1);
    row->addWidget(kindLabel);
    row->addWidget(kind_);
    return row;
}

void ImportDialog::chooseFile() {
    const QString path = QFileDialog::getOpenFileName(this, tr("Import a table"), tableFolder(document_.path()),
                                                      tr("Tables (*.csv *.xlsx *.tsv *.txt *.xml);;All files (*)"));
    if (!path.isEmpty()) {
        rememberTableFolder(path);
        openFile(path);
    }
}

void ImportDialog::openFile(const QString& path) {
    path_ = path;
    source_->setText(QFileInfo(path).fileName());
    settings_->reset(document_.project());
    corrections_.clear();
    readFile();
}

void ImportDialog::readFile() {
    Findings findings;
    std::optional<TableFile> file = readTableFile(path_, settings_->encoding(), findings);
    takeFile(std::move(file), findings);
}

void ImportDialog::paste() {
    path_.clear();
    source_->setText(tr("From the clipboard"));
    settings_->reset(document_.project());
    corrections_.clear();
    Findings findings;
    std::optional<TableFile> file = parsePastedTable(QApplication::clipboard()->text(), locale(), findings);
    takeFile(std::move(file), findings);
}

void ImportDialog::takeFile(std::optional<TableFile> file, const Findings& findings) {
    preview_->showReading(nullptr, document_.project(), kind_->kind(), {});
    file_ = std::move(file);
    fileFindings_ = findings;
    if (file_ && guessesKind_) {
        kind_->choose(guessKind(document_.project(), *file_).name);
    }
    refresh();
    if (importButton_->isEnabled()) {
        importButton_->setFocus();
    } else if (file_) {
        preview_->setFocus();
    }
}

void ImportDialog::correctColumn(int column, const ColumnUse& use) {
    // Only times may be spread over several columns; anything else moves here from where it was.
    if (!use.target.isEmpty() && use.target != timeColumn) {
        std::erase_if(corrections_, [&use](const auto& other) { return other.second.target == use.target; });
    }
    corrections_[column] = use;
    pending_.start();
}

void ImportDialog::forgetColumns() {
    corrections_.clear();
    pending_.start();
}

void ImportDialog::refresh() {
    pending_.stop();
    const TableKind& kind = kind_->kind();
    result_ = {.findings = fileFindings_};
    if (file_) {
        ImportOptions options = settings_->options(kind);
        options.columns = corrections_;
        result_ = tables::importTable(document_.project(), kind, *file_, options);
        for (const Finding& finding : fileFindings_.all()) {
            result_.findings.warn(finding.at, finding.message);
        }
        for (const auto& [column, use] : corrections_) {
            if (column < sizeOf(result_.columns) && result_.columns[column].target.isEmpty()) {
                result_.columns[column] = use; // a choice stays in sight even while the table cannot be read
            }
        }
        preview_->showReading(&file_->sheets[result_.sheet], document_.project(), kind, result_);
    }
    pages_->setCurrentWidget(file_ ? static_cast<QWidget*>(preview_) : invitation_);
    invitation_->setText(invitation());
    settings_->adapt(kind, file_ ? &*file_ : nullptr, result_.findings);
    settings_->setVisible(file_ || !path_.isEmpty());
    showFindings();
    importButton_->setEnabled(result_.project.has_value());
    summary_->setText(result_.findings.hasErrors()
                          ? tr("Nothing is imported until the errors above are settled.") +
                                (settings_->asksSomething() ? u' ' + tr("Try the settings marked ▶.") : QString())
                          : result_.summary);
}

void ImportDialog::showFindings() {
    findings_->clear();
    const std::vector<Finding>& all = result_.findings.all();
    for (const bool warnings : {false, true}) {
        for (int index = 0; index < sizeOf(all); ++index) {
            const Finding& finding = all[index];
            if (finding.warning == warnings) {
                QString text =
                    finding.place().isEmpty() ? finding.message : tr("%1: %2").arg(finding.place(), finding.message);
                text.replace(0, 1, text.left(1).toUpper());
                const QIcon icon =
                    style()->standardIcon(warnings ? QStyle::SP_MessageBoxWarning : QStyle::SP_MessageBoxCritical);
                (new QListWidgetItem(icon, text, findings_))->setData(Qt::UserRole, index);
            }
        }
    }
    findings_->setVisible(!all.empty());
}

QString ImportDialog::invitation() const {
    const QString how = tr("Open a CSV file or an xlsx workbook, or copy cells in a spreadsheet and paste them here.");
    const TableKind& kind = kind_->kind();
    if (guessesKind_) {
        return how + "\n\n" +
               tr("Millplan recognises its own tables, spot prices from ENTSO-E, PSE and SMARD, and meter exports.");
    }
    if (kind.holdsPrices()) {
        return how + "\n\n" +
               tr("Files from ENTSO-E, PSE and SMARD are read as downloaded. So is any table of times and prices.");
    }
    if (kind.shape == TableKind::Shape::Series) {
        return how + "\n\n" +
               tr("Each row needs a date and time, and a value. The intervals need not be the calendar's.");
    }
    QStringList labels;
    for (const TableColumn& column : kind.columns()) {
        labels.append(column.label);
    }
    return how + "\n\n" + tr("The columns, in any order: %1.").arg(labels.join(", "));
}

void ImportDialog::accept() {
    if (pending_.isActive()) {
        refresh();
    }
    if (result_.project) {
        document_.edit(tr("Import %1").arg(kind_->currentText()), *result_.project);
        QDialog::accept();
    }
}

} // namespace millplan
