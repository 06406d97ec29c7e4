#include "ui/import/export_dialog.h"

#include "ui/import/sheet_model.h"
#include "ui/import/table_choices.h"

#include <QApplication>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPushButton>
#include <QScreen>
#include <QTableView>

namespace millplan {

using namespace tables;

namespace {

enum ExportFormat { AsWorkbook, AsPointCsv, AsCommaCsv };

} // namespace

ExportDialog::ExportDialog(const Document& document, const std::optional<TableKind>& kind, QWidget* parent)
    : QDialog(parent), document_(document),
      kind_(new KindBox(document.project(), kind ? kind : kindNamed("plan"), false, this)),
      format_(new QComboBox(this)), model_(new SheetModel(this)), cells_(new QTableView(this)),
      message_(new QLabel(this)) {
    setWindowTitle(tr("Export a table"));
    format_->setObjectName("format");
    format_->addItems({tr("Workbook (xlsx)"), tr("CSV for an English spreadsheet: commas, 1.5"),
                       tr("CSV for a Polish spreadsheet: semicolons, 1,5")});
    cells_->setAccessibleName(tr("Preview of the table"));
    cells_->setModel(model_);
    cells_->setWordWrap(false);
    cells_->setTabKeyNavigation(false);
    cells_->horizontalHeader()->setResizeContentsPrecision(30);
    cells_->horizontalHeader()->setMaximumSectionSize(45 * fontMetrics().averageCharWidth());
    cells_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    message_->setObjectName("message");
    message_->setTextFormat(Qt::PlainText);
    message_->setWordWrap(true);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel, this);
    saveButton_ = buttons->addButton(tr("&Save…"), QDialogButtonBox::ActionRole);
    saveButton_->setDefault(true);
    copyButton_ = buttons->addButton(tr("Co&py"), QDialogButtonBox::ActionRole);
    copyButton_->setObjectName("copy");
    copyButton_->setToolTip(tr("Put the table on the clipboard, to paste into a spreadsheet."));

    auto* form = new QFormLayout;
    form->setFieldGrowthPolicy(QFormLayout::FieldsStayAtSizeHint);
    form->addRow(tr("&Table"), kind_);
    form->addRow(tr("&Format"), format_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form);
    layout->addWidget(cells_, 1);
    layout->addWidget(message_);
    layout->addWidget(buttons);
    resize(QSize(900, 520).boundedTo(screen()->availableSize() * 0.95));

    connect(buttons, &QDialogButtonBox::rejected, this, &ExportDialog::reject);
    connect(saveButton_, &QPushButton::clicked, this, &ExportDialog::chooseFile);
    connect(copyButton_, &QPushButton::clicked, this, [this] {
        QApplication::clipboard()->setText(tables::clipboardText(*table_, locale()));
        accept();
    });
    connect(kind_, &QComboBox::currentIndexChanged, this, &ExportDialog::refresh);
    connect(format_, &QComboBox::currentIndexChanged, this, &ExportDialog::refresh);
    refresh();
}

QLocale ExportDialog::numberLocale() const {
    if (format_->currentIndex() == AsWorkbook) {
        return locale();
    }
    return {format_->currentIndex() == AsCommaCsv ? QLocale::Polish : QLocale::English};
}

void ExportDialog::refresh() {
    Faults faults;
    table_ = tables::exportTable(document_.project(), kind_->kind(), numberLocale(), faults);
    model_->show(nullptr, {});
    shown_.cells = table_ ? cellsOf(*table_, numberLocale()) : Cells();
    model_->show(&shown_, {.firstRow = 1, .columns = std::vector<ColumnUse>(shown_.columns(), {"shown"})});
    cells_->resizeColumnsToContents();
    saveButton_->setEnabled(table_.has_value());
    copyButton_->setEnabled(table_.has_value());
    if (!table_) {
        message_->setText(tr("This table cannot be made while the project has errors. Mend them first."));
    } else if (!faults.empty() && faults.back().path.empty()) {
        message_->setText(faults.back().message);
    } else {
        message_->setText(kind_->kind().isImportable() ? tr("The file can be edited and imported again.") : QString());
    }
}

void ExportDialog::chooseFile() {
    const bool isWorkbook = format_->currentIndex() == AsWorkbook;
    const QString suffix = isWorkbook ? "xlsx" : "csv";
    const QString project = QFileInfo(document_.path()).completeBaseName();
    const TableKind& kind = kind_->kind();
    const QString table = kind.name.isEmpty() ? std::get<QString>(kind.path.back()) : kind.name;
    QFileDialog dialog(this, tr("Export a table"), tableFolder(document_.path()),
                       isWorkbook ? tr("Workbooks (*.xlsx)") : tr("CSV files (*.csv)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(suffix);
    dialog.selectFile((project.isEmpty() ? table : project + u'-' + table) + u'.' + suffix);
    if (dialog.exec() == QDialog::Accepted) {
        saveTo(dialog.selectedFiles().constFirst());
    }
}

void ExportDialog::saveTo(const QString& path) {
    if (const std::optional<QString> reason = saveTable(path, *table_, numberLocale())) {
        message_->setText(tr("%1: %2").arg(QFileInfo(path).fileName(), *reason));
        return;
    }
    rememberTableFolder(path);
    accept();
}

} // namespace millplan
