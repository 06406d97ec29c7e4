#include "ui/charts/surface.h"

#include <QFontMetricsF>
#include <QPaintEngine>

#include <cmath>

namespace millplan {
namespace {

constexpr int mostCachedLabels = 50'000;
constexpr double capitalHeight = 0.72; ///< of the font's size

/// Smooths edges while it lives. Rectangles are drawn without, which is crisper and several times faster.
class Smooth {
public:
    explicit Smooth(QPainter& painter) : painter_(painter) { painter_.setRenderHint(QPainter::Antialiasing, true); }
    ~Smooth() { painter_.setRenderHint(QPainter::Antialiasing, false); }
    Q_DISABLE_COPY_MOVE(Smooth)

private:
    QPainter& painter_;
};

} // namespace

ChartStyle::ChartStyle(const Theme& colors, QFont base, int pixelSize)
    : theme(colors), em_(pixelSize), labels_(std::make_shared<QHash<QString, QStaticText>>()) {
    for (const Face face : {Face::Plain, Face::Bold, Face::Small, Face::SmallBold}) {
        const bool small = face == Face::Small || face == Face::SmallBold;
        base.setPixelSize(small ? qRound(pixelSize * 0.9) : pixelSize);
        base.setBold(face == Face::Bold || face == Face::SmallBold);
        fonts_[static_cast<int>(face)] = base;
    }
}

double ChartStyle::widthOf(const QString& text, Face face) const {
    return QFontMetricsF(font(face)).horizontalAdvance(text);
}

const QStaticText& ChartStyle::label(const QString& text) const {
    auto found = labels_->find(text);
    if (found == labels_->end()) {
        if (labels_->size() >= mostCachedLabels) {
            labels_->clear();
        }
        QStaticText laidOut(text.simplified());
        laidOut.setTextFormat(Qt::PlainText);
        laidOut.prepare({}, font(Face::Small));
        found = labels_->insert(text, laidOut);
    }
    return *found;
}

double ChartStyle::ems(double count) const {
    return std::round(count * em_);
}

Surface::Surface(QPainter& painter, const ChartStyle& style)
    : painter_(painter), style_(style), vector_(painter.paintEngine()->type() != QPaintEngine::Raster),
      scale_(painter.deviceTransform().m11()), origin_(painter.deviceTransform().map(QPointF())),
      hairline_(vector_ ? 0.6 : std::max(1.0, std::floor(scale_ + 0.01)) / scale_),
      labelRise_(QFontMetricsF(style.font(Face::Small)).ascent() -
                 style.font(Face::Small).pixelSize() * capitalHeight / 2) {
    painter_.setRenderHint(QPainter::Antialiasing, false);
}

double Surface::snap(double position, double origin) const {
    return vector_ ? position : (std::round(position * scale_ + origin) - origin) / scale_;
}

QRectF Surface::snapped(const QRectF& rect) const {
    return edges(snap(rect.left(), origin_.x()), snap(rect.top(), origin_.y()), snap(rect.right(), origin_.x()),
                 snap(rect.bottom(), origin_.y()));
}

void Surface::fill(const QRectF& rect, const QColor& color) const {
    const QRectF crisp = snapped(rect);
    if (crisp.width() > 0 && crisp.height() > 0) {
        painter_.fillRect(crisp, color);
    }
}

void Surface::fillRounded(const QRectF& rect, const QColor& color, double radius) const {
    const Smooth smooth(painter_);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(color);
    painter_.drawRoundedRect(snapped(rect), radius, radius);
}

void Surface::frame(const QRectF& rect, const QColor& color, int lines) const {
    const QRectF box = snapped(rect);
    const double width = lines * hairline_;
    fill({box.left(), box.top(), box.width(), width}, color);
    fill({box.left(), box.bottom() - width, box.width(), width}, color);
    fill({box.left(), box.top() + width, width, box.height() - 2 * width}, color);
    fill({box.right() - width, box.top() + width, width, box.height() - 2 * width}, color);
}

void Surface::horizontal(double y, double left, double right, const QColor& color, int lines) const {
    const double width = lines * hairline_;
    fill({left, snap(y - width / 2 + 1e-3, origin_.y()), right - left, width}, color);
}

void Surface::vertical(double x, double top, double bottom, const QColor& color, int lines) const {
    const double width = lines * hairline_;
    fill({snap(x - width / 2 + 1e-3, origin_.x()), top, width, bottom - top}, color);
}

void Surface::stepLine(const QPolygonF& points, const QColor& color, Qt::PenStyle dashes, int lines) const {
    const double width = lines * hairline_;
    if (vector_ || dashes != Qt::SolidLine) {
        painter_.setPen(QPen(color, width, dashes, Qt::FlatCap, Qt::MiterJoin));
        painter_.drawPolyline(points);
        return;
    }
    for (int index = 1; index < points.size(); ++index) {
        const QPointF from = points[index - 1];
        const QPointF to = points[index];
        if (from.y() == to.y()) {
            horizontal(to.y(), from.x(), to.x(), color, lines);
        } else {
            vertical(to.x(), std::min(from.y(), to.y()) - width / 2, std::max(from.y(), to.y()) + width / 2, color,
                     lines);
        }
    }
}

void Surface::curve(const QPolygonF& points, const QColor& color, double width, Qt::PenStyle dashes) const {
    const Smooth smooth(painter_);
    if (vector_ || points.size() < 200) {
        painter_.setPen(QPen(color, width, dashes, Qt::FlatCap, Qt::RoundJoin));
        painter_.drawPolyline(points);
        return;
    }
    // Stroking a long jagged line takes tens of milliseconds; one-pixel lines side by side take a fraction of one.
    painter_.setPen(QPen(color, 0, dashes));
    const int passes = qRound(width * scale_);
    for (int pass = 0; pass < passes; ++pass) {
        const double shift = (pass - (passes - 1) / 2.0) * 0.7 / scale_;
        painter_.drawPolyline(points.translated(shift, shift));
    }
}

void Surface::polygon(const QPolygonF& points, const QColor& color) const {
    const Smooth smooth(painter_);
    painter_.setPen(Qt::NoPen);
    painter_.setBrush(color);
    painter_.drawPolygon(points);
}

void Surface::hatch(const QRectF& rect, const QColor& color, double spacing) const {
    // Lines, not a pattern brush, which a PDF would hold as a blurred picture. On each, x + y is constant.
    QList<QLineF> lines;
    const int first = static_cast<int>(std::ceil((rect.left() + rect.top()) / spacing));
    for (int line = first; line * spacing < rect.right() + rect.bottom(); ++line) {
        const double sum = line * spacing;
        const double left = std::max(rect.left(), sum - rect.bottom());
        const double right = std::min(rect.right(), sum - rect.top());
        lines.append({left, sum - left, right, sum - right});
    }
    const Smooth smooth(painter_);
    painter_.setPen(QPen(color, vector_ || scale_ > 1.5 ? 0.7 : 0, Qt::SolidLine, Qt::FlatCap));
    painter_.drawLines(lines);
}

double Surface::text(const QRectF& rect, const QString& text, const QColor& color, Face face,
                     Qt::Alignment alignment) const {
    const QFont& font = style_.font(face);
    const QFontMetricsF metrics(font);
    QString shown = text.contains(u'\n') ? text.simplified() : text;
    double width = metrics.horizontalAdvance(shown);
    if (width > rect.width() + 0.5) {
        shown = metrics.elidedText(shown, Qt::ElideRight, rect.width());
        width = metrics.horizontalAdvance(shown);
    }
    double x = rect.left();
    if (alignment.testFlag(Qt::AlignRight)) {
        x = rect.right() - width;
    } else if (alignment.testFlag(Qt::AlignHCenter)) {
        x = rect.center().x() - width / 2;
    }
    painter_.setFont(font);
    painter_.setPen(color);
    const double baseline = rect.center().y() + font.pixelSize() * capitalHeight / 2;
    painter_.drawText(QPointF(snap(x, origin_.x()), snap(baseline, origin_.y())), shown);
    return width;
}

void Surface::label(QPointF leftCentre, const QStaticText& text, const QColor& color) const {
    if (vector_) {
        this->text({leftCentre.x(), leftCentre.y(), text.size().width() + 2, 0}, text.text(), color, Face::Small);
        return;
    }
    if (painter_.font() != style_.font(Face::Small)) {
        painter_.setFont(style_.font(Face::Small));
    }
    painter_.setPen(color);
    painter_.drawStaticText(QPointF(snap(leftCentre.x(), origin_.x()), leftCentre.y() - labelRise_), text);
}

bool Surface::condensedLabel(const QRectF& rect, const QString& words, const QColor& color) const {
    constexpr double narrowest = 0.8;
    const QStaticText& text = style_.label(words);
    const double share = std::min(1.0, (rect.width() - 1) / text.size().width());
    if (!vector_ || share < narrowest) {
        return false;
    }
    painter_.save();
    painter_.translate(rect.left() + 0.5, rect.center().y());
    painter_.scale(share, 1);
    label({}, text, color);
    painter_.restore();
    return true;
}

void Surface::tag(QPointF centre, const QString& words, const QColor& color, double left, double right) const {
    const double width = style_.widthOf(words, Face::Small) + style_.ems(0.9);
    const double height = style_.ems(1.35);
    const double x = std::max(left, std::min(centre.x() - width / 2, right - width));
    const QRectF box(x, centre.y() - height / 2, width, height);
    fillRounded(box, color, 3);
    text(box, words, textOn(color), Face::Small, Qt::AlignHCenter);
}

void Surface::warningSign(QPointF centre, double size) const {
    const auto at = [&](double x, double y) { return centre + QPointF(x, y) * size; };
    const Smooth smooth(painter_);
    painter_.setPen(QPen(theme().background, size / 11, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
    painter_.setBrush(theme().danger);
    painter_.drawPolygon(QPolygonF(QList<QPointF>{at(0, -0.55), at(0.6, 0.47), at(-0.6, 0.47)}));
    painter_.fillRect(QRectF(at(-0.06, -0.2), at(0.06, 0.13)), theme().background);
    painter_.fillRect(QRectF(at(-0.06, 0.21), at(0.06, 0.33)), theme().background);
}

void Surface::pin(QPointF centre, double size, const QColor& color) const {
    const auto at = [&](double x, double y) { return centre + QPointF(x, y) * size; };
    polygon(QList<QPointF>{at(-0.25, -0.5), at(0.25, -0.5), at(0.25, -0.38), at(0.16, -0.36), at(0.18, -0.08),
                           at(0.36, 0.08), at(0.36, 0.16), at(0.06, 0.16), at(0.02, 0.55), at(-0.02, 0.55),
                           at(-0.06, 0.16), at(-0.36, 0.16), at(-0.36, 0.08), at(-0.18, -0.08), at(-0.16, -0.36),
                           at(-0.25, -0.38)},
            color);
}

void Surface::bracket(double x, double top, double bottom, double reach) const {
    curve(QList<QPointF>{{x + reach, top}, {x, top}, {x, bottom}, {x + reach, bottom}}, theme().mutedText, 1.3);
}

void Surface::chevron(QPointF centre, double size, bool open) const {
    const auto at = [&](double along, double across) {
        return centre + (open ? QPointF(across, along) : QPointF(along, across)) * size;
    };
    curve(QList<QPointF>{at(-0.25, -0.5), at(0.25, 0), at(-0.25, 0.5)}, theme().mutedText, 1.4);
}

Clip::Clip(const Surface& surface, const QRectF& rect) : painter_(surface.painter()) {
    painter_.save();
    painter_.setClipRect(surface.snapped(rect), painter_.hasClipping() ? Qt::IntersectClip : Qt::ReplaceClip);
}

} // namespace millplan
