#include "rolls/programme.h"

#include "plant/plant.h"
#include "plant/text.h"
#include "rolls/rolls_model.h"
#include "rolls/routes.h"

#include <QSet>

#include <algorithm>

namespace millplan::rolls {
namespace {

/// The sound rows, by set and then by time.
std::vector<Mounting> soundMountings(const std::vector<Mounting>& rows, Faults& faults) {
    std::vector<Mounting> sound;
    for (const Mounting& row : rows) {
        if (row.set.isEmpty()) {
            faults.push_back({{}, Text::tr("The row names no roll set. Give it one or delete it."), row.place});
        } else if (row.toH <= row.fromH) {
            faults.push_back(
                {{}, Text::tr("%1 must come off the mill later than it is mounted.").arg(row.set), row.place});
        } else {
            sound.push_back(row);
        }
    }
    std::ranges::stable_sort(
        sound, [](const Mounting& a, const Mounting& b) { return a.set != b.set ? a.set < b.set : a.fromH < b.fromH; });
    return sound;
}

/// Why a stay in the roll shop is no job of this calendar, or nothing if it is one.
QString reasonToLeaveOut(const ProgrammeJob& job, const Calendar& calendar) {
    if (job.dueH <= 0) {
        return Text::tr("%1 is back on the mill on %2, before the calendar starts, so that job is left out.")
            .arg(job.set, calendar.describe(job.dueH));
    }
    if (job.dueH > calendar.endH() && std::max(0.0, job.releaseH) + shortestRouteH(job.route) > calendar.endH()) {
        return Text::tr("%1 comes off on %2, too late to be regenerated before the calendar ends, so that job is left "
                        "out. Lengthen the calendar to plan it.")
            .arg(job.set, calendar.describe(job.releaseH));
    }
    return {};
}

} // namespace

std::vector<ProgrammeJob> jobsOfProgramme(const Value& project, const std::vector<Mounting>& rows, Faults& faults,
                                          const Value& route) {
    const std::optional<Calendar> calendar = readCalendar(project);
    if (!calendar) {
        faults.push_back({{"calendar"}, Text::tr("Mend the calendar before reading a rolling programme.")});
        return {};
    }
    const Value& existing = project["rolls"]["jobs"];
    const QHash<QString, int> indexOf = jobIndices(existing);
    const auto routeOf = [&](const QString& id, const QString& set) {
        const auto known = indexOf.constFind(indexOf.contains(id) ? id : set);
        if (known != indexOf.cend()) {
            return existing[*known]["route"];
        }
        return route.size() > 0 ? route : existing[0]["route"];
    };

    const std::vector<Mounting> mountings = soundMountings(rows, faults);
    QSet<QString> sets;
    for (const Mounting& mounting : mountings) {
        sets.insert(mounting.set);
    }
    std::vector<ProgrammeJob> jobs;
    int stay = 1;
    double offH = 0;
    for (int index = 0; index < sizeOf(mountings); ++index) {
        const Mounting& row = mountings[index];
        if (index == 0 || mountings[index - 1].set != row.set) {
            stay = 1;
        } else if (row.fromH < offH - timeToleranceH) {
            faults.push_back({{},
                              Text::tr("%1 is mounted on %2 while it is still on the mill until %3. Mend one of the "
                                       "two rows.")
                                  .arg(row.set, calendar->describe(row.fromH), calendar->describe(offH)),
                              row.place});
            offH = std::max(offH, row.toH);
            continue;
        } else if (row.fromH > offH + timeToleranceH) {
            QString id = row.set;
            while (stay > 1 && sets.contains(id = row.set + '/' + QString::number(stay))) {
                ++stay;
            }
            ProgrammeJob job{id, row.set, offH, row.fromH, routeOf(id, row.set), !indexOf.contains(id)};
            if (const QString reason = reasonToLeaveOut(job, *calendar); !reason.isEmpty()) {
                faults.push_back({{}, reason, row.place, true});
            } else {
                jobs.push_back(std::move(job));
                ++stay;
            }
        }
        offH = row.toH;
    }
    if (std::ranges::any_of(jobs, [](const ProgrammeJob& job) { return job.isNew && job.route.size() == 0; })) {
        faults.push_back({{"rolls", "jobs"},
                          Text::tr("The new rolls need a route, and the project has none to copy. Add one roll with "
                                   "its route first.")});
    }
    std::ranges::stable_sort(jobs, {}, &ProgrammeJob::releaseH);
    return jobs;
}

Value withJobs(const Value& project, const std::vector<ProgrammeJob>& jobs) {
    if (jobs.empty()) {
        return project;
    }
    const Value& existing = project["rolls"]["jobs"];
    const QHash<QString, int> indexOf = jobIndices(existing);
    Value::List list = existing.items();
    for (const ProgrammeJob& job : jobs) {
        if (const auto known = indexOf.constFind(job.id); known != indexOf.cend()) {
            list[*known] = list[*known].with({"release_h"}, job.releaseH).with({"due_h"}, job.dueH);
        } else {
            list.push_back(Value::object(
                {{"id", job.id}, {"release_h", job.releaseH}, {"due_h", job.dueH}, {"route", job.route}}));
        }
    }
    return project.with({"rolls", "jobs"}, Value::list(std::move(list)));
}

Value withProgramme(const Value& project, const std::vector<Mounting>& rows, Faults& faults, const Value& route) {
    Faults found;
    const std::vector<ProgrammeJob> jobs = jobsOfProgramme(project, rows, found, route);
    faults.insert(faults.end(), found.begin(), found.end());
    return hasErrors(found) ? project : withJobs(project, jobs);
}

} // namespace millplan::rolls
