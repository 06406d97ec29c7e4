#pragma once

// What the parts of a report share. Each part is one function that gives its pages.

#include "ui/charts/series_chart.h"
#include "ui/report/report.h"

namespace millplan {

/// The schedule as worded in the report's language, and the room on a page. It outlives the pages.
struct ReportContext {
    ReportSubject subject;
    ReportOptions options;
    std::shared_ptr<const Schedule> schedule;
    Interval range;
    std::optional<Plan> baseline;
    QString baselineName;
    std::vector<PriceStretch> stretches;
    ChartStyle style;
    QRectF body; ///< between a page's head and foot

    const Site& site() const { return schedule->plant->site; }
};

struct ReportPage {
    QString title;
    Interval range; ///< named in its head
    std::function<void(const Surface&)> paint;
};
using ReportPages = std::vector<ReportPage>;

ReportPages summaryPages(const ReportContext& context);
ReportPages chartPages(const ReportContext& context);
ReportPages comparisonPages(const ReportContext& context);
ReportPages workListPages(const ReportContext& context);

/// Head and foot. Every page of a plan that breaks a rule says so.
void paintPageFrame(const Surface& surface, const ReportContext& context, const ReportPage& page, int number,
                    int count);

/// Paints a block's caption at the top of `box`, and gives the rest.
QRectF paintCaption(const Surface& surface, const QRectF& box, const QString& caption);

/// Plain text broken into lines no wider than `width`, within words only where one is too long.
QStringList wrapped(const ChartStyle& style, const QString& text, double width, Face face = Face::Plain);

/// Wrapped text from the top of `box`, in at most `mostLines` lines. Gives its bottom.
double paintParagraph(const Surface& surface, const QRectF& box, const QString& text, const QColor& color,
                      Face face = Face::Plain, int mostLines = 4);

} // namespace millplan
