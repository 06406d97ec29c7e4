#include "ui/window/message_bar.h"

#include "ui/charts/theme.h"
#include "ui/window/icons.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace millplan {

MessageBar::MessageBar(QWidget* parent) : QFrame(parent), label_(new QLabel), buttons_(new QHBoxLayout) {
    label_->setTextFormat(Qt::PlainText);
    label_->setWordWrap(true);
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* close = new QToolButton;
    close->setIcon(lineIcon("close"));
    close->setAutoRaise(true);
    close->setAccessibleName(tr("Close the notice"));
    connect(close, &QToolButton::clicked, this, &QWidget::hide);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(14, 5, 5, 5);
    layout->addWidget(label_, 1);
    layout->addLayout(buttons_);
    layout->addWidget(close);
    hide();
}

void MessageBar::showMessage(Kind kind, const QString& text, const std::vector<Answer>& answers) {
    while (const std::unique_ptr<QLayoutItem> item{buttons_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater(); // its own click may be what shows this notice
    }
    for (const Answer& answer : answers) {
        auto* button = new QPushButton(answer.text);
        connect(button, &QPushButton::clicked, this, [this, action = answer.action] {
            hide();
            action();
        });
        buttons_->addWidget(button);
    }
    kind_ = kind;
    label_->setText(text);
    setAccessibleName(text);
    show();
    update();
}

QString MessageBar::text() const {
    return isHidden() ? QString() : label_->text();
}

void MessageBar::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme = Theme::of(palette());
    const QColor color = kind_ == Kind::Problem ? theme.danger : theme.warning;
    QPainter painter(this);
    painter.fillRect(rect(), mixed(theme.background, color, 0.16));
    painter.fillRect(0, 0, 4, height(), color);
}

} // namespace millplan
