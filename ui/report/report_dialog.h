#pragma once

#include "ui/document/document.h"
#include "ui/report/report.h"

#include <QDialog>
#include <QTimer>

class QCheckBox;
class QComboBox;
class QDateEdit;
class QLabel;
class QSpinBox;

namespace millplan {

class ReportPreview;

/// Picks a report's parts, dates, paper and language beside a preview, and saves or prints it.
class ReportDialog : public QDialog {
    Q_OBJECT
public:
    /// `projectPath` suggests the PDF's name; it may be empty.
    ReportDialog(ReportSubject subject, Calendar calendar, QString projectPath, QWidget* parent);

    ReportOptions options() const;
    /// Gives the reason if it failed.
    [[nodiscard]] std::optional<QString> saveTo(const QString& path);

    void done(int result) override;

private:
    QWidget* buildParts();
    QWidget* buildDates();
    QWidget* buildPaper();
    void restoreChoices();
    void rebuild();
    /// The report for the choices as they are now.
    const Report& report();
    void showPageNumber();
    void save();
    void print();

    ReportSubject subject_;
    Calendar calendar_;
    QString projectPath_;
    std::unique_ptr<Report> report_;
    QTimer rebuildSoon_; ///< lets a date be typed to its end first

    QCheckBox* summary_ = nullptr;
    QCheckBox* gantt_ = nullptr;
    QCheckBox* byItem_ = nullptr;
    QCheckBox* charts_ = nullptr;
    QCheckBox* comparison_ = nullptr;
    QCheckBox* workLists_ = nullptr;
    QCheckBox* machinePerPage_ = nullptr;
    QDateEdit* from_ = nullptr;
    QDateEdit* to_ = nullptr;
    QSpinBox* daysPerPage_ = nullptr;
    QComboBox* paper_ = nullptr;
    QComboBox* language_ = nullptr;
    ReportPreview* preview_;
    QLabel* pageNumber_;
    QPushButton* save_ = nullptr;
    QPushButton* print_ = nullptr;
};

/// Opens the dialog over `parent` and returns at once. `outcomes` is what the solvers said of the plan as it is now.
void showReportDialog(Document& document, std::optional<Comparison> comparison, QWidget* parent,
                      const PerSection<std::optional<SectionOutcome>>& outcomes = {});

} // namespace millplan
