#pragma once

#include "ui/compare/cost_parts.h"

#include <QTableWidget>

namespace millplan {

/// The comparison's figures: two lines for each tariff, as planned and re-planned. It is as tall as its lines.
class CompareTable : public QTableWidget {
    Q_OBJECT
public:
    explicit CompareTable(QWidget* parent);

    void present(const Comparison& comparison, CostBasis basis);
    /// The tariff of the current line.
    std::optional<int> chosen() const;
    void choose(int tariff);

signals:
    void chosenChanged();
    void adoptRequested(int tariff);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The columns after the parts of the total.
    enum Column { Total, Saving, Peak, Status, Adopt, ColumnsAfterParts };

    int columnOf(Column column) const;
    QTableWidgetItem& setCell(int line, int column, const QString& text, Qt::Alignment alignment = Qt::AlignRight);
    void setHeaders(const QString& currency);
    void setFigures(int line, const Comparison& comparison, const PricedPlan& plan, CostBasis basis);
    void setLine(int line, const Comparison& comparison, const std::optional<PricedPlan>& plan, const QString& status,
                 CostBasis basis);
    void setAdoptButton(int tariff, const Comparison& comparison);
    void fitToLines();

    std::vector<CostPart> parts_;
};

} // namespace millplan
