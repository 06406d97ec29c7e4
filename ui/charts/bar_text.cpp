#include "ui/charts/bar_text.h"

#include "plant/text.h"

namespace millplan {
namespace {

bool hasOneSection(const Plant& plant) {
    return std::ranges::count_if(allSections, [&](Section each) { return plant.has(each); }) == 1;
}

} // namespace

QColor sectionColor(const Theme& theme, const Plant& plant, Section section) {
    return hasOneSection(plant) ? theme.series(0) : theme.section(section);
}

QColor itemColor(const Theme& theme, const Plant& plant, Section section, int item) {
    return hasOneSection(plant) ? theme.series(item) : theme.sectionShade(section, item);
}

QString fullName(const Item& item) {
    return item.name.contains(item.id, Qt::CaseInsensitive) ? item.name : item.name + " (" + item.id + ')';
}

QString itemFigure(const Schedule& schedule, Section section, int item) {
    const std::optional<SectionEvaluation>& evaluation = schedule.evaluation.sections[section];
    if (!evaluation || item >= sizeOf(evaluation->itemFigures)) {
        return {};
    }
    return schedule.plant->model(section).describeItem(item, evaluation->itemFigures[item]);
}

QString sectionFigure(const Schedule& schedule, Section section) {
    const std::optional<SectionEvaluation>& evaluation = schedule.evaluation.sections[section];
    return evaluation ? schedule.plant->model(section).describeObjective(schedule.plant->site, evaluation->objective)
                      : Text::tr("Not planned yet");
}

QStringList problemsOf(const Schedule& schedule, int bar) {
    QStringList messages;
    for (const Violation& violation : schedule.evaluation.violations) {
        if (std::ranges::find(violation.bars, bar) != violation.bars.end()) {
            messages.append(violation.message);
        }
    }
    return messages;
}

QStringList windowLines(const Calendar& calendar, const Item& item) {
    QStringList lines;
    if (item.releaseH && *item.releaseH > 0) {
        lines.append(Text::tr("Released %1").arg(calendar.describe(*item.releaseH)));
    }
    if (item.dueH) {
        lines.append(Text::tr("Due %1").arg(calendar.describe(*item.dueH)));
    }
    return lines;
}

QString barTooltip(const Schedule& schedule, int bar, const Theme& theme) {
    const Plant& plant = *schedule.plant;
    const Bar& shown = schedule.plan.bars[bar];
    const Calendar& calendar = plant.site.calendar;
    QStringList lines;
    if (kindOf(shown.section).hasMachines) {
        lines.append(plant.site.machines[shown.machine].name);
    }
    lines.append(calendar.describe(shown.startH, shown.endH) + " · " + formatDuration(shown.lengthH()));
    lines += plant.model(shown.section).look(plant.site, shown).details;
    lines += windowLines(calendar, plant.itemOf(shown));
    lines.append(itemFigure(schedule, shown.section, shown.item));
    const std::optional<SectionEvaluation>& evaluation = schedule.evaluation.sections[shown.section];
    if (evaluation && std::ranges::find(evaluation->criticalBars, bar) != evaluation->criticalBars.end()) {
        lines.append(Text::tr("On the critical chain"));
    }
    if (shown.pinned) {
        lines.append(Text::tr("Pinned: planning again leaves it here"));
    }
    lines.removeAll(QString());

    QString html = "<p style='white-space:pre'><b>" + fullName(plant.itemOf(shown)).toHtmlEscaped() + "</b><br>" +
                   lines.join('\n').toHtmlEscaped() + "</p>";
    for (const QString& problem : problemsOf(schedule, bar).mid(0, 4)) {
        html += "<p style='margin:0'><span style='color:" + theme.danger.name() + "'>▲</span> " +
                problem.toHtmlEscaped() + "</p>";
    }
    return html;
}

QString plainTooltip(const QStringList& lines) {
    return lines.isEmpty() ? QString() : "<p style='white-space:pre-wrap'>" + lines.join('\n').toHtmlEscaped() + "</p>";
}

} // namespace millplan
