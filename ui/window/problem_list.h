#pragma once

#include "ui/document/planning_job.h"

#include <QListWidget>

namespace millplan {

/// Faults in the data, reasons why no plan exists, and the rules that the shown plan breaks. Each leads to its place.
class ProblemList : public QListWidget {
    Q_OBJECT
public:
    ProblemList(Document& document, const PlanningJob& job, QWidget* parent = nullptr);

    /// Of all problems; a long list shows only its first.
    int problemCount() const { return total_; }

signals:
    void countChanged(int count);
    void faultChosen(const millplan::Path& path);
    void violationChosen(const millplan::Violation& violation);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void refresh();
    void choose(const QListWidgetItem* item);

    Document& document_;
    const PlanningJob& job_;
    std::vector<std::variant<Fault, Violation>> shown_;
    int total_ = 0;
};

} // namespace millplan
