#include "rolls/rolls_evaluation.h"

#include "plant/section_rules.h"
#include "plant/text.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <numeric>

namespace millplan::rolls {
namespace {

class RollsJudge {
public:
    RollsJudge(const RollsModel& model, const Site& site, std::span<const Bar> bars)
        : model_(model), site_(site), bars_(bars),
          checker_(Section::Rolls, site, model.items(), bars, result_.violations), ready_(bars.size()),
          before_(bars.size()), complete_(model.jobs().size()) {}

    SectionEvaluation judge() {
        const std::vector<std::vector<int>> barsOf = barsByItem(bars_, sizeOf(model_.jobs()));
        result_.itemFigures.resize(model_.jobs().size());
        std::optional<int> tightest;
        for (const int job : model_.jobsInOrder()) {
            const double slack = followRoute(job, barsOf[job]);
            if (!tightest || slack < result_.objective) {
                result_.objective = slack;
                tightest = job;
            }
        }
        followMachines();
        if (tightest && complete_[*tightest].bar) {
            traceChain(*complete_[*tightest].bar);
        }
        return std::move(result_);
    }

private:
    /// When a roll is free for its next step, and the bar that decides it.
    struct Ready {
        double timeH = 0;
        std::optional<int> bar{};
    };

    const QString& nameOf(int job) const { return model_.items()[job].name; }
    QString stepNameOf(int bar) const { return model_.stepName(bars_[bar].item, bars_[bar].step); }

    void report(int job, const QString& message, std::optional<Interval> when, std::vector<int> bars) {
        result_.violations.push_back({Section::Rolls, model_.items()[job].id, message, when, std::move(bars)});
    }

    /// Gives the job's weighted slack.
    double followRoute(int index, std::vector<int> own) {
        const Job& job = model_.jobs()[index];
        std::ranges::stable_sort(own, {}, [&](int bar) { return bars_[bar].step; });
        Ready ready{job.releaseH};
        for (const int other : job.after) {
            if (complete_[other].timeH > ready.timeH) {
                ready = complete_[other];
            }
        }
        QStringList missing;
        auto next = own.begin();
        for (int step = 0; step < sizeOf(job.route); ++step) {
            const auto first = next;
            for (; next != own.end() && bars_[*next].step == step; ++next) {
                ready_[*next] = ready;
                checkLength(*next);
                checkStart(*next, ready);
            }
            if (first == next) {
                missing << model_.stepName(index, step);
                ready = {ready.timeH + job.route[step].fastest().durationH};
            } else {
                ready = {bars_[*(next - 1)].endH, *(next - 1)};
            }
            ready.timeH += job.route[step].waitH;
            if (next - first > 1) {
                report(index,
                       Text::tr("%1 has more than one bar for %2. A step runs once, without a break.")
                           .arg(nameOf(index), stepNameOf(*first)),
                       Interval{bars_[*first].startH, bars_[*(next - 1)].endH}, {first, next});
            }
        }
        complete_[index] = ready;

        const double slackH = job.dueH - ready.timeH;
        result_.itemFigures[index] = missing.isEmpty() ? slackH : std::numeric_limits<double>::quiet_NaN();
        if (own.empty()) {
            report(index, Text::tr("%1 is not planned.").arg(nameOf(index)), {}, {});
        } else if (!missing.isEmpty()) {
            report(index, Text::tr("%1 has no bar for %2.").arg(nameOf(index), formatNames(missing)), {}, own);
        }
        if (ready.bar && slackH < -timeToleranceH) {
            report(index,
                   Text::tr("%1 is %2 late: it is ready on %3 and due on %4.")
                       .arg(nameOf(index), formatDuration(-slackH), site_.calendar.describe(ready.timeH),
                            site_.calendar.describe(job.dueH)),
                   Interval{job.dueH, ready.timeH}, {*ready.bar});
        }
        return weightedSlack(slackH, job.weight);
    }

    void checkLength(int index) {
        const Bar& bar = bars_[index];
        const std::optional<double> lengthH = model_.lengthOn(bar, bar.machine);
        if (!lengthH) {
            checker_.report(index, Text::tr("%1 cannot have %2 done on %3.")
                                       .arg(nameOf(bar.item), stepNameOf(index), site_.machines[bar.machine].name));
        } else if (std::abs(bar.lengthH() - *lengthH) >= 2 * timeToleranceH) {
            checker_.report(index, Text::tr("%1 needs %2 for %3 on %4, but its bar is %5 long.")
                                       .arg(nameOf(bar.item), formatDuration(*lengthH), stepNameOf(index),
                                            site_.machines[bar.machine].name, formatDuration(bar.lengthH())));
        }
    }

    /// What follows a step without a bar is not judged against it: that step is reported already.
    void checkStart(int index, const Ready& ready) {
        const Bar& bar = bars_[index];
        const Job& job = model_.jobs()[bar.item];
        const auto tooEarly = [&](const Ready& limit, const QString& message, const QString& other) {
            if (limit.bar && bar.startH < limit.timeH - timeToleranceH) {
                report(bar.item,
                       message.arg(nameOf(bar.item), stepNameOf(index), formatDuration(limit.timeH - bar.startH), other,
                                   site_.calendar.describe(limit.timeH)),
                       Interval{bar.startH, limit.timeH}, {index, *limit.bar});
            }
        };
        if (bar.step > 0) {
            if (ready.bar && bar.startH < ready.timeH - timeToleranceH) {
                tooEarly(ready,
                         job.route[bar.step - 1].waitH > 0
                             ? Text::tr("%1 starts %2 %3 too early: it cools after %4 until %5.")
                             : Text::tr("%1 starts %2 %3 too early: %4 lasts until %5."),
                         stepNameOf(*ready.bar));
            }
            return;
        }
        if (job.releaseH > 0 && bar.startH < job.releaseH - timeToleranceH) {
            report(bar.item,
                   Text::tr("%1 starts %2 before its release on %3.")
                       .arg(nameOf(bar.item), formatDuration(job.releaseH - bar.startH),
                            site_.calendar.describe(job.releaseH)),
                   Interval{bar.startH, job.releaseH}, {index});
        }
        for (const int other : job.after) {
            tooEarly(complete_[other], Text::tr("%1 starts %2 %3 too early: it comes after %4, which is ready on %5."),
                     nameOf(other));
        }
    }

    void followMachines() {
        std::vector<int> byStart(bars_.size());
        std::iota(byStart.begin(), byStart.end(), 0);
        std::ranges::stable_sort(byStart, {}, [&](int bar) { return bars_[bar].startH; });
        std::vector<Ready> free(site_.machines.size());
        for (const int index : byStart) {
            const Bar& bar = bars_[index];
            const Machine& machine = site_.machines[bar.machine];
            before_[index] = free[bar.machine];
            free[bar.machine] = {bar.endH, index};
            if (!model_.noIdle()) {
                continue;
            }
            const double couldStartH = firstUpFor(machine, before_[index].timeH, bar.lengthH());
            if (bar.startH > couldStartH + timeToleranceH) {
                result_.violations.push_back({Section::Rolls,
                                              machine.id,
                                              Text::tr("%1 waits %2 for %3 from %4, but machines may not wait.")
                                                  .arg(machine.name, formatDuration(bar.startH - couldStartH),
                                                       nameOf(bar.item), site_.calendar.describe(couldStartH)),
                                              Interval{couldStartH, bar.startH},
                                              {index}});
            }
        }
    }

    /// Goes back from the last bar for as long as a bar starts the moment its roll and its machine let it.
    void traceChain(int last) {
        std::vector<bool> seen(bars_.size());
        for (std::optional<int> index = last; index && !seen[*index];) {
            seen[*index] = true;
            result_.criticalBars.push_back(*index);
            const Bar& bar = bars_[*index];
            const Ready& holdsUp = before_[*index].timeH > ready_[*index].timeH ? before_[*index] : ready_[*index];
            if (firstUpFor(site_.machines[bar.machine], holdsUp.timeH, bar.lengthH()) < bar.startH - timeToleranceH) {
                break;
            }
            index = holdsUp.bar;
        }
        std::ranges::reverse(result_.criticalBars);
    }

    const RollsModel& model_;
    const Site& site_;
    std::span<const Bar> bars_;
    SectionEvaluation result_;
    RuleChecker checker_;
    std::vector<Ready> ready_;    ///< per bar: of its roll
    std::vector<Ready> before_;   ///< per bar: of its machine
    std::vector<Ready> complete_; ///< per job
};

} // namespace

SectionEvaluation evaluateRolls(const RollsModel& model, const Site& site, std::span<const Bar> bars) {
    return RollsJudge(model, site, bars).judge();
}

} // namespace millplan::rolls
