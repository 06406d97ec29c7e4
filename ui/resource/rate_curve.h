#pragma once

#include "resource/resource_model.h"

#include <QWidget>

namespace millplan::resource {

/// Work per hour against units held, beside the straight line of an exponent of 1.
class RateCurve : public QWidget {
    Q_OBJECT
public:
    explicit RateCurve(QWidget* parent);

    void draw(const std::optional<Operation>& operation, double mostUnits);
    QSize minimumSizeHint() const override;

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<Operation> operation_;
    double mostUnits_ = 1;
};

} // namespace millplan::resource
