#pragma once

#include "compare/compare_runner.h"
#include "ui/document/document.h"

#include <QWidget>

class QComboBox;
class QLabel;
class QProgressBar;
class QPushButton;
class QSpinBox;

namespace millplan {

class CompareCanvas;
class CompareTable;
class PricePanel;

/// The page that sets the project's tariffs side by side. It compares when shown, and follows edits while it is.
class CompareView : public QWidget {
    Q_OBJECT
public:
    explicit CompareView(Document& document, QWidget* parent = nullptr);

    /// The finished comparison of the project as it is now, if there is one.
    std::optional<Comparison> comparison() const;
    bool isRunning() const { return runner_.isRunning(); }
    void stop();

signals:
    void runningChanged();

protected:
    void showEvent(QShowEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    QLayout* makeHeader();
    CostBasis basis() const;
    void followDocument(Document::Changes changes);
    void compare();
    void stopOrRestart();
    void adopt(int tariff);
    void present();
    void presentChosen();

    Document& document_;
    CompareRunner runner_;
    QTimer ticker_;
    bool upToDate_ = false; ///< whether the runner has the document's project
    std::shared_ptr<const Comparison> shown_;

    QLabel* verdict_;
    QLabel* assumption_;
    QComboBox* basis_;
    QSpinBox* seconds_;
    QProgressBar* progress_;
    QPushButton* run_;
    CompareTable* table_;
    CompareCanvas* costs_;
    CompareCanvas* contract_;
    CompareCanvas* profiles_;
    PricePanel* prices_;
};

} // namespace millplan
