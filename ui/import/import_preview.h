#pragma once

#include "ui/import/sheet_model.h"

#include <QWidget>

class QComboBox;
class QTableView;
class QTableWidget;

namespace millplan {

/// The file's cells, under two rows of choices: what each column holds, and in what unit.
class ImportPreview : public QWidget {
    Q_OBJECT
public:
    explicit ImportPreview(QWidget* parent = nullptr);

    /// The sheet must outlive the preview or the next call; it may be null.
    void showReading(const tables::Sheet* sheet, const Value& project, const tables::TableKind& kind,
                     const tables::ImportResult& reading);
    void goTo(tables::CellPlace place);

signals:
    void columnCorrected(int column, const millplan::tables::ColumnUse& use);

private:
    struct Target {
        QString key;
        QString label;
        QStringList units;      ///< an empty one stands for dates
        bool needsUnit = false; ///< there is no default to fall back on
    };

    std::vector<Target> targetsOf(const Value& project, const tables::TableKind& kind) const;
    void addChoices(int column, const std::vector<Target>& targets, const tables::ColumnUse& use);
    void alignColumns();

    SheetModel* model_;
    QTableWidget* choices_;
    QTableView* cells_;
    const tables::Sheet* shownSheet_ = nullptr;
};

} // namespace millplan
