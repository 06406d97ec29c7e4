#include "ui/editors/table_tree.h"

#include <QBoxLayout>
#include <QSplitter>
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
        tabs_->setEnabled(row.has_value());
        countRows();
    }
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

int TableTree::wantedWidth() const {
    int widest = 0;
    for (const Detail& detail : details_) {
        const bool hasMore = tabs_->indexOf(detail.tree) < 0; // e.g. the grid beside the zones
        widest = std::max(widest, detail.tree->wantedWidth() * (hasMore ? 3 : 1));
    }
    return table_->contentWidth() + widest;
}

void TableTree::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    if (tabs_ != nullptr && !std::exchange(sized_, true)) {
        // The details get what they need, up to most of the room; the list's last columns matter least.
        const int wanted = wantedWidth() - table_->contentWidth();
        const int detailsWidth =
            std::max(std::min(wanted, width() * 6 / 10), (width() - table_->contentWidth()) * wanted / wantedWidth());
        const int listWidth = std::min(width() - detailsWidth, table_->contentWidth() * 3 / 2);
        static_cast<QSplitter*>(table_->parentWidget())->setSizes({listWidth, width() - listWidth});
    }
}

} // namespace millplan
