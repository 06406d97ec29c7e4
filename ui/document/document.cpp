#include "ui/document/document.h"

namespace millplan {

/// The one undo command: a project before and a project after.
class Document::Swap : public QUndoCommand {
public:
    Swap(Document& document, const QString& text, Value after, QString mergeKey)
        : QUndoCommand(text.simplified().replace(u'&', "&&")), document_(document), before_(document.project_),
          after_(std::move(after)), mergeKey_(std::move(mergeKey)) {}

    void undo() override { document_.apply(before_, false); }
    void redo() override { document_.apply(after_, false); }
    int id() const override { return mergeKey_.isEmpty() ? QUndoCommand::id() : 1; }

    bool mergeWith(const QUndoCommand* other) override {
        const auto* next = static_cast<const Swap*>(other);
        if (next->mergeKey_ != mergeKey_) {
            return false;
        }
        after_ = next->after_;
        setObsolete(after_ == before_);
        return true;
    }

private:
    Document& document_;
    Value before_;
    Value after_;
    QString mergeKey_;
};

Document::Document(QObject* parent) : QObject(parent) {
    connect(&undoStack_, &QUndoStack::cleanChanged, this, &Document::fileStateChanged);
}

Document::~Document() {
    undoStack_.disconnect(); // it signals as it empties itself
}

void Document::reset(const Value& project, const QString& path) {
    undoStack_.clear();
    path_ = path;
    apply(project, true);
    emit fileStateChanged();
}

void Document::markSaved(const QString& path) {
    path_ = path;
    undoStack_.setClean();
    emit fileStateChanged();
}

void Document::edit(const QString& text, const Value& project, const QString& mergeKey) {
    if (project == project_) {
        endPreview();
    } else {
        undoStack_.push(new Swap(*this, text, project, mergeKey));
    }
}

void Document::editBars(const QString& text, const Bars& bars, const QString& mergeKey) {
    if (!sound_ || bars == schedule_->plan.bars) {
        endPreview();
        return;
    }
    edit(text, withBars(project_, *schedule_->plant, bars), mergeKey);
}

void Document::apply(const Value& project, bool replaced) {
    const Changes changes{.plant = replaced || project.with({"plan"}, {}) != project_.with({"plan"}, {}),
                          .plan = replaced || project["plan"] != project_["plan"],
                          .replaced = replaced};
    const bool keepsPlant = sound_ && !changes.plant;
    const Bars before = schedule_ ? schedule_->plan.bars : Bars();
    project_ = project;
    preview_.reset();
    faults_.clear();
    if (replaced) {
        schedule_.reset();
    }
    std::shared_ptr<const Plant> plant = readPlant(project_, faults_);
    sound_ = plant != nullptr;
    calendar_ = sound_ ? plant->site.calendar : readCalendar(project_);
    if (sound_) {
        plant = keepsPlant ? schedule_->plant : plant;
        schedule_ = std::make_shared<const Schedule>(makeSchedule(plant, readPlan(project_["plan"], *plant)));
    }

    // A selected index stays selected while it is still a bar of the same item.
    const auto isGone = [&](int bar) {
        if (replaced || !schedule_ || bar >= sizeOf(schedule_->plan.bars) || bar >= sizeOf(before)) {
            return true;
        }
        const Bar& now = schedule_->plan.bars[bar];
        return now.section != before[bar].section || now.item != before[bar].item;
    };
    const bool selectionShrank = std::erase_if(selection_, isGone) > 0;
    emit changed(changes);
    emit shownChanged();
    if (selectionShrank) {
        emit selectionChanged();
    }
}

void Document::previewBars(Bars bars) {
    if (sound_) {
        const Plan& plan = schedule_->plan;
        preview_ = std::make_shared<const Schedule>(
            makeSchedule(schedule_->plant, {std::move(bars), plan.solved, plan.strays}));
        emit shownChanged();
    }
}

void Document::previewProject(const Value& project) {
    Faults ignored;
    const bool keepsPlant = sound_ && project.with({"plan"}, {}) == project_.with({"plan"}, {});
    if (const std::shared_ptr<const Plant> plant = keepsPlant ? schedule_->plant : readPlant(project, ignored)) {
        preview_ = std::make_shared<const Schedule>(makeSchedule(plant, readPlan(project["plan"], *plant)));
        emit shownChanged();
    }
}

void Document::endPreview() {
    if (std::exchange(preview_, nullptr)) {
        emit shownChanged();
    }
}

void Document::select(std::vector<int> bars) {
    std::erase_if(bars, [this](int bar) { return !schedule_ || bar < 0 || bar >= sizeOf(schedule_->plan.bars); });
    std::ranges::sort(bars);
    bars.erase(std::unique(bars.begin(), bars.end()), bars.end());
    if (bars != selection_) {
        selection_ = std::move(bars);
        emit selectionChanged();
    }
}

} // namespace millplan
