#include "ui/charts/unplanned_list.h"

#include "plant/text.h"
#include "ui/charts/bar_edits.h"
#include "ui/charts/bar_text.h"

#include <QtWidgets>

namespace millplan {
namespace {

const QString workMimeType = QStringLiteral("application/x-millplan-work");

QByteArray workKey(const Plant& plant, const Bar& bar) {
    return (kindOf(bar.section).name() + '/' + QString::number(bar.step) + '/' + plant.itemOf(bar).id).toUtf8();
}

} // namespace

QString workName(const Plant& plant, const Bar& bar) {
    const int steps = plant.model(bar.section).stepCount(bar.item);
    const QString& name = plant.itemOf(bar).name;
    return steps > 1 ? UnplannedList::tr("%1, step %2").arg(name, QString::number(bar.step + 1)) : name;
}

std::optional<Bar> draggedWork(const QMimeData& mime, const Schedule& schedule) {
    const QByteArray key = mime.data(workMimeType);
    for (const Section section : key.isEmpty() ? std::vector<Section>() : schedule.plant->sections()) {
        for (const Bar& bar : placeableIn(schedule, section)) {
            if (workKey(*schedule.plant, bar) == key) {
                return bar;
            }
        }
    }
    return std::nullopt;
}

class UnplannedList::Model : public QAbstractTableModel {
public:
    explicit Model(QWidget* owner) : QAbstractTableModel(owner), owner_(owner) {}

    void show(const std::shared_ptr<const Schedule>& schedule) {
        beginResetModel();
        plant_ = schedule ? schedule->plant : nullptr;
        bars_.clear();
        for (const Section section : plant_ ? plant_->sections() : std::vector<Section>()) {
            std::ranges::copy(placeableIn(*schedule, section), std::back_inserter(bars_));
        }
        endResetModel();
    }
    const Bar& barAt(int row) const { return bars_[row]; }

    int rowCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : sizeOf(bars_); }
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : 2; }
    Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractTableModel::flags(index).setFlag(Qt::ItemIsDragEnabled, index.isValid());
    }

    QVariant data(const QModelIndex& index, int role) const override {
        const Bar& bar = bars_[index.row()];
        const bool isName = index.column() == 0;
        if (role == Qt::DisplayRole) {
            return isName ? workName(*plant_, bar) : formatDuration(bar.lengthH());
        }
        if (role == Qt::DecorationRole && isName) {
            return itemColor(Theme::of(owner_->palette()), *plant_, bar.section, bar.item);
        }
        if (role == Qt::TextAlignmentRole && !isName) {
            return static_cast<int>(Qt::AlignRight | Qt::AlignVCenter);
        }
        if (role == Qt::ToolTipRole) {
            return plainTooltip(QStringList{workName(*plant_, bar), kindOf(bar.section).title()} +
                                windowLines(plant_->site.calendar, plant_->itemOf(bar)));
        }
        return {};
    }

    QStringList mimeTypes() const override { return {workMimeType}; }
    QMimeData* mimeData(const QModelIndexList& indexes) const override {
        auto* mime = new QMimeData;
        mime->setData(workMimeType, workKey(*plant_, bars_[indexes.front().row()]));
        return mime;
    }

private:
    QWidget* owner_;
    std::shared_ptr<const Plant> plant_;
    Bars bars_;
};

UnplannedList::UnplannedList(Document& document, QWidget* parent)
    : QWidget(parent), document_(document), model_(new Model(this)), view_(new QTreeView(this)),
      hint_(new QLabel(this)), place_(new QPushButton(tr("Place"), this)) {
    view_->setModel(model_);
    view_->setAccessibleName(tr("Work to place"));
    view_->setRootIsDecorated(false);
    view_->setHeaderHidden(true);
    view_->setUniformRowHeights(true);
    view_->setIconSize({10, 10});
    view_->setDragDropMode(QAbstractItemView::DragOnly);
    view_->header()->setStretchLastSection(false);
    view_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    view_->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    hint_->setWordWrap(true);
    hint_->setForegroundRole(QPalette::PlaceholderText);
    place_->setToolTip(tr("Puts the chosen work into the first gap on its machine."));

    auto* layout = new QGridLayout(this);
    layout->setContentsMargins(6, 6, 6, 6);
    layout->addWidget(view_, 0, 0, 1, 2);
    layout->addWidget(hint_, 1, 0, Qt::AlignTop);
    layout->addWidget(place_, 1, 1);
    layout->setColumnStretch(0, 1);

    // Not `activated`, which some desktops send on a single click.
    connect(view_, &QTreeView::doubleClicked, this, &UnplannedList::placeCurrent);
    new QShortcut(Qt::Key_Return, view_, this, &UnplannedList::placeCurrent, Qt::WidgetShortcut);
    new QShortcut(Qt::Key_Enter, view_, this, &UnplannedList::placeCurrent, Qt::WidgetShortcut);
    connect(place_, &QPushButton::clicked, this, &UnplannedList::placeCurrent);
    connect(&document_, &Document::changed, this, &UnplannedList::reload);
    reload();
}

int UnplannedList::count() const {
    return model_->rowCount({});
}

void UnplannedList::reload() {
    const int before = count();
    const int row = view_->currentIndex().row();
    model_->show(document_.schedule());
    view_->setCurrentIndex(model_->index(std::min(std::max(row, 0), count() - 1), 0));
    view_->setVisible(count() > 0);
    view_->setEnabled(document_.isSound());
    place_->setVisible(count() > 0);
    place_->setEnabled(document_.isSound());
    hint_->setText(count() > 0 ? tr("Drag work onto the chart.") : tr("All work is planned."));
    if (count() != before) {
        emit countChanged(count());
    }
}

void UnplannedList::placeCurrent() {
    if (view_->currentIndex().isValid() && !document_.isPreviewing()) {
        const std::shared_ptr<const Schedule> schedule = document_.schedule();
        const Bar bar = inFirstGap(*schedule, model_->barAt(view_->currentIndex().row()));
        commit(document_, tr("Place %1").arg(schedule->plant->itemOf(bar).name), placeBar(*schedule, bar));
    }
}

} // namespace millplan
