#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QMenu;
class QTreeWidget;
class QTreeWidgetItem;

namespace millplan {

/// The project's parts as a list, with how much each holds and whether it has faults.
/// Kinds of work that the project lacks are not listed, but offered by a button.
class Navigator : public QWidget {
    Q_OBJECT
public:
    explicit Navigator(Document& document, QWidget* parent = nullptr);

    /// An empty key is the schedule alone.
    void setCurrent(const QString& key);
    /// The kinds of work that can be added.
    QMenu* addMenu() const { return addMenu_; }
    QSize sizeHint() const override;

signals:
    void chosen(const QString& key);
    /// Enter was pressed on a part: its editor should take the focus.
    void entered();

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void openMenu(QPoint position);

    Document& document_;
    QTreeWidget* tree_;
    QMenu* addMenu_;
    QHash<QString, QTreeWidgetItem*> items_;
};

} // namespace millplan
