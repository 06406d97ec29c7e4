#pragma once

#include "ui/document/planning_job.h"

#include <QWidget>

class QLabel;

namespace millplan {

/// The bill of what the charts show, its saving, and how good each section's plan is.
class SummaryPanel : public QWidget {
    Q_OBJECT
public:
    SummaryPanel(Document& document, const PlanningJob& job, QWidget* parent = nullptr);

    /// The kept plan to set the shown one against.
    void setBaseline(const QString& name, std::shared_ptr<const Schedule> baseline);

protected:
    void changeEvent(QEvent* event) override;

private:
    void refresh();
    void showBill(const Schedule& shown);
    QString savingText(const Schedule& shown);
    QString sectionsText(const Schedule& shown) const;
    QString tidinessText(const Schedule& shown, Section section, const SectionOutcome& outcome) const;
    QString baselineText(const Schedule& shown) const;

    Document& document_;
    const PlanningJob& job_;
    QLabel* total_;
    QLabel* saving_;
    QLabel* sections_;
    std::vector<std::pair<QLabel*, QLabel*>> parts_;
    QString baselineName_;
    std::shared_ptr<const Schedule> baseline_;
    std::shared_ptr<const Schedule> earlyFor_; ///< the schedule that `early_` was worked out for
    std::optional<Bill> early_;
};

} // namespace millplan
