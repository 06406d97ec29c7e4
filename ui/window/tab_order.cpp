#include "ui/window/tab_order.h"

#include <QLayout>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>

namespace millplan {
namespace {

void collectTabStops(QWidget& widget, QWidgetList& stops);

void collectTabStops(const QLayout& layout, QWidgetList& stops) {
    for (int index = 0; index < layout.count(); ++index) {
        QLayoutItem* item = layout.itemAt(index);
        if (item->widget() != nullptr) {
            collectTabStops(*item->widget(), stops);
        } else if (item->layout() != nullptr) {
            collectTabStops(*item->layout(), stops);
        }
    }
}

void collectTabStops(QWidget& widget, QWidgetList& stops) {
    if (const auto* tabs = qobject_cast<QTabWidget*>(&widget)) {
        stops << tabs->tabBar();
        for (int page = 0; page < tabs->count(); ++page) {
            collectTabStops(*tabs->widget(page), stops);
        }
    } else if (const auto* splitter = qobject_cast<QSplitter*>(&widget)) {
        for (int pane = 0; pane < splitter->count(); ++pane) {
            collectTabStops(*splitter->widget(pane), stops);
        }
    } else if ((widget.focusPolicy() & Qt::TabFocus) != 0) {
        stops << &widget;
    } else if (widget.layout() != nullptr) {
        collectTabStops(*widget.layout(), stops);
    }
}

} // namespace

void orderTabsAsLaidOut(QWidget& top) {
    QWidgetList stops;
    collectTabStops(top, stops);
    for (int stop = 1; stop < stops.size(); ++stop) {
        QWidget::setTabOrder(stops[stop - 1], stops[stop]);
    }
}

} // namespace millplan
