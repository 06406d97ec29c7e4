#pragma once

#include "compare/comparison.h"
#include "solving/outcome.h"
#include "ui/charts/gantt_rows.h"

#include <QPageLayout>

class QPagedPaintDevice;
class QPainter;

namespace millplan {

struct ReportOptions {
    bool summary = true; ///< with the list of problems
    bool gantt = true;
    bool charts = true; ///< power, levels and units held
    bool comparison = true;
    bool workLists = true;
    bool machinePerPage = false; ///< each work list starts a page, to be handed out
    RowsBy rowsBy = RowsBy::Machine;
    std::optional<Interval> range{};  ///< of the charts and work lists; else the whole calendar
    std::optional<int> daysPerPage{}; ///< else as many as keep the bars legible
    QPageSize::PageSizeId paper = QPageSize::A4;
    QString language = QStringLiteral("en");
};

/// What a report is about.
struct ReportSubject {
    Value project;
    std::optional<Comparison> comparison{};
    /// What the solvers said of this very plan, where that is known.
    PerSection<std::optional<SectionOutcome>> outcomes{};
};

/// A project laid out on landscape pages, dark on white, in one language.
class Report {
public:
    /// A project with errors, or options that choose nothing, give no pages.
    Report(ReportSubject subject, ReportOptions options);
    ~Report();
    Q_DISABLE_COPY_MOVE(Report)

    int pageCount() const;
    QString pageTitle(int page) const;
    QPageLayout pageLayout() const;
    /// In the units that `paintPage` uses, 96 to the inch.
    QSizeF pageSize() const;
    void paintPage(QPainter& painter, int page) const;

    /// Prints these pages, scaled to the device's. False if it cannot be painted on.
    bool print(QPagedPaintDevice& device, const std::vector<int>& pages) const;
    /// A vector PDF with searchable text.
    QByteArray pdf() const;

private:
    struct Contents;

    ReportOptions options_;
    std::unique_ptr<Contents> contents_;
};

} // namespace millplan
