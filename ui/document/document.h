#pragma once

#include "plant/evaluation.h"

#include <QObject>
#include <QUndoStack>

namespace millplan {

/// The open project: its one undo stack, its faults, and the schedule that follows from it.
///
/// Every change goes through `edit`, which swaps one immutable project for another.
class Document : public QObject {
    Q_OBJECT
public:
    /// What an edit, undo or opening changed.
    struct Changes {
        bool plant = false; ///< anything but the plan
        bool plan = false;
        bool replaced = false; ///< another project altogether
    };

    explicit Document(QObject* parent = nullptr);
    ~Document() override;

    /// Starts over with this project, unmodified and with nothing to undo. `path` is empty if it has no file.
    void reset(const Value& project, const QString& path = {});
    const Value& project() const { return project_; }
    const QString& path() const { return path_; }
    void markSaved(const QString& path);
    /// Of the file's contents as last read or written here, to tell when another program has changed them.
    const QByteArray& fileDigest() const { return fileDigest_; }
    void setFileDigest(const QByteArray& digest) { fileDigest_ = digest; }
    bool isModified() const { return !undoStack_.isClean(); }
    QUndoStack& undoStack() { return undoStack_; }

    /// One undo step, named by `text`; none if nothing changes. Steps in a row with the same `mergeKey` are one.
    void edit(const QString& text, const Value& project, const QString& mergeKey = {});
    /// An edit of the plan alone. Bars keep their order, so indices into `bars` hold afterwards.
    void editBars(const QString& text, const Bars& bars, const QString& mergeKey = {});

    const Faults& faults() const { return faults_; }
    /// Whether the project has no errors. If it has, `schedule` is the last sound one and must not be edited.
    bool isSound() const { return sound_; }
    /// Null until the project has been sound once.
    const std::shared_ptr<const Schedule>& schedule() const { return schedule_; }
    /// The calendar, if that part of the project is sound.
    const std::optional<Calendar>& calendar() const { return calendar_; }

    /// What charts and figures show: the preview if there is one, else `schedule`.
    const std::shared_ptr<const Schedule>& shown() const { return preview_ ? preview_ : schedule_; }
    bool isPreviewing() const { return preview_ != nullptr; }
    /// Shows what would follow from these bars (a drag) without changing the project.
    void previewBars(Bars bars);
    /// The same for any change: a dragged bound, or a solver's best plan so far. Ignored if it has errors.
    void previewProject(const Value& project);
    void endPreview();

    /// Indices into the schedule's bars, ascending.
    const std::vector<int>& selection() const { return selection_; }
    void select(std::vector<int> bars);

signals:
    /// After any change to the project; `shownChanged` follows.
    void changed(millplan::Document::Changes changes);
    /// `shown` is another schedule. Its `plant` is the same pointer unless the plant changed.
    void shownChanged();
    void selectionChanged();
    /// The path, or whether the project is modified.
    void fileStateChanged();

private:
    class Swap;
    void apply(const Value& project, bool replaced);

    Value project_;
    QString path_;
    QByteArray fileDigest_;
    QUndoStack undoStack_;
    Faults faults_;
    bool sound_ = false;
    std::optional<Calendar> calendar_;
    std::shared_ptr<const Schedule> schedule_;
    std::shared_ptr<const Schedule> preview_;
    std::vector<int> selection_;
};

} // namespace millplan
