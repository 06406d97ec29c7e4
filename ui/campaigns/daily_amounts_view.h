#pragma once

#include "ui/campaigns/daily_amounts_model.h"
#include "ui/document/document.h"

#include <QWidget>

class QTableView;

namespace millplan::campaigns {

/// Achieved against planned amounts for each recipe and day. It follows what the document shows, drags included.
class DailyAmountsView : public QWidget {
    Q_OBJECT
public:
    DailyAmountsView(Document& document, QWidget* parent);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void refresh();
    /// Puts the table on the clipboard for a spreadsheet, with a row of planned and one of achieved amounts a recipe.
    void copy() const;

    Document& document_;
    DailyAmountsModel* model_;
    QTableView* table_;
};

} // namespace millplan::campaigns
