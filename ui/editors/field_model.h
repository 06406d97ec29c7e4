#pragma once

#include "io/tables/text_table.h"
#include "ui/document/document.h"

#include <QAbstractTableModel>

#include <map>

namespace millplan {

/// Any part of the project as a table, by its schema. Every change is an edit of the document.
class FieldModel : public QAbstractTableModel {
    Q_OBJECT
public:
    enum class Shape {
        Rows,   ///< a list: a row for each item, a column for each key
        Sheet,  ///< single values: a row for each, one column
        Series, ///< a row for each period, one column
    };
    /// A column of `Rows` or a row of `Sheet`.
    struct Slot {
        const Field* field;
        Path path; ///< from the list's item, or from the sheet's root
    };
    static constexpr int sortRole = Qt::UserRole;
    static constexpr int faultRole = Qt::UserRole + 1; ///< true for an error, false for a warning, else nothing

    /// `field` describes what stands at the root.
    FieldModel(Document& document, Shape shape, const Field& field, std::vector<Slot> slotList, QObject* parent);

    /// Nothing shows an empty table: the details of a list with no current row.
    void setRoot(std::optional<Path> root);
    const std::optional<Path>& root() const { return root_; }
    Shape shape() const { return shape_; }
    const Field& field() const { return field_; }
    const std::vector<Slot>& slotList() const { return slots_; }
    Document& document() const { return document_; }

    const Field& fieldAt(const QModelIndex& index) const;
    Path pathAt(int row, int column) const;
    /// The cell that holds `path` or, for a place deeper in a row, the row's first.
    QModelIndex indexOf(const Path& path) const;
    /// As typed and copied: an absent value is empty.
    QString textAt(const QModelIndex& index) const;

    /// Writes a block of texts as one undo step. `rows` are the model's rows for its lines; lines past them are added
    /// to a list. What cannot be read is kept as text, and so marked as a fault.
    void write(const QString& undoText, const std::vector<int>& rows, int firstColumn, const Cells& block);
    /// Writes one text into each of the cells.
    void fill(const QString& undoText, const QModelIndexList& cells, const QString& text);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    /// An entry was not taken, and why.
    void refused(const QString& reason);
    /// An entry was taken, and changed more than itself.
    void noted(const QString& text);

private:
    struct Entry {
        int row;
        int column;
        QString text;
    };

    void refresh();
    int rowsInProject() const;
    const Field& fieldAt(int row, int column) const;
    const Value& valueAt(const QModelIndex& index) const;
    QString shownText(const QModelIndex& index) const;
    bool apply(const QString& undoText, const std::vector<Entry>& entries);
    std::vector<int> originsFor(const std::vector<Entry>& entries, int rows) const;
    void noteAlteredSeries(const Value& before);
    Value withMachinesNamedIn(const std::vector<Entry>& entries) const;
    Value withSeriesValues(const std::vector<std::pair<int, Value>>& values) const;

    Document& document_;
    Shape shape_;
    const Field& field_;
    std::vector<Slot> slots_;
    std::optional<Path> root_;
    int rows_ = 0;
    std::map<std::pair<int, int>, std::vector<Fault>> faults_; ///< by row and column
};

} // namespace millplan
