#pragma once

#include "io/tables/table_import.h"
#include "ui/document/document.h"

#include <QDialog>
#include <QTimer>

class QLabel;
class QListWidget;
class QStackedWidget;

namespace millplan {

class ImportPreview;
class ImportSettings;
class KindBox;

/// Reads the table again after every correction, and offers Import only while all of it can be taken.
class ImportDialog : public QDialog {
    Q_OBJECT
public:
    ImportDialog(Document& document, const Path& table, QWidget* parent = nullptr);

    void openFile(const QString& path);
    void paste();
    void accept() override;

private:
    QLayout* makeSourceRow();
    void chooseFile();
    void readFile();
    void takeFile(std::optional<tables::TableFile> file, const tables::Findings& findings);
    void correctColumn(int column, const tables::ColumnUse& use);
    void forgetColumns();
    void refresh();
    void showFindings();
    QString invitation() const;

    Document& document_;
    bool guessesKind_;
    QString path_; ///< empty for pasted text
    std::optional<tables::TableFile> file_;
    tables::Findings fileFindings_;
    std::map<int, tables::ColumnUse> corrections_;
    tables::ImportResult result_;
    QTimer pending_; ///< controls are rebuilt by a refresh, so it never runs inside their signals

    KindBox* kind_;
    QLabel* source_;
    QStackedWidget* pages_;
    QLabel* invitation_;
    ImportPreview* preview_;
    ImportSettings* settings_;
    QListWidget* findings_;
    QLabel* summary_;
    QPushButton* importButton_ = nullptr;
};

} // namespace millplan
