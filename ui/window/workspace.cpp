#include "ui/window/workspace.h"

#include "ui/charts/schedule_view.h"
#include "ui/editors/part_editor.h"
#include "ui/window/icons.h"

#include <QAction>
#include <QStackedWidget>

namespace millplan {

Workspace::Workspace(Document& document, QWidget* parent)
    : QSplitter(Qt::Vertical, parent), document_(document), view_(new ScheduleView(document)),
      editors_(new QStackedWidget), enlarge_(new QAction(lineIcon("enlarge"), tr("&Enlarge the editor"), this)) {
    addWidget(view_);
    addWidget(editors_);
    setCollapsible(1, false);
    setSizes({5500, 4500});
    editors_->hide();
    enlarge_->setCheckable(true);
    enlarge_->setEnabled(false);
    enlarge_->setShortcut(Qt::Key_F4);
    enlarge_->setToolTip(tr("Give the tables the whole window (F4)"));
    connect(enlarge_, &QAction::toggled, this, [this](bool enlarged) {
        if (enlarged) {
            editor()->setFocus();
        }
        view_->setHidden(enlarged);
    });
    connect(&document_, &Document::changed, this, [this](Document::Changes changes) {
        if (changes.replaced) { // sorting, filters and column widths belong to the project before
            showPart({});
            for (PartEditor* editor : std::exchange(made_, {})) {
                editors_->removeWidget(editor);
                editor->deleteLater();
            }
            view_->setOverlays({});
        }
    });
}

void Workspace::showPart(const QString& key) {
    const auto part = std::ranges::find(parts(), key, &Part::key);
    if (part != parts().end()) {
        PartEditor*& editor = made_[key];
        if (editor == nullptr) {
            editor = new PartEditor(document_, *part, enlarge_);
            editors_->addWidget(editor);
            connect(editor, &PartEditor::closeRequested, this, &Workspace::editorClosed);
            connect(editor, &PartEditor::overlaysChanged, view_, &ScheduleView::setOverlays);
        }
        editors_->setCurrentWidget(editor);
    } else {
        enlarge_->setChecked(false);
        if (isVisible() && sizes().front() == 0) {
            setSizes({5500, 4500});
        }
    }
    enlarge_->setEnabled(part != parts().end());
    editors_->setVisible(part != parts().end());
}

PartEditor* Workspace::editor() const {
    return editors_->isHidden() ? nullptr : static_cast<PartEditor*>(editors_->currentWidget());
}

} // namespace millplan
