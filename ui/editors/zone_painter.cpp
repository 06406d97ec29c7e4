#include "ui/editors/zone_painter.h"

#include "ui/charts/theme.h"
#include "ui/editors/field_table.h"
#include "ui/editors/zone_grid.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QToolButton>

namespace millplan {
namespace {

/// By rank of price, as on the charts; equal prices still get colours of their own.
std::vector<QColor> zoneColors(const Value& zones, const Theme& theme) {
    std::vector<int> order(zones.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&zones](int zone) { return zones[zone]["price_per_kwh"].number(); });
    std::vector<QColor> colors(order.size());
    for (int rank = 0; rank < sizeOf(order); ++rank) {
        colors[order[rank]] = theme.zone(rank / std::max(1.0, sizeOf(order) - 1.0));
    }
    return colors;
}

} // namespace

ZonePainter::ZonePainter(FieldTable& zones, QWidget* parent)
    : QWidget(parent), table_(zones), grid_(new ZoneGrid), legend_(new QLabel), nextSeason_(new QToolButton) {
    auto* monthRow = new QHBoxLayout;
    monthRow->setSpacing(0);
    for (int month = 1; month <= 12; ++month) {
        auto* button = months_[month - 1] = new QToolButton;
        button->setText(QLocale().standaloneMonthName(month, QLocale::ShortFormat));
        button->setAccessibleName(QLocale().standaloneMonthName(month));
        button->setToolTip(tr("Painting changes every month that is pressed in."));
        button->setCheckable(true);
        button->setAutoRaise(true);
        button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(button, &QToolButton::clicked, this, [this, button] {
            button->setChecked(button->isChecked() || chosenMonths().empty());
            refresh();
        });
        monthRow->addWidget(button, 1);
    }
    nextSeason_->setText(tr("Next season"));
    nextSeason_->setToolTip(tr("Show the next group of months that have the same week."));
    legend_->setTextFormat(Qt::RichText);
    legend_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* footer = new QHBoxLayout;
    footer->addWidget(legend_, 1);
    footer->addWidget(nextSeason_);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 2, 4, 2);
    layout->setSpacing(2);
    layout->addLayout(monthRow);
    layout->addWidget(grid_, 1);
    layout->addLayout(footer);

    connect(nextSeason_, &QToolButton::clicked, this, &ZonePainter::chooseNextSeason);
    connect(grid_, &ZoneGrid::painted, this, &ZonePainter::paint);
    connect(&table_, &FieldTable::currentRowChanged, this, &ZonePainter::refresh);
    connect(&table_.fields().document(), &Document::changed, this, &ZonePainter::refresh);
    refresh();
}

void ZonePainter::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange) {
        refresh();
    }
}

std::vector<int> ZonePainter::chosenMonths() const {
    std::vector<int> chosen;
    for (int month = 1; month <= 12; ++month) {
        if (months_[month - 1]->isChecked()) {
            chosen.push_back(month);
        }
    }
    return chosen;
}

int ZonePainter::brush() const {
    const std::optional<Path> row = table_.currentRow();
    return std::clamp(row ? std::get<int>(row->back()) : 0, 0, std::max(0, zones_.size() - 1));
}

void ZonePainter::chooseSeasonOf(int month) {
    for (const std::vector<int>& season : week_->seasons()) {
        for (const int member : season) {
            months_[member - 1]->setChecked(std::ranges::find(season, month) != season.end());
        }
    }
}

void ZonePainter::chooseNextSeason() {
    const std::vector<std::vector<int>> seasons = week_->seasons();
    const int shown = chosenMonths().front();
    const auto current = std::ranges::find_if(
        seasons, [shown](const std::vector<int>& season) { return std::ranges::find(season, shown) != season.end(); });
    chooseSeasonOf(seasons[(current - seasons.begin() + 1) % sizeOf(seasons)].front());
    refresh();
}

void ZonePainter::refresh() {
    const Document& document = table_.fields().document();
    const std::optional<Path>& root = table_.fields().root();
    const Value zones = root ? document.project().at(*root) : Value();
    if (!week_ || zones != zones_) {
        zones_ = zones;
        week_ = std::make_shared<const ZoneWeek>(zones);
    }
    if (std::exchange(root_, root) != root || chosenMonths().empty()) {
        chooseSeasonOf(document.calendar() ? document.calendar()->localAt(0).date.month() : 1);
    }
    nextSeason_->setVisible(week_->seasons().size() > 1);

    const std::vector<QColor> colors = zoneColors(zones_, Theme::of(palette()));
    QStringList entries;
    for (int zone = 0; zone < zones_.size(); ++zone) {
        const QString name = displayName(zones_[zone]).toHtmlEscaped();
        entries << QStringLiteral("<span style='color:%1'>■</span>&nbsp;%2")
                       .arg(colors[zone].name(), zone == brush() ? "<b>" + name + "</b>" : name);
    }
    if (zones_.size() == 1) {
        entries << tr("Add a second zone, then paint its hours here.").toHtmlEscaped();
    }
    legend_->setText(entries.join(" &nbsp; "));
    grid_->showWeek(week_, chosenMonths().front(), colors, brush());
}

void ZonePainter::paint(QRect cells) {
    ZoneWeek week = *week_;
    for (const int month : chosenMonths()) {
        for (int day = cells.top(); day <= cells.bottom(); ++day) {
            week.paint(month, day, 60 * cells.left(), 60 * (cells.right() + 1), brush());
        }
    }
    Document& document = table_.fields().document();
    document.edit(tr("Paint zone hours"), document.project().with(*root_, week.zonesAsPainted(zones_)));
}

} // namespace millplan
