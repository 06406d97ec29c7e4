#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QLabel;

namespace millplan {
class TableTree;
} // namespace millplan

namespace millplan::rolls {

/// Edits a route that belongs to no roll yet, in the tables that the main window has for routes.
/// It works on a draft of the project, so nothing changes until its owner takes the result.
class RouteTemplate : public QWidget {
    Q_OBJECT
public:
    /// Starts as the route of this job or, if there is none, as one step.
    RouteTemplate(const Value& project, int job, QWidget* parent = nullptr);
    ~RouteTemplate() override;

    const Value& route() const;
    bool isSound() const { return isSound_; }
    /// The project, with any machine that had to be added for the route.
    Value project() const;

signals:
    void changed();

private:
    void startFrom(int job);
    void showFaults();

    Value project_;
    Document draft_;
    TableTree* tree_;
    QLabel* faults_;
    bool isSound_ = false;
};

} // namespace millplan::rolls
