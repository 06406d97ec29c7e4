#include "ui/window/appearance.h"

#include "ui/charts/theme.h"

#include <QApplication>
#include <QPainter>
#include <QPalette>
#include <QProxyStyle>
#include <QStyleOption>

namespace millplan {
namespace {

/// Fusion without icons on dialogs' buttons, and with check boxes that show on a dark palette.
class PlainButtonsStyle : public QProxyStyle {
public:
    PlainButtonsStyle() : QProxyStyle("Fusion") {}

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* returned) const override {
        return hint == SH_DialogButtonBox_ButtonsHaveIcons ? 0 : QProxyStyle::styleHint(hint, option, widget, returned);
    }

    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        if (element == PE_IndicatorCheckBox && option->palette.window().color().lightness() < 128) {
            painter->save();
            painter->setPen(mixed(option->palette.base().color(), option->palette.text().color(), 0.5));
            painter->setBrush(Qt::NoBrush);
            painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
            painter->restore();
        }
    }
};

QPalette paletteOf(const QColor& window, const QColor& base, const QColor& text, const QColor& highlight) {
    QPalette palette(mixed(window, text, window.lightness() < 128 ? 0.06 : 0), window);
    const QColor muted = mixed(base, text, 0.58);
    for (const QPalette::ColorRole role :
         {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        palette.setColor(role, text);
        palette.setColor(QPalette::Disabled, role, mixed(window, text, 0.38));
    }
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::AlternateBase, mixed(base, text, 0.04));
    palette.setColor(QPalette::PlaceholderText, muted);
    palette.setColor(QPalette::Highlight, highlight);
    palette.setColor(QPalette::HighlightedText, Qt::white);
    palette.setColor(QPalette::Link, mixed(highlight, text, 0.3));
    palette.setColor(QPalette::LinkVisited, mixed(highlight, text, 0.3));
    return palette;
}

} // namespace

void applyStyle() {
    QApplication::setStyle(new PlainButtonsStyle);
}

void applyAppearance(const QString& appearance) {
    static const QPalette desktop = QApplication::palette();
    if (appearance == u"light") {
        QApplication::setPalette(paletteOf(QColor(0xf3f4f6), Qt::white, QColor(0x1c2026), QColor(0x2569b8)));
    } else if (appearance == u"dark") {
        QApplication::setPalette(paletteOf(QColor(0x2a2d32), QColor(0x1d1f23), QColor(0xe4e6ea), QColor(0x3577c4)));
    } else {
        QApplication::setPalette(desktop);
    }
}

} // namespace millplan
