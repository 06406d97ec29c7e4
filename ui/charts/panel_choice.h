#pragma once

#include "ui/charts/level_chart.h"

#include <QHash>

namespace millplan {

/// Which charts stand under the Gantt chart. At first: power, the first few stores, and the units held.
class PanelChoice {
public:
    struct Offer {
        QString key;
        QString title;
        bool shown = false;
        double weight = 1; ///< its share of the height
        std::function<std::unique_ptr<SeriesChart>()> make;
    };

    /// Every chart that the schedule has.
    std::vector<Offer> offers(const std::shared_ptr<const Schedule>& schedule) const;
    void show(const QString& key, bool shown) { chosen_[key] = shown; }
    void forget() { chosen_.clear(); }

    std::vector<LevelOverlay> overlays;
    std::vector<double> baselineKw;

    static QString powerKey() { return QStringLiteral("power"); }
    static QString unitsKey(Section section) { return "units/" + kindOf(section).name(); }

private:
    QHash<QString, bool> chosen_;
};

} // namespace millplan
