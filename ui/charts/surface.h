#pragma once

#include "ui/charts/theme.h"

#include <QFont>
#include <QHash>
#include <QPainter>
#include <QStaticText>

#include <memory>

namespace millplan {

enum class Face { Plain, Bold, Small, SmallBold };

/// Colours and fonts. The charts' sizes are multiples of `em`, so they follow the user's font.
class ChartStyle {
public:
    ChartStyle(const Theme& colors, QFont base, int pixelSize);

    const QFont& font(Face face) const { return fonts_[static_cast<int>(face)]; }
    double widthOf(const QString& text, Face face = Face::Plain) const;
    /// A bar's label, laid out once however often it is drawn.
    const QStaticText& label(const QString& text) const;
    /// A whole number of pixels.
    double ems(double count) const;

    Theme theme;

private:
    int em_;
    std::array<QFont, 4> fonts_;
    std::shared_ptr<QHash<QString, QStaticText>> labels_;
};

/// Maps hours to x.
struct TimeScale {
    Interval range;
    double left = 0;
    double right = 1;

    double pixelsPerHour() const { return (right - left) / range.lengthH(); }
    double x(double hours) const { return left + (hours - range.fromH) * pixelsPerHour(); }
    double clampedX(double hours) const { return std::clamp(x(hours), left, right); }
    double hoursAt(double x) const { return range.fromH + (x - left) / pixelsPerHour(); }
    bool shows(double fromH, double toH) const { return toH >= range.fromH && fromH <= range.toH; }
};

/// A painter with the charts' marks. Edges fall on whole device pixels at any scale, and stay exact in a PDF.
class Surface {
public:
    Surface(QPainter& painter, const ChartStyle& style);

    QPainter& painter() const { return painter_; }
    const ChartStyle& style() const { return style_; }
    const Theme& theme() const { return style_.theme; }
    bool isVector() const { return vector_; }
    /// The width of the thinnest crisp line.
    double hairline() const { return hairline_; }
    /// The finest detail worth drawing.
    double grain() const { return vector_ ? 0.4 : 1; }
    QRectF snapped(const QRectF& rect) const;

    void fill(const QRectF& rect, const QColor& color) const;
    void fillRounded(const QRectF& rect, const QColor& color, double radius) const;
    /// A border `lines` hairlines wide, inside `rect`.
    void frame(const QRectF& rect, const QColor& color, int lines = 1) const;
    void horizontal(double y, double left, double right, const QColor& color, int lines = 1) const;
    void vertical(double x, double top, double bottom, const QColor& color, int lines = 1) const;
    /// A line of horizontal and vertical pieces.
    void stepLine(const QPolygonF& points, const QColor& color, Qt::PenStyle dashes = Qt::SolidLine,
                  int lines = 1) const;
    void curve(const QPolygonF& points, const QColor& color, double width, Qt::PenStyle dashes = Qt::SolidLine) const;
    void polygon(const QPolygonF& points, const QColor& color) const;
    void hatch(const QRectF& rect, const QColor& color, double spacing = 6) const;

    /// One line of plain text, centred vertically and elided to fit. Gives its width.
    double text(const QRectF& rect, const QString& text, const QColor& color, Face face = Face::Plain,
                Qt::Alignment alignment = Qt::AlignLeft) const;
    void label(QPointF leftCentre, const QStaticText& text, const QColor& color) const;
    /// On paper, squeezes a label that is a little too wide into `rect`. False if nothing was drawn.
    bool condensedLabel(const QRectF& rect, const QString& words, const QColor& color) const;
    /// Text on a rounded tag around `centre`, kept between `left` and `right`.
    void tag(QPointF centre, const QString& words, const QColor& color, double left, double right) const;

    /// The triangle that marks a broken rule.
    void warningSign(QPointF centre, double size) const;
    void pin(QPointF centre, double size, const QColor& color) const;
    /// "[" for a positive `reach`, "]" for a negative one.
    void bracket(double x, double top, double bottom, double reach) const;
    void chevron(QPointF centre, double size, bool open) const;

private:
    double snap(double position, double origin) const;

    QPainter& painter_;
    const ChartStyle& style_;
    bool vector_;
    double scale_;
    QPointF origin_;
    double hairline_;
    double labelRise_; ///< from the middle of a label's capitals to the top of its box
};

/// Confines painting to a rectangle while it lives.
class Clip {
public:
    Clip(const Surface& surface, const QRectF& rect);
    ~Clip() { painter_.restore(); }
    Q_DISABLE_COPY_MOVE(Clip)

private:
    QPainter& painter_;
};

/// The rectangle with these edges.
inline QRectF edges(double left, double top, double right, double bottom) {
    return {left, top, right - left, bottom - top};
}

} // namespace millplan
