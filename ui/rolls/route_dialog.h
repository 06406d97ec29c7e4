#pragma once

#include "ui/rolls/route_template.h"

#include <QDialog>

class QListWidget;
class QPushButton;

namespace millplan::rolls {

/// Gives one route to the rolls that are ticked, as one undo step.
class RouteDialog : public QDialog {
    Q_OBJECT
public:
    /// The template starts as the route of `source`.
    RouteDialog(Document& document, int source, const std::vector<int>& ticked, QWidget* parent = nullptr);

    void accept() override;

private:
    std::vector<int> tickedJobs() const;
    /// Of the rolls that the filter shows.
    void tickAll(Qt::CheckState state);
    void refresh();

    Document& document_;
    QListWidget* rolls_;
    RouteTemplate* template_;
    QLabel* note_;
    QPushButton* apply_;
};

} // namespace millplan::rolls
