#pragma once

#include "ui/document/document.h"

#include <QSplitter>

class QStackedWidget;

namespace millplan {

class PartEditor;
class ScheduleView;

/// The charts, and under them the editor of one part of the project.
class Workspace : public QSplitter {
    Q_OBJECT
public:
    explicit Workspace(Document& document, QWidget* parent = nullptr);

    ScheduleView& view() const { return *view_; }
    /// An empty key leaves the charts alone in sight.
    void showPart(const QString& key);
    /// Null while none is shown.
    PartEditor* editor() const;
    /// While it is checked, the editor has the room of the charts too.
    QAction* enlargeAction() const { return enlarge_; }

signals:
    void editorClosed();

private:
    Document& document_;
    ScheduleView* view_;
    QStackedWidget* editors_;
    QAction* enlarge_;
    QHash<QString, PartEditor*> made_; ///< each when first shown
};

} // namespace millplan
