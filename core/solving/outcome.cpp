#include "solving/outcome.h"

#include "plant/text.h"

#include <cmath>

namespace millplan {

bool Outcome::succeeded() const {
    return causes.empty() && std::ranges::all_of(sections.values, [](const std::optional<SectionOutcome>& section) {
               return !section || section->status == Status::Optimal || section->status == Status::Feasible;
           });
}

QString statusKey(Status status) {
    static const std::array keys{"optimal", "feasible", "infeasible", "unknown"};
    return keys[static_cast<int>(status)];
}

double gapPercent(double objective, double bound) {
    return 100 * std::abs(objective - bound) / std::max(1.0, std::abs(objective));
}

QString describeOutcome(Section section, const SectionOutcome& outcome, std::optional<double> objective) {
    switch (outcome.status) {
    case Status::Optimal:
        return Text::tr("proven optimal");
    case Status::Infeasible:
        return Text::tr("no valid plan exists");
    case Status::Unknown:
        return Text::tr("no valid plan was found");
    case Status::Feasible:
        break;
    }
    if (!outcome.bound || !objective) {
        return Text::tr("a valid plan, not proven best");
    }
    // Measured against the bound and rounded up, so that "at most" is true.
    const double size = std::min(std::abs(*objective), std::abs(*outcome.bound));
    const double gap = 100 * std::abs(*objective - *outcome.bound) / size;
    if (*objective * *outcome.bound <= 0 || gap >= 100) {
        return Text::tr("a valid plan, not proven best");
    }
    const double step = gap < 1 ? 0.01 : 0.1;
    const QString percent = formatNumber(std::max(1.0, std::ceil(gap / step - 1e-6)) * step);
    return kindOf(section).maximises ? Text::tr("at most %1 % below the best possible").arg(percent)
                                     : Text::tr("at most %1 % above the best possible").arg(percent);
}

QString describeProgress(const Plant& plant, const Progress& progress) {
    const QString& title = kindOf(progress.section).title();
    if (!progress.objective) {
        return Text::tr("%1: looking for a plan").arg(title);
    }
    QString text = title + " – " + plant.model(progress.section).describeObjective(plant.site, *progress.objective);
    if (progress.bound) {
        text += ", " + describeOutcome(progress.section, {Status::Feasible, progress.bound}, progress.objective);
    }
    return text;
}

} // namespace millplan
