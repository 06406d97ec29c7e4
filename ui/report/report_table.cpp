#include "ui/report/report_table.h"

#include "plant/text.h"

namespace millplan {
namespace {

/// A note of many pages in one cell must not make a row taller than a page.
constexpr int mostCellLines = 8;
constexpr double paddingEms = 0.5;
constexpr double markEms = 1.3; ///< the room for a swatch or a warning sign
/// A table that would begin with fewer rows at the foot of a page begins on the next.
constexpr int leastRowsAtFoot = 8;

Face faceOf(const ReportTable::Row& row) {
    return row.look == ReportTable::Row::Look::Strong ? Face::Bold : Face::Plain;
}

/// Some rows of a table, and where they stand on their page.
struct TablePiece {
    CaptionedTable source;
    double top;
    int first;
    int end;
};

void paintPiece(const Surface& surface, const QRectF& body, const TablePiece& piece) {
    const QRectF box = edges(body.left(), piece.top, body.right(), body.bottom());
    const QString& caption = piece.source.caption;
    const QRectF rest = paintCaption(surface, box.adjusted(0, 0, -box.width() * 0.35, 0),
                                     piece.first > 0 ? Text::tr("%1 (continued)").arg(caption) : caption);
    surface.text(edges(rest.right(), box.top(), box.right(), rest.top() - 2), piece.source.remark,
                 surface.theme().mutedText, Face::Plain, Qt::AlignRight);
    piece.source.table->paint(surface, rest.topLeft(), piece.first, piece.end);
}

} // namespace

ReportTable::ReportTable(const ChartStyle& style, double width, std::vector<Heading> headings, std::vector<Row> rows)
    : headings_(std::move(headings)), rows_(std::move(rows)), width_(width), lineHeight_(style.ems(1.3)),
      padding_(style.ems(paddingEms)) {
    const double shares = std::accumulate(headings_.begin(), headings_.end(), 0.0,
                                          [](double sum, const Heading& heading) { return sum + heading.share; });
    QStringList titles;
    double left = 0;
    columns_.reserve(headings_.size());
    for (const Heading& heading : headings_) {
        columns_.emplace_back(left + padding_, width * heading.share / shares - 2 * padding_);
        left += width * heading.share / shares;
        titles.append(heading.title);
    }
    if (std::ranges::any_of(rows_, [](const Row& row) { return row.swatch || row.warns; })) {
        columns_.front().first += style.ems(markEms);
        columns_.front().second -= style.ems(markEms);
    }
    headingLines_ = linesOf(style, titles, Face::SmallBold);
    headingHeight_ = heightOf(headingLines_);
    lines_.reserve(rows_.size());
    tops_.reserve(rows_.size() + 1);
    tops_.push_back(0);
    for (const Row& row : rows_) {
        lines_.push_back(linesOf(style, row.cells, faceOf(row)));
        tops_.push_back(tops_.back() + heightOf(lines_.back()));
    }
}

ReportTable ReportTable::fitted(const ChartStyle& style, double width, std::vector<Heading> headings,
                                std::vector<Row> rows) {
    const bool marked = std::ranges::any_of(rows, [](const Row& row) { return row.swatch || row.warns; });
    std::vector<double> wanted;
    wanted.reserve(headings.size());
    double shares = 0;
    for (int column = 0; column < sizeOf(headings); ++column) {
        double widest = style.widthOf(headings[column].title, Face::SmallBold);
        for (const Row& row : rows) {
            if (column < row.cells.size() - static_cast<int>(row.cells.size() < sizeOf(headings))) {
                widest = std::max(widest, style.widthOf(row.cells[column], faceOf(row)));
            }
        }
        wanted.push_back(widest + 2 * style.ems(paddingEms) + 1 + (marked && column == 0 ? style.ems(markEms) : 0));
        shares += headings[column].share;
    }
    // The column that is widest for its share gives way first.
    double spare = width - std::accumulate(wanted.begin(), wanted.end(), 0.0);
    for (; spare < 0; spare += 4) {
        int widest = 0;
        for (int column = 1; column < sizeOf(wanted); ++column) {
            widest =
                wanted[column] / headings[column].share > wanted[widest] / headings[widest].share ? column : widest;
        }
        wanted[widest] -= 4;
    }
    for (int column = 0; column < sizeOf(headings); ++column) {
        headings[column].share = wanted[column] + spare * headings[column].share / shares;
    }
    return {style, width, std::move(headings), std::move(rows)};
}

ReportTable::Lines ReportTable::linesOf(const ChartStyle& style, const QStringList& cells, Face face) const {
    Lines lines;
    lines.reserve(cells.size());
    for (int column = 0; column < cells.size(); ++column) {
        // A row with fewer cells than there are columns runs its last one to the table's edge.
        const bool spans = column + 1 == cells.size() && cells.size() < sizeOf(columns_);
        const double width = spans ? width_ - padding_ - columns_[column].first : columns_[column].second;
        QStringList cell = wrapped(style, cells[column], width, face);
        if (cell.size() > mostCellLines) {
            cell = cell.first(mostCellLines - 1) << QStringLiteral("…");
        }
        lines.push_back(cell);
    }
    return lines;
}

double ReportTable::heightOf(const Lines& lines) const {
    qsizetype most = 1;
    for (const QStringList& cell : lines) {
        most = std::max(most, cell.size());
    }
    return static_cast<double>(most) * lineHeight_ + padding_;
}

int ReportTable::endWithin(int first, double height) const {
    const auto beyond = std::upper_bound(tops_.begin() + first, tops_.end(), tops_[first] + height - headingHeight_);
    return std::max(first, static_cast<int>(beyond - tops_.begin()) - 1);
}

void ReportTable::paintCells(const Surface& surface, QPointF topLeft, const Lines& lines, const QColor& color,
                             Face face) const {
    for (int column = 0; column < sizeOf(lines); ++column) {
        const auto [left, width] = columns_[column];
        const bool spans = column + 1 == sizeOf(lines) && lines.size() < columns_.size();
        QRectF line(topLeft.x() + left, topLeft.y() + padding_ / 2, spans ? width_ - left : width, lineHeight_);
        for (const QString& words : lines[column]) {
            if (!words.isEmpty()) {
                surface.text(line, words, color, face, spans ? Qt::AlignLeft : headings_[column].alignment);
            }
            line.translate(0, lineHeight_);
        }
    }
}

double ReportTable::paint(const Surface& surface, QPointF topLeft, int first, int end) const {
    const Theme& theme = surface.theme();
    surface.fill({topLeft, QSizeF(width_, headingHeight_)}, theme.band);
    paintCells(surface, topLeft, headingLines_, theme.mutedText, Face::SmallBold);
    for (int index = first; index < end; ++index) {
        const Row& row = rows_[index];
        const QRectF box(topLeft.x(), topLeft.y() + heightOf(first, index), width_, tops_[index + 1] - tops_[index]);
        const QPointF mark(box.left() + padding_ + 4, box.top() + (padding_ + lineHeight_) / 2);
        if (row.warns) {
            surface.warningSign(mark, surface.style().ems(1));
        } else if (row.swatch) {
            surface.fill({mark - QPointF(4, 4), QSizeF(8, 8)}, *row.swatch);
        }
        if (row.tickBox) {
            const double x = box.left() + columns_.back().first + columns_.back().second / 2;
            surface.painter().setPen(QPen(theme.mutedText, surface.hairline()));
            surface.painter().setBrush(Qt::NoBrush);
            surface.painter().drawRect(QRectF(x - 5, mark.y() - 5, 10, 10));
        }
        paintCells(surface, box.topLeft(), lines_[index], row.look == Row::Look::Muted ? theme.mutedText : theme.text,
                   faceOf(row));
        surface.horizontal(box.bottom(), box.left(), box.right(), mixed(theme.background, theme.text, 0.16));
    }
    return topLeft.y() + heightOf(first, end);
}

ReportPages flowOntoPages(const ReportContext& context, const QString& title, Interval range,
                          const std::vector<CaptionedTable>& tables) {
    const QRectF body = context.body;
    const double captionHeight = context.style.ems(2);
    std::vector<std::vector<TablePiece>> pieces;
    double top = body.bottom();
    for (const CaptionedTable& source : tables) {
        const ReportTable& table = *source.table;
        for (int first = 0; first < table.rowCount();) {
            int end = table.endWithin(first, body.bottom() - top - captionHeight);
            if (source.startsPage || first > 0 || end < std::min(leastRowsAtFoot, table.rowCount())) {
                pieces.emplace_back();
                top = body.top();
                end = std::max(first + 1, table.endWithin(first, body.height() - captionHeight));
            }
            pieces.back().push_back({source, top, first, end});
            top += captionHeight + table.heightOf(first, end) + context.style.ems(1.2);
            first = end;
        }
    }
    ReportPages pages;
    pages.reserve(pieces.size());
    for (const std::vector<TablePiece>& onPage : pieces) {
        pages.push_back({title, range, [onPage, body](const Surface& surface) {
                             for (const TablePiece& piece : onPage) {
                                 paintPiece(surface, body, piece);
                             }
                         }});
    }
    return pages;
}

} // namespace millplan
