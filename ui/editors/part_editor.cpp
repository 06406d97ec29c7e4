#include "ui/editors/part_editor.h"

#include "ui/charts/theme.h"
#include "ui/editors/table_tree.h"
#include "ui/import/preset_dialogs.h"
#include "ui/import/table_dialogs.h"
#include "ui/window/icons.h"
#include "ui/window/tab_order.h"

#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QToolBar>
#include <QToolButton>

namespace millplan {

PartEditor::PartEditor(Document& document, const Part& part, QAction* enlarge, QWidget* parent)
    : QWidget(parent), document_(document), toolBar_(new QToolBar), pages_(new QTabWidget), note_(new QLabel),
      filter_(new QLineEdit) {
    setObjectName(part.key + "Editor");
    pages_->setDocumentMode(true);
    pages_->setTabBarAutoHide(true);
    pages_->tabBar()->setAccessibleName(part.title);
    note_->setTextFormat(Qt::PlainText);
    note_->setWordWrap(true);
    note_->setContentsMargins(8, 3, 8, 3);
    note_->hide();
    auto* body = new QSplitter;
    body->setChildrenCollapsible(false);
    body->addWidget(pages_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(toolBar_);
    layout->addWidget(body, 1);
    layout->addWidget(note_);

    addPages(part);
    buildToolBar(part, enlarge);
    if (part.section) {
        addTools(*part.section);
    }
    watchTables();
    offerToKeyboard();
    activate(&trees_.front()->table());
    connect(pages_, &QTabWidget::currentChanged, this, [this] { activate(&currentTree()->table()); });
    connect(&document_, &Document::changed, this, &PartEditor::refreshActions);
}

/// The title, which the project's list shows too, gives way before any command has to.
void PartEditor::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    title_->setVisible(true);
    title_->setVisible(toolBar_->sizeHint().width() <= width());
}

TableTree* PartEditor::currentTree() const {
    return trees_[pages_->currentIndex() < sizeOf(trees_) ? pages_->currentIndex() : 0];
}

QAction* PartEditor::addRowAction(const QString& icon, const QString& text, const QKeySequence& keys,
                                  std::function<void()> action) {
    QAction* made = toolBar_->addAction(lineIcon(icon), text, this, std::move(action));
    made->setShortcut(keys);
    made->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    made->setToolTip(keys.isEmpty() ? text : tr("%1 (%2)").arg(text, keys.toString(QKeySequence::NativeText)));
    addAction(made);
    return made;
}

void PartEditor::buildToolBar(const Part& part, QAction* enlarge) {
    toolBar_->setIconSize({16, 16});
    auto* title = new QLabel(part.title);
    QFont bold = title->font();
    bold.setBold(true);
    title->setFont(bold);
    title->setContentsMargins(6, 0, 10, 0);
    title_ = toolBar_->addWidget(title);

    add_ = addRowAction("add", tr("Add row"), Qt::Key_Insert, [this] {
        filter_->clear();
        active_->addRow();
    });
    static_cast<QToolButton*>(toolBar_->widgetForAction(add_))->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    duplicate_ =
        addRowAction("duplicate", tr("Duplicate row"), Qt::CTRL | Qt::Key_D, [this] { active_->duplicateRows(); });
    delete_ = addRowAction("delete", tr("Delete row"), Qt::CTRL | Qt::Key_Delete, [this] { active_->deleteRows(); });
    up_ = addRowAction("up", tr("Move row up"), Qt::ALT | Qt::Key_Up, [this] { active_->moveRow(-1); });
    down_ = addRowAction("down", tr("Move row down"), Qt::ALT | Qt::Key_Down, [this] { active_->moveRow(1); });
    toolBar_->addSeparator();
    toolBar_->addAction(tr("Import…"), this, [this] { importTable(document_, transferPath(), this); });
    toolBar_->addAction(tr("Export…"), this, [this] { exportTable(document_, transferPath(), this); });
    if (part.key == u"tariffs") {
        toolBar_->addAction(tr("Add from a preset…"), this, [this] {
            const int tariffs = document_.project()["tariffs"].size();
            addTariffFromPreset(document_, this);
            if (document_.project()["tariffs"].size() > tariffs) {
                showPath({"tariffs", tariffs, "id"});
            }
        });
    } else if (part.key == u"calendar") {
        toolBar_->addAction(tr("Add public holidays…"), this, [this] { addHolidays(document_, this); });
    }

    auto* gap = new QWidget;
    gap->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
    toolsEnd_ = toolBar_->addWidget(gap);
    filter_->setPlaceholderText(tr("Filter"));
    filter_->setAccessibleName(tr("Filter rows"));
    filter_->setClearButtonEnabled(true);
    filter_->setMaximumWidth(150);
    toolBar_->addWidget(filter_);
    connect(filter_, &QLineEdit::textChanged, this, [this](const QString& text) {
        for (const TableTree* tree : trees_) {
            tree->table().setFilter(tree->table().hasRows() ? text : QString());
        }
    });
    toolBar_->addAction(enlarge);
    addRowAction("close", tr("Close the editor"), {}, [this] { emit closeRequested(); });
}

void PartEditor::addTools(Section section) {
    const SectionTools tools =
        sectionTools(section, {document_, this, [this] { return currentTree()->deepestRow().value_or(Path()); },
                               [this] { return currentTree()->table().selectedRows(); },
                               [this](const std::vector<LevelOverlay>& overlays) { emit overlaysChanged(overlays); }});
    toolBar_->insertActions(toolsEnd_, tools.actions);
    for (const SectionTools::Tab& tab : tools.tabs) {
        pages_->addTab(tab.widget, tab.title);
    }
    if (tools.sidePanel != nullptr) {
        auto* body = static_cast<QSplitter*>(pages_->parentWidget());
        body->addWidget(tools.sidePanel);
        body->setSizes({4000, 1000});
    }
    rowChanged_ = tools.currentRowChanged;
}

/// Tab stops at the toolbar's commands that have no keys of their own.
void PartEditor::offerToKeyboard() {
    for (QAction* action : toolBar_->actions()) {
        if (auto* button = qobject_cast<QToolButton*>(toolBar_->widgetForAction(action))) {
            button->setFocusPolicy(action->shortcut().isEmpty() ? Qt::TabFocus : Qt::NoFocus);
        }
    }
    orderTabsAsLaidOut(*this);
}

void PartEditor::watchTables() {
    for (const TableTree* tree : trees_) {
        tree->table().setImporter([this, tree] { importClipboard(document_, *tree->table().fields().root(), this); });
    }
    for (FieldTable* table : findChildren<FieldTable*>()) {
        connect(table, &FieldTable::focused, this, [this, table] { activate(table); });
        connect(table->selectionModel(), &QItemSelectionModel::currentChanged, this, &PartEditor::refreshActions);
        connect(table->model(), &QAbstractItemModel::layoutChanged, this, &PartEditor::refreshActions);
        connect(&table->fields(), &FieldModel::refused, this, &PartEditor::showNote, Qt::QueuedConnection);
        connect(&table->fields(), &FieldModel::noted, this, &PartEditor::showNote, Qt::QueuedConnection);
        table->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(table, &QWidget::customContextMenuRequested, this, [this, table](QPoint position) {
            activate(table);
            QMenu menu;
            menu.addAction(tr("Copy"), QKeySequence::Copy, table, &FieldTable::copy);
            menu.addAction(tr("Paste"), QKeySequence::Paste, table, &FieldTable::paste);
            menu.addSeparator();
            menu.addActions({add_, duplicate_, delete_, up_, down_});
            menu.exec(table->viewport()->mapToGlobal(position));
        });
    }
    // A tab of details that is chosen becomes the table that the toolbar means.
    for (QTabWidget* tabs : pages_->findChildren<QTabWidget*>()) {
        connect(tabs, &QTabWidget::tabBarClicked, this, [this, tabs](int tab) {
            if (auto* table = tab >= 0 ? tabs->widget(tab)->findChild<FieldTable*>() : nullptr) {
                activate(table);
            }
        });
    }
}

void PartEditor::activate(FieldTable* table) {
    active_ = table;
    setFocusProxy(table);
    refreshActions();
}

void PartEditor::refreshActions() {
    if (active_ == nullptr) {
        return;
    }
    if (!active_->fields().root() ||
        (isVisible() && !active_->isVisible() && pages_->currentIndex() >= sizeOf(trees_))) {
        active_ = &currentTree()->table();
    }
    const bool hasRows = active_->hasRows() && pages_->currentIndex() < sizeOf(trees_);
    add_->setEnabled(hasRows);
    add_->setText(hasRows ? tr("Add %1").arg(active_->fields().field().element().label.toLower()) : tr("Add row"));
    duplicate_->setEnabled(hasRows && active_->currentRow());
    delete_->setEnabled(duplicate_->isEnabled());
    up_->setEnabled(hasRows && active_->canMoveRow(-1));
    down_->setEnabled(hasRows && active_->canMoveRow(1));

    const QModelIndex cell = active_->currentIndex();
    showNote(cell.data(FieldModel::faultRole).isValid() ? cell.data(Qt::AccessibleDescriptionRole).toString()
                                                        : QString());
    if (rowChanged_) {
        rowChanged_();
    }
}

void PartEditor::showNote(const QString& text) {
    QPalette colors;
    colors.setColor(QPalette::WindowText, Theme::of(colors).danger);
    note_->setPalette(colors);
    note_->setText(text.section(u'\n', 0, 1));
    note_->setVisible(!text.isEmpty());
}

Path PartEditor::transferPath() const {
    const FieldModel& fields = active_->fields();
    if (fields.shape() == FieldModel::Shape::Series && fields.root()) {
        return *fields.root();
    }
    if (const QModelIndex cell = active_->currentIndex(); fields.shape() == FieldModel::Shape::Sheet &&
                                                          cell.isValid() &&
                                                          fields.fieldAt(cell).type == Field::Type::Series) {
        return fields.pathAt(cell.row(), 0);
    }
    return currentTree()->table().fields().root().value_or(Path());
}

void PartEditor::showPath(const Path& path) {
    filter_->clear();
    for (int page = 0; page < sizeOf(trees_); ++page) {
        if (FieldTable* table = trees_[page]->showPath(path)) {
            pages_->setCurrentIndex(page);
            activate(table);
            table->setFocus();
            return;
        }
    }
}

} // namespace millplan
