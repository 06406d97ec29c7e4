#include "ui/window/start_view.h"

#include "ui/charts/theme.h"
#include "ui/window/examples.h"
#include "ui/window/project_files.h"

#include <QAbstractButton>
#include <QBoxLayout>
#include <QDir>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>

namespace millplan {
namespace {

/// A wide button with a title, a line or two under it, and a stripe for each kind of work in the plant.
class Card : public QAbstractButton {
public:
    Card(const QString& title, const QString& description, std::vector<Section> sections = {}, int lines = 1)
        : title_(title), description_(description), sections_(std::move(sections)), lines_(lines) {
        setAccessibleName(title);
        setAccessibleDescription(description);
        setAttribute(Qt::WA_Hover);
        setCursor(Qt::PointingHandCursor);
        setFocusPolicy(Qt::TabFocus);
        setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    }

    QSize sizeHint() const override { return {300, (lines_ + 1) * fontMetrics().lineSpacing() + 20}; }

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
            click();
        } else {
            QAbstractButton::keyPressEvent(event);
        }
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        const Theme theme = Theme::of(palette());
        const bool lit = underMouse() || hasFocus();
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(lit ? theme.accent : theme.strongGrid);
        painter.setBrush(mixed(theme.background, theme.accent, lit ? 0.07 : 0));
        painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 5, 5);
        const double stripe = (height() - 18.0) / std::max(1, sizeOf(sections_));
        for (int index = 0; index < sizeOf(sections_); ++index) {
            painter.fillRect(QRectF(10, 9 + index * stripe, 5, stripe), theme.section(sections_[index]));
        }
        QRect area = rect().adjusted(sections_.empty() ? 14 : 26, 9, -12, -7);
        QFont bold = font();
        bold.setBold(true);
        painter.setFont(bold);
        painter.setPen(theme.text);
        painter.drawText(area, Qt::AlignTop, QFontMetrics(bold).elidedText(title_, Qt::ElideMiddle, area.width()));
        area.setTop(area.top() + fontMetrics().lineSpacing() + 2);
        painter.setFont(font());
        painter.setPen(theme.mutedText);
        painter.drawText(area, Qt::AlignTop | Qt::TextWordWrap,
                         lines_ > 1 ? description_
                                    : fontMetrics().elidedText(description_, Qt::ElideMiddle, area.width()));
    }

private:
    QString title_;
    QString description_;
    std::vector<Section> sections_;
    int lines_;
};

QLabel* heading(const QString& text, double scale) {
    auto* label = new QLabel(text);
    QFont font = label->font();
    font.setPointSizeF(font.pointSizeF() * scale);
    font.setBold(true);
    label->setFont(font);
    return label;
}

} // namespace

StartView::StartView(QWidget* parent) : QScrollArea(parent), recent_(new QVBoxLayout) {
    auto* own = new QVBoxLayout;
    own->setSpacing(8);
    own->addWidget(heading(tr("Your plant"), 1.2));
    auto* create = new Card(tr("New plant"), tr("Start empty, then type or import your data."));
    create->setObjectName("newPlant");
    connect(create, &Card::clicked, this, &StartView::newRequested);
    auto* open = new Card(tr("Open…"), tr("Or drop a project file on this window."));
    connect(open, &Card::clicked, this, &StartView::openRequested);
    own->addWidget(create);
    own->addWidget(open);
    own->addSpacing(10);
    own->addLayout(recent_);
    own->addStretch();

    auto* shown = new QVBoxLayout;
    shown->setSpacing(8);
    shown->addWidget(heading(tr("Try an example"), 1.2));
    for (const Example& example : examples()) {
        auto* card = new Card(example.title, example.description, example.sections, 2);
        card->setObjectName(example.key);
        connect(card, &Card::clicked, this, [this, key = example.key] { emit exampleChosen(key); });
        shown->addWidget(card);
    }
    shown->addStretch();

    auto* columns = new QHBoxLayout;
    columns->setSpacing(28);
    columns->addLayout(own, 2);
    columns->addLayout(shown, 3);
    auto* middle = new QWidget;
    middle->setMaximumWidth(fontMetrics().averageCharWidth() * 150);
    auto* layout = new QVBoxLayout(middle);
    layout->addStretch(1);
    layout->addWidget(heading("Millplan", 2.4));
    layout->addWidget(new QLabel(tr("Schedule production against the electricity tariff.")));
    layout->addSpacing(18);
    layout->addLayout(columns);
    layout->addStretch(2);

    auto* page = new QWidget;
    auto* centring = new QHBoxLayout(page);
    centring->addStretch(1);
    centring->addWidget(middle, 100);
    centring->addStretch(1);
    setWidget(page);
    setWidgetResizable(true);
    setFrameShape(NoFrame);
    setFocusPolicy(Qt::NoFocus);
    refreshRecentFiles();
}

void StartView::refreshRecentFiles() {
    constexpr int mostShown = 5;
    while (const std::unique_ptr<QLayoutItem> item{recent_->takeAt(0)}) {
        item->widget()->hide();
        item->widget()->deleteLater();
    }
    const QStringList files = ProjectFiles::recentFiles().mid(0, mostShown);
    if (!files.isEmpty()) {
        recent_->addWidget(heading(tr("Recent"), 1.2));
    }
    for (const QString& path : files) {
        auto* card = new Card(QFileInfo(path).completeBaseName(), QDir::toNativeSeparators(QFileInfo(path).path()));
        connect(card, &Card::clicked, this, [this, path] { emit fileChosen(path); });
        recent_->addWidget(card);
    }
}

} // namespace millplan
