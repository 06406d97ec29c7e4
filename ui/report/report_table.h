#pragma once

#include "ui/report/report_page.h"

namespace millplan {

/// A table on paper, whose cells wrap.
class ReportTable {
public:
    struct Heading {
        QString title;
        double share = 1; ///< of the width, against the other columns'
        Qt::Alignment alignment = Qt::AlignLeft;
    };
    struct Row {
        enum class Look { Plain, Strong, Muted };
        QStringList cells;
        Look look = Look::Plain;
        std::optional<QColor> swatch{}; ///< before the first cell
        bool warns = false;             ///< a warning sign there instead
        bool tickBox = false;           ///< in the last cell, to be ticked with a pen
    };

    ReportTable(const ChartStyle& style, double width, std::vector<Heading> headings, std::vector<Row> rows);

    /// With columns as wide as their contents. Their shares then say only who gets the rest, or who wraps.
    static ReportTable fitted(const ChartStyle& style, double width, std::vector<Heading> headings,
                              std::vector<Row> rows);

    int rowCount() const { return sizeOf(rows_); }
    /// The height of the headings with rows `first` to `end - 1`.
    double heightOf(int first, int end) const { return headingHeight_ + tops_[end] - tops_[first]; }
    double height() const { return heightOf(0, rowCount()); }
    /// The end of the rows from `first` on that fit in `height` under the headings.
    int endWithin(int first, double height) const;
    /// Paints the headings and these rows, and gives their bottom.
    double paint(const Surface& surface, QPointF topLeft, int first, int end) const;
    double paint(const Surface& surface, QPointF topLeft) const { return paint(surface, topLeft, 0, rowCount()); }

private:
    using Lines = std::vector<QStringList>; ///< for each cell

    Lines linesOf(const ChartStyle& style, const QStringList& cells, Face face) const;
    double heightOf(const Lines& lines) const;
    void paintCells(const Surface& surface, QPointF topLeft, const Lines& lines, const QColor& color, Face face) const;

    std::vector<Heading> headings_;
    std::vector<Row> rows_;
    double width_;
    double lineHeight_;
    double padding_;
    std::vector<std::pair<double, double>> columns_; ///< left and width of each one's text
    Lines headingLines_;
    double headingHeight_ = 0;
    std::vector<Lines> lines_;
    std::vector<double> tops_; ///< of each row, and the bottom of the last
};

/// A table under a caption, which may run over several pages.
struct CaptionedTable {
    QString caption;
    QString remark; ///< at the right of the caption
    std::shared_ptr<const ReportTable> table;
    bool startsPage = false;
};

/// Fills pages with the tables one after another, repeating caption and headings where one goes on.
ReportPages flowOntoPages(const ReportContext& context, const QString& title, Interval range,
                          const std::vector<CaptionedTable>& tables);

} // namespace millplan
