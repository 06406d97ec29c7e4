#pragma once

#include <QWidget>

#include <memory>
#include <optional>

namespace millplan {

class CompareChart;
class Document;

/// Shows one of the comparison's charts, with the figures under the pointer, and saves it as a picture.
class CompareCanvas : public QWidget {
    Q_OBJECT
public:
    CompareCanvas(const Document& document, QWidget* parent);

    /// Null shows nothing.
    void setChart(std::shared_ptr<const CompareChart> chart);
    /// As a PDF if the name ends in ".pdf", else as a PNG. Gives the reason if it failed.
    [[nodiscard]] std::optional<QString> save(const QString& path) const;

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void askToSave();

    const Document& document_;
    std::shared_ptr<const CompareChart> chart_;
    std::optional<QPointF> pointer_;
};

} // namespace millplan
