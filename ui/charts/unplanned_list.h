#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;
class QMimeData;
class QPushButton;
class QTreeView;

namespace millplan {

/// Work that can be placed by hand: dragged onto the Gantt chart, or put in the first gap with Enter.
/// Disable it while the plan must not be edited.
class UnplannedList : public QWidget {
    Q_OBJECT
public:
    explicit UnplannedList(Document& document, QWidget* parent = nullptr);

    int count() const;

signals:
    void countChanged(int count);

private:
    class Model;

    void reload();
    void placeCurrent();

    Document& document_;
    Model* model_;
    QTreeView* view_;
    QLabel* hint_;
    QPushButton* place_;
};

/// What a drag from the list carries, if it is still unplanned in `schedule`.
std::optional<Bar> draggedWork(const QMimeData& mime, const Schedule& schedule);

/// The item's name and, where it has several steps, which one the bar is.
QString workName(const Plant& plant, const Bar& bar);

} // namespace millplan
