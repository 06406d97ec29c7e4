#include "ui/editors/table_tree.h"

#include <QBoxLayout>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace millplan {
namespace {

using Shape = FieldModel::Shape;

bool hasOwnTable(const Field& field) {
    return field.isTable() || field.isDaily;
}

FieldTable* tableFor(Document& document, const Field& field) {
    if (field.type == Field::Type::Series) {
        return new FieldTable(document, Shape::Series, field, {});
    }
    if (field.isTable()) {
        return new FieldTable(document, Shape::Rows, field, slotsOf(field.element()));
    }
    return new FieldTable(document, Shape::Rows, field, {{&field.element(), {}}});
}

} // namespace

std::vector<FieldModel::Slot> slotsOf(const Field& object, const Path& prefix) {
    std::vector<FieldModel::Slot> found;
    for (const Field& child : object.children) {
        if (!hasOwnTable(child) && child.type != Field::Type::Object) {
            found.push_back({&child, prefix / child.key});
        }
    }
    return found;
}

TableTree::TableTree(FieldTable* table, QWidget* parent) : QWidget(parent), table_(table) {
    auto* splitter = new QSplitter;
    splitter->setChildrenCollapsible(false);
    splitter->addWidget(table_);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(splitter);
    setFocusProxy(table_);
    connect(splitter, &QSplitter::splitterMoved, this, [this] { sizedByHand_ = true; });
    connect(table_->selectionModel(), &QItemSelectionModel::currentColumnChanged, this, &TableTree::showDetails);
    connect(table_, &FieldTable::currentRowChanged, this, &TableTree::followCurrentRow);
    connect(&table_->fields().document(), &Document::changed, this, &TableTree::followCurrentRow);
}

TableTree::TableTree(Document& document, const Field& field, QWidget* parent)
    : TableTree(tableFor(document, field), parent) {
    if (!field.isTable()) {
        return;
    }
    for (const bool tables : {true, false}) {
        for (const Field& child : field.element().children) {
            if (tables ? hasOwnTable(child) : child.type == Field::Type::Series) {
                addDetail(child.label, new TableTree(document, child), {child.key});
            }
        }
    }
}

void TableTree::addDetail(const QString& title, TableTree* tree, const Path& below, QWidget* page) {
    if (tabs_ == nullptr) {
        tabs_ = new QTabWidget;
        tabs_->setDocumentMode(true);
        tabs_->tabBar()->setAccessibleName(tr("Details of the current row"));
        static_cast<QSplitter*>(table_->parentWidget())->addWidget(tabs_);
    }
    tabs_->addTab(page != nullptr ? page : tree, title);
    details_.push_back({tree, below, title});
    followCurrentRow();
}

void TableTree::setRoot(const std::optional<Path>& root) {
    table_->setRoot(root);
    followCurrentRow();
}

void TableTree::followCurrentRow() {
    const std::optional<Path> row = table_->currentRow();
    for (const Detail& detail : details_) {
        std::optional<Path> root = row;
        if (root) {
            root->insert(root->end(), detail.below.begin(), detail.below.end());
        }
        detail.tree->setRoot(root);
    }
    if (tabs_ != nullptr) {
        countRows();
    }
    showDetails();
}

/// A tab says how many rows it holds, so that nothing hides behind it.
void TableTree::countRows() {
    for (int tab = 0; tab < sizeOf(details_); ++tab) {
        const FieldModel& fields = details_[tab].tree->table().fields();
        const int rows =
            fields.shape() == Shape::Rows && fields.root() ? fields.document().project().at(*fields.root()).size() : 0;
        tabs_->setTabText(tab, rows > 0 ? tr("%1 (%2)").arg(details_[tab].title, QString::number(rows))
                                        : details_[tab].title);
    }
}

FieldTable* TableTree::showPath(const Path& path) {
    if (!table_->showPath(path)) {
        return path == table_->fields().root() && table_->fields().shape() != Shape::Sheet ? table_ : nullptr;
    }
    for (int tab = 0; tab < sizeOf(details_); ++tab) {
        if (FieldTable* deeper = details_[tab].tree->showPath(path)) {
            tabs_->setCurrentIndex(tab);
            return deeper;
        }
    }
    return table_;
}

std::optional<Path> TableTree::deepestRow() const {
    std::optional<Path> deeper = tabs_ != nullptr ? details_[tabs_->currentIndex()].tree->deepestRow() : std::nullopt;
    return deeper ? deeper : table_->currentRow();
}

bool TableTree::detailsAreSeries() const {
    return std::ranges::all_of(
        details_, [](const Detail& detail) { return detail.tree->table().fields().shape() == Shape::Series; });
}

/// An empty list shows all its headers. A series is mostly one number, so its periods show only from its cell.
void TableTree::showDetails() {
    if (tabs_ != nullptr) {
        tabs_->setVisible(table_->currentRow() && (!detailsAreSeries() || table_->isOnSeries()));
        shareWidth();
    }
}

int TableTree::wantedDetailsWidth() const {
    int widest = tabs_->tabBar()->sizeHint().width();
    for (const Detail& detail : details_) {
        const bool hasMore = tabs_->indexOf(detail.tree) < 0; // e.g. the grid beside the zones
        widest = std::max(widest, detail.tree->wantedWidth() * (hasMore ? 3 : 1));
    }
    return widest;
}

int TableTree::wantedWidth() const {
    return table_->contentWidth() + (detailsAreSeries() ? 0 : wantedDetailsWidth());
}

/// The details get what they need, up to most of the room; the list's last columns matter least.
void TableTree::shareWidth() {
    if (tabs_ == nullptr || tabs_->isHidden() || sizedByHand_) {
        return;
    }
    const int list = table_->contentWidth();
    const int details = wantedDetailsWidth();
    const int spare = width() - list - details;
    const int most = width() * (detailsAreSeries() ? 45 : 60) / 100;
    const int listWidth =
        spare >= 0 ? list + spare * list / (list + details) : std::min(list, width() - std::min(details, most));
    static_cast<QSplitter*>(table_->parentWidget())->setSizes({listWidth, width() - listWidth});
}

void TableTree::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    shareWidth();
}

} // namespace millplan
