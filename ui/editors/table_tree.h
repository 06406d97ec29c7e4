#pragma once

#include "ui/editors/field_table.h"

class QTabWidget;

namespace millplan {

/// The single values among an object's keys, as the slots of a table. `prefix` leads to the object.
std::vector<FieldModel::Slot> slotsOf(const Field& object, const Path& prefix = {});

/// A part of an editor that follows a place in the project: a table with the details of its current row beside it,
/// and so on down.
class TableTree : public QWidget {
    Q_OBJECT
public:
    /// For a list or a series, with a detail for each list and series in its rows.
    TableTree(Document& document, const Field& field, QWidget* parent = nullptr);
    /// For a table made elsewhere, without details so far.
    explicit TableTree(FieldTable* table, QWidget* parent = nullptr);

    FieldTable& table() const { return *table_; }
    /// `tree` shows what lies at `below` in the current row. `page` is the tab, if there is more on it than the tree.
    void addDetail(const QString& title, TableTree* tree, const Path& below, QWidget* page = nullptr);
    void setRoot(const std::optional<Path>& root);
    /// Makes current the deepest cell for `path` and brings it into sight; null if the path is not below the root.
    FieldTable* showPath(const Path& path);
    /// The current row of the deepest table in sight that has one.
    std::optional<Path> deepestRow() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Detail {
        TableTree* tree;
        Path below;
        QString title;
    };

    void followCurrentRow();
    void countRows();
    bool detailsAreSeries() const;
    void showDetails();
    int wantedDetailsWidth() const;
    int wantedWidth() const;
    void shareWidth();

    FieldTable* table_;
    QTabWidget* tabs_ = nullptr;
    std::vector<Detail> details_; ///< in the order of the tabs
    bool sizedByHand_ = false;
};

} // namespace millplan
