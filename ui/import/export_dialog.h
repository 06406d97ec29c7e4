#pragma once

#include "io/tables/table_export.h"
#include "io/tables/table_file.h"
#include "ui/document/document.h"

#include <QDialog>

class QComboBox;
class QLabel;
class QTableView;

namespace millplan {

class KindBox;
class SheetModel;

/// Shows a table as it would be exported, and saves or copies it.
class ExportDialog : public QDialog {
    Q_OBJECT
public:
    ExportDialog(const Document& document, const std::optional<tables::TableKind>& kind, QWidget* parent = nullptr);

    /// Closes the dialog, or says in it why the file could not be written.
    void saveTo(const QString& path);

private:
    void refresh();
    void chooseFile();
    QLocale numberLocale() const;

    const Document& document_;
    std::optional<tables::ExportTable> table_;
    tables::Sheet shown_;
    KindBox* kind_;
    QComboBox* format_;
    SheetModel* model_;
    QTableView* cells_;
    QLabel* message_;
    QPushButton* saveButton_ = nullptr;
    QPushButton* copyButton_ = nullptr;
};

} // namespace millplan
