#include "ui/window/navigator.h"

#include "edit/edits.h"
#include "ui/charts/theme.h"
#include "ui/editors/cell_words.h"
#include "ui/editors/parts.h"
#include "ui/window/icons.h"
#include "ui/window/questions.h"

#include <QBoxLayout>
#include <QEvent>
#include <QHeaderView>
#include <QMenu>
#include <QPushButton>
#include <QTreeWidget>

namespace millplan {
namespace {

constexpr int keyRole = Qt::UserRole;

QString groupTitle(Part::Group group) {
    return group == Part::Group::Plant  ? Navigator::tr("Plant")
           : group == Part::Group::Work ? Navigator::tr("Work")
                                        : Navigator::tr("Results");
}

QString purposeOf(Section section) {
    switch (section) {
    case Section::Tasks:
        return Navigator::tr("jobs to move to cheap hours");
    case Section::Rolls:
        return Navigator::tr("worn rolls on routes, with due times");
    case Section::Storage:
        return Navigator::tr("machines that keep a store filled");
    case Section::Campaigns:
        return Navigator::tr("batches between shared stores");
    case Section::Resource:
        return Navigator::tr("operations that share oxygen, gas or power");
    }
    return {};
}

int rowsIn(const Part& part, const Value& project) {
    if (part.section) {
        return sizeOf(idsIn(project, kindOf(*part.section).itemSpace));
    }
    return part.key == u"plan" ? project["plan"]["bars"].size() : project[part.key].size();
}

} // namespace

Navigator::Navigator(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), tree_(new QTreeWidget), addMenu_(new QMenu(tr("Add &work"), this)) {
    tree_->setAccessibleName(tr("Parts of the project"));
    tree_->setColumnCount(2);
    tree_->setHeaderHidden(true);
    tree_->setRootIsDecorated(true); // no item has children, so this is only a margin
    tree_->setItemsExpandable(false);
    tree_->setIndentation(8);
    tree_->setFrameShape(QFrame::NoFrame);
    tree_->setAllColumnsShowFocus(true);
    tree_->header()->setStretchLastSection(false);
    tree_->header()->setMinimumSectionSize(10);
    tree_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    tree_->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    tree_->setContextMenuPolicy(Qt::CustomContextMenu);

    const QSize rowSize(0, fontMetrics().height() + 9);
    auto* schedule = items_[QString()] = new QTreeWidgetItem(tree_, {tr("Schedule")});
    schedule->setFirstColumnSpanned(true);
    schedule->setIcon(0, lineIcon("schedule"));
    schedule->setSizeHint(0, rowSize + QSize(0, 4));
    QFont headingFont = font();
    headingFont.setCapitalization(QFont::AllUppercase);
    headingFont.setPointSizeF(headingFont.pointSizeF() * 0.8);
    headingFont.setBold(true);
    std::map<Part::Group, QTreeWidgetItem*> groups;
    addMenu_->setToolTipsVisible(true);
    for (const Part& part : parts()) {
        QTreeWidgetItem*& group = groups[part.group];
        if (group == nullptr) {
            group = new QTreeWidgetItem(tree_, {groupTitle(part.group)});
            group->setFlags(Qt::NoItemFlags);
            group->setFont(0, headingFont);
            group->setSizeHint(0, rowSize + QSize(0, 4));
            group->setTextAlignment(0, Qt::AlignBottom | Qt::AlignLeft);
        }
        auto* item = items_[part.key] = new QTreeWidgetItem({part.title});
        item->setData(0, keyRole, part.key);
        item->setSizeHint(0, rowSize);
        item->setTextAlignment(1, Qt::AlignRight | Qt::AlignVCenter);
        tree_->addTopLevelItem(item);
        if (part.section) {
            QAction* add =
                addMenu_->addAction(tr("%1: %2").arg(part.title, purposeOf(*part.section)), this, [this, &part] {
                    document_.edit(tr("Add %1").arg(part.title.toLower()), withSection(document_.project(), part.key));
                    setCurrent(part.key);
                    emit entered();
                });
            add->setData(part.key);
            add->setToolTip(plainToolTip(kindOf(*part.section).schema.helpText));
        }
    }

    auto* add = new QPushButton(lineIcon("add"), tr("Add work"));
    add->setObjectName("addWork");
    add->setMenu(addMenu_);
    auto* footer = new QHBoxLayout;
    footer->setContentsMargins(4, 4, 4, 4);
    footer->addWidget(add);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(tree_, 1);
    layout->addLayout(footer);
    setFocusProxy(tree_);

    connect(tree_, &QTreeWidget::currentItemChanged, this, [this](const QTreeWidgetItem* item) {
        emit chosen(item != nullptr ? item->data(0, keyRole).toString() : QString());
    });
    connect(tree_, &QTreeWidget::itemActivated, this, &Navigator::entered);
    connect(tree_, &QWidget::customContextMenuRequested, this, &Navigator::openMenu);
    connect(&document_, &Document::changed, this, &Navigator::refresh);
    refresh();
}

QSize Navigator::sizeHint() const {
    constexpr int countLetters = 8; // with the margins
    const QFontMetrics metrics = fontMetrics();
    int widest = 16 * metrics.averageCharWidth();
    for (const Part& part : parts()) {
        widest = std::max(widest, metrics.horizontalAdvance(part.title));
    }
    return {widest + countLetters * metrics.averageCharWidth(), 400};
}

void Navigator::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

void Navigator::setCurrent(const QString& key) {
    tree_->setCurrentItem(items_.value(key));
}

void Navigator::refresh() {
    const Value& project = document_.project();
    QHash<QString, int> errors;
    for (const Fault& fault : document_.faults()) {
        errors[partShowing(fault.path)] += fault.warning ? 0 : 1;
    }
    for (const Part& part : parts()) {
        QTreeWidgetItem* item = items_[part.key];
        const int rows = rowsIn(part, project);
        const int faulty = errors.value(part.key);
        const bool hidden = part.group != Part::Group::Plant && project[part.key].isAbsent();
        if (hidden && item == tree_->currentItem()) {
            setCurrent({});
        }
        item->setHidden(hidden);
        item->setText(1, faulty > 0 ? QStringLiteral("⚠ %1").arg(faulty)
                         : rows > 0 ? QLocale().toString(rows)
                                    : QString());
        item->setToolTip(1, faulty > 0 ? tr("%n fault(s)", nullptr, faulty) : QString());
        item->setData(1, Qt::ForegroundRole, faulty > 0 ? Theme::of(palette()).danger : QVariant());
    }
    // A heading shows only if something stands under it.
    bool anyShown = false;
    for (int row = tree_->topLevelItemCount() - 1; row > 0; --row) {
        if (QTreeWidgetItem* item = tree_->topLevelItem(row); item->flags() == Qt::NoItemFlags) {
            item->setHidden(!std::exchange(anyShown, false));
            item->setForeground(0, Theme::of(palette()).mutedText);
        } else {
            anyShown = anyShown || !item->isHidden();
        }
    }
    for (QAction* add : addMenu_->actions()) {
        add->setEnabled(project[add->data().toString()].isAbsent());
    }
}

void Navigator::openMenu(QPoint position) {
    const QTreeWidgetItem* item = tree_->itemAt(position);
    const QString key = item != nullptr ? item->data(0, keyRole).toString() : QString();
    if (!sectionNamed(key)) {
        return;
    }
    QMenu menu;
    menu.addAction(tr("Remove \"%1\" from the project").arg(item->text(0)), this, [this, key, title = item->text(0)] {
        const Removal removal = withoutRows(document_.project(), {{key}});
        if (confirmRemoval(this, removal.alsoRemoved)) {
            document_.edit(tr("Remove %1").arg(title), removal.project);
        }
    });
    menu.exec(tree_->viewport()->mapToGlobal(position));
}

} // namespace millplan
