#pragma once

#include "ui/charts/bar_edits.h"
#include "ui/document/document.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QDateTimeEdit;
class QDoubleSpinBox;
class QFormLayout;
class QLabel;

namespace millplan {

/// The selected bar in words, with its machine, exact times, amount and pin to type in.
/// Disable it while the plan must not be edited.
class BarInspector : public QWidget {
    Q_OBJECT
public:
    explicit BarInspector(Document& document, QWidget* parent = nullptr);

private:
    void buildForm();
    void refresh();
    void showBar(const Schedule& schedule, int index);
    void showMachines(const Plant& plant, const Bar& bar);
    void showSeveral(const Schedule& schedule, const std::vector<int>& selection);

    /// The one selected bar, if it may be edited now.
    const Bar* editedBar() const;
    /// What the field says; nothing if it is as shown, or a time that the clocks skip.
    std::optional<double> typedTime(const QDateTimeEdit& field, double shownH);
    void apply(const std::optional<BarEdit>& edit);
    void takeStart();
    void takeEnd();
    void takeDuration();
    void takeAmount();

    Document& document_;
    QLabel* title_;
    QFormLayout* form_;
    QComboBox* machine_;
    QDateTimeEdit* start_;
    QDateTimeEdit* end_;
    QDoubleSpinBox* duration_;
    QDoubleSpinBox* amount_;
    QCheckBox* pinned_;
    QLabel* details_;
    QLabel* problems_;
    double shownDuration_ = 0; ///< as rounded in the field, so that leaving it untouched changes nothing
    double shownAmount_ = 0;
};

} // namespace millplan
