#pragma once

#include "ui/report/report.h"

#include <QAbstractScrollArea>

namespace millplan {

/// One page of a report at a time, as large as fits. The scroll bar, the wheel and the keys turn the pages.
class ReportPreview : public QAbstractScrollArea {
    Q_OBJECT
public:
    explicit ReportPreview(QWidget* parent);

    /// The report must outlive its showing.
    void setReport(const Report* report);
    int page() const;
    QSize sizeHint() const override { return {800, 580}; }

signals:
    void pageChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    /// Not while painting: the report may switch the language, which every window hears of.
    void renderPage();

    const Report* report_ = nullptr;
    QImage image_;
    int wheelTurn_ = 0;
};

} // namespace millplan
