#include "ui/window/icons.h"

#include <QApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>

namespace millplan {
namespace {

/// Polylines on a grid of 16 by 16: "x,y x,y ...", divided by "|".
QString strokesOf(const QString& name) {
    static const QHash<QString, QString> drawings{
        {"new", "3.5,1.5 9.5,1.5 12.5,4.5 12.5,14.5 3.5,14.5 3.5,1.5|9.5,1.5 9.5,4.5 12.5,4.5"},
        {"open", "1.5,13.5 1.5,2.5 6,2.5 7.5,4.5 12.5,4.5 12.5,7.5|1.5,13.5 4,7.5 15,7.5 12.5,13.5 1.5,13.5"},
        {"save",
         "2.5,2.5 11.5,2.5 13.5,4.5 13.5,13.5 2.5,13.5 2.5,2.5|5.5,2.5 5.5,5.5 10,5.5|5,13.5 5,9.5 11,9.5 11,13.5"},
        {"undo", "5.5,2.5 2,6 5.5,9.5|2,6 10,6 12,6.6 13.4,8 13.8,9.8 13.4,11.5 12,13 10,13.5 7,13.5"},
        {"redo", "10.5,2.5 14,6 10.5,9.5|14,6 6,6 4,6.6 2.6,8 2.2,9.8 2.6,11.5 4,13 6,13.5 9,13.5"},
        {"plan", "4,2 13.5,8 4,14 4,2"},
        {"stop", "3.5,3.5 12.5,3.5 12.5,12.5 3.5,12.5 3.5,3.5"},
        {"schedule", "1.5,2.5 8.5,2.5 8.5,5 1.5,5 1.5,2.5|5.5,7 14.5,7 14.5,9.5 5.5,9.5 5.5,7|3,11.5 10.5,11.5 10.5,14 "
                     "3,14 3,11.5"},
        {"compare", "1.5,14.5 14.5,14.5|3.5,12.5 3.5,7|8,12.5 8,2|12.5,12.5 12.5,5"},
        {"report", "3.5,1.5 12.5,1.5 12.5,14.5 3.5,14.5 3.5,1.5|6,5 10,5|6,8 10,8|6,11 8.5,11"},
        {"add", "8,3 8,13|3,8 13,8"},
        {"duplicate", "5.5,5.5 13.5,5.5 13.5,13.5 5.5,13.5 5.5,5.5|2.5,10.5 2.5,2.5 10.5,2.5"},
        {"delete", "2.5,4.5 13.5,4.5|6,4.5 6,2.5 10,2.5 10,4.5|4,4.5 4.7,13.5 11.3,13.5 12,4.5"},
        {"up", "8,13.5 8,3|3.5,7.5 8,3 12.5,7.5"},
        {"down", "8,2.5 8,13|3.5,8.5 8,13 12.5,8.5"},
        {"enlarge", "9.5,2.5 13.5,2.5 13.5,6.5|13.5,2.5 9.5,6.5|6.5,13.5 2.5,13.5 2.5,9.5|2.5,13.5 6.5,9.5"},
        {"close", "4,4 12,12|12,4 4,12"},
    };
    return drawings.value(name);
}

class LineIconEngine : public QIconEngine {
public:
    explicit LineIconEngine(QString name) : name_(std::move(name)) {}

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State /*state*/) override {
        const QPalette::ColorGroup group = mode == QIcon::Disabled ? QPalette::Disabled : QPalette::Active;
        const QColor color = QApplication::palette().color(group, mode == QIcon::Selected ? QPalette::HighlightedText
                                                                                          : QPalette::ButtonText);
        painter->save();
        painter->setRenderHint(QPainter::Antialiasing);
        painter->translate(rect.topLeft());
        painter->scale(rect.width() / 16.0, rect.height() / 16.0);
        painter->setPen(QPen(color, 1.25, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
        for (const QString& stroke : strokesOf(name_).split(u'|')) {
            QPolygonF line;
            for (const QString& point : stroke.split(u' ')) {
                line << QPointF(point.section(u',', 0, 0).toDouble(), point.section(u',', 1).toDouble());
            }
            painter->drawPolyline(line);
        }
        painter->restore();
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap image(size);
        image.fill(Qt::transparent);
        QPainter painter(&image);
        paint(&painter, image.rect(), mode, state);
        return image;
    }

    QIconEngine* clone() const override { return new LineIconEngine(name_); }

private:
    QString name_;
};

} // namespace

QIcon lineIcon(const QString& name) {
    return QIcon(new LineIconEngine(name));
}

} // namespace millplan
