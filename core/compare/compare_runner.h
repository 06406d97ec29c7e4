#pragma once

#include "compare/comparison.h"
#include "compare/replan_job.h"

#include <list>

namespace millplan {

/// Plans a project again for each of its tariffs, on workers side by side and within one time limit.
///
/// Only campaigns and tasks heed prices. The other sections keep their plan if it is valid and are otherwise planned
/// once for all tariffs, so that chance in their searches cannot pass for a difference between tariffs.
class CompareRunner : public QObject {
    Q_OBJECT
public:
    using QObject::QObject;

    /// Compares this sound project, whose schedule is given. Searches for the same work under the same prices are
    /// kept, running or finished, so after a change to one tariff only its row is planned again.
    void compare(const Value& project, const Schedule& schedule, const SolveOptions& options);
    /// Ends the searches with their best plans so far.
    void stop();
    /// Kills the searches under way. The next `compare` starts them anew.
    void abandon();
    /// The same, and drops the finished ones too.
    void forget();

    bool isRunning() const;
    /// The share of the time limit that has passed, 0 to 1.
    double progress() const;
    /// Nothing before the first `compare`.
    const std::optional<Comparison>& comparison() const { return comparison_; }
    /// The compared project with this row's tariff active and its re-planned bars; nothing if it has none.
    std::optional<Value> adopted(int row) const;

signals:
    /// The comparison has changed. It may be emitted from within `compare`.
    void changed();

private:
    /// The search under one set of prices, which several tariffs may share.
    struct Search {
        Value prices;
        TariffRow::State state = TariffRow::State::Waiting;
        std::unique_ptr<ReplanJob> job{};
        ReplanJob::Result result{};
        std::optional<PricedPlan> priced{};
    };

    void takeWork(const Value& project, const Schedule& schedule);
    const Search& searchOf(int row) const;
    int rowOf(const Search& search) const;
    void startJob(Search& search, int tariff, const Bars& bars, std::vector<Section> sections, double seconds,
                  int threads);
    void take(Search& search, ReplanJob::Result result, bool running);
    void startWaiting();
    /// Whether the plan as it stands is cheaper under this row's tariff than what the search found.
    bool presentPlanIsBetter(int row) const;
    void publish();

    Value project_;
    Plan plan_;
    SolveOptions options_;
    QDeadlineTimer deadline_;
    std::optional<Comparison> comparison_;

    Value work_;                     ///< the project without its tariffs and plan
    Bars kept_;                      ///< pins, and the valid plans of sections that ignore prices
    std::vector<Section> unplanned_; ///< sections that ignore prices and have no valid plan
    Search shared_;                  ///< plans those; its bars are what every tariff starts from
    std::list<Search> searches_;
};

} // namespace millplan
