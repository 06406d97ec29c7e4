#pragma once

#include "io/tables/table_file.h"
#include "ui/editors/section_tools.h"
#include "ui/storage/tracking_table.h"

#include <QWidget>

class QLabel;
class QPushButton;
class QTableView;

namespace millplan::storage {

/// Real outflows typed, pasted or loaded, and which machines to run next. The tracked levels go to the charts.
class TrackingView : public QWidget {
    Q_OBJECT
public:
    TrackingView(Document& document, std::function<void(std::vector<LevelOverlay>)> showOverlays, QWidget* parent);

    void load(const QString& path);
    /// A block of numbers from the current cell on, or a table with times and headers.
    void paste();

protected:
    void showEvent(QShowEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QPushButton* addButton(const QString& text, const QString& tip, void (TrackingView::*act)());
    void refresh();
    void showTrackedLevels();
    QString advice() const;
    void say(const QString& note);
    void goToNextPeriod();

    void chooseFile();
    void copy() const;
    /// Writes a block of numbers, a column for each product from this one on. Gives the reason if it cannot.
    std::optional<QString> enter(int firstProduct, int firstPeriod, const Cells& block);
    void takeTable(const std::optional<tables::TableFile>& file, tables::Findings& findings);
    void clearFromSelection();
    void clearAll();
    void adopt();
    void store(const QString& undoText, const RealOutflows& real);
    bool isEditable() const;

    Document& document_;
    std::function<void(std::vector<LevelOverlay>)> showOverlays_;
    TrackingTable* model_;
    QTableView* table_;
    QLabel* advice_;
    QLabel* note_;
    std::vector<QPushButton*> inputButtons_;
    std::vector<QPushButton*> resultButtons_; ///< that need some real outflow
    bool overlaid_ = false;
};

} // namespace millplan::storage
