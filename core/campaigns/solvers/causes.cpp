#include "campaigns/solvers/causes.h"

#include "campaigns/solvers/flow_limits.h"
#include "plant/text.h"

#include <algorithm>

namespace millplan::campaigns {
namespace {

/// A cause in the period that ends at `border`.
Violation causeAt(const Calendar& calendar, int border, const QString& item, const QString& message) {
    return {Section::Campaigns, item, message, Interval{calendar.startOf(border - 1), calendar.startOf(border)}};
}

void sortCausesByTime(std::vector<Violation>& causes) {
    std::ranges::stable_sort(causes, {}, [](const Violation& cause) { return cause.when->fromH; });
}

/// `distances` holds, for each border, how far outside its bound the store must be; positive somewhere.
Violation hopelessStore(const SolveRequest& request, const Store& store, const std::vector<double>& distances,
                        bool runsOut) {
    const Calendar& calendar = request.site.calendar;
    const Material& material = modelOf(request).materials()[store.origin];
    const auto first = std::ranges::find_if(distances, [](double distance) { return distance > 0; });
    const auto worst = std::ranges::max_element(distances);
    const int border = static_cast<int>(first - distances.begin());
    QString message =
        (runsOut ? Text::tr("%1 runs out by %2: it is %3 short of its minimum, even if all that can make it does.")
                 : Text::tr("%1 overflows by %2: it is %3 over its maximum, even if all that can use it does."))
            .arg(material.name, calendar.describe(calendar.startOf(border)), material.describe(*first));
    if (worst != first) {
        message += ' ' + Text::tr("By %1 that grows to %2.")
                             .arg(calendar.describe(calendar.startOf(static_cast<int>(worst - distances.begin()))),
                                  material.describe(*worst));
    }
    return causeAt(calendar, border, material.id, message);
}

} // namespace

std::vector<Violation> faultsOfPins(const SolveRequest& request) {
    const Calendar& calendar = request.site.calendar;
    std::vector<Violation> faults = request.model.evaluate(request.site, request.pins).violations;
    std::erase_if(faults, [](const Violation& fault) { return fault.bars.empty(); });
    for (Violation& fault : faults) {
        fault.message = Text::tr("A pinned campaign breaks a rule. %1").arg(fault.message);
        fault.bars.clear();
    }
    std::vector<double> loadKw = request.otherLoadKw;
    for (const Bar& pin : request.pins) {
        addPower(loadKw, calendar.periodH(), pin.startH, pin.endH, request.model.powerKw(pin));
    }
    for (int period = 0; period < calendar.periods(); ++period) {
        const double limit = request.site.maxKw[period];
        if (exceeds(loadKw[period], limit) && !exceeds(request.otherLoadKw[period], limit)) {
            faults.push_back(causeAt(calendar, period + 1, {},
                                     Text::tr("With the pinned campaigns the site draws %1 kW at %2, above its limit "
                                              "of %3 kW.")
                                         .arg(formatNumber(loadKw[period]), calendar.describe(calendar.startOf(period)),
                                              formatNumber(limit))));
            break;
        }
    }
    return faults;
}

std::vector<Violation> hopelessStores(const SolveRequest& request, const Problem& problem) {
    std::vector<Violation> causes;
    for (const Store& store : problem.stores) {
        std::vector<double> shortfalls = store.low;
        std::vector<double> overflows(store.high.size());
        std::ranges::transform(store.high, overflows.begin(), std::negate<>());
        for (const Store::User& user : store.users) {
            const std::vector<int> most = limitsOfCalendar(problem, user.recipe).most;
            std::vector<double>& eased = user.perPeriod > 0 ? shortfalls : overflows;
            for (int border = 1; border <= problem.periods; ++border) {
                eased[border] -= std::abs(user.perPeriod) * most[border];
            }
        }
        if (std::ranges::max(shortfalls) > 0) {
            causes.push_back(hopelessStore(request, store, shortfalls, true));
        }
        if (std::ranges::max(overflows) > 0) {
            causes.push_back(hopelessStore(request, store, overflows, false));
        }
    }
    sortCausesByTime(causes);
    return causes;
}

std::vector<Violation> breachesOf(const SolveRequest& request, const Bars& attempt, bool provenImpossible) {
    const Calendar& calendar = request.site.calendar;
    const std::vector<LevelTrace> traces = request.model.evaluate(request.site, attempt).levels;
    std::vector<Violation> causes;
    for (int index = 0; index < sizeOf(traces); ++index) {
        const LevelTrace& trace = traces[index];
        const auto first = std::find_if(trace.levels.begin() + 1, trace.levels.end(), [&](double level) {
            return exceeds(level, trace.max) || exceeds(-level, -trace.min);
        });
        if (first == trace.levels.end()) {
            continue;
        }
        const int border = static_cast<int>(first - trace.levels.begin());
        const QString amount =
            modelOf(request).materials()[index].describe(std::max(trace.min - *first, *first - trace.max));
        const QString text = *first < trace.min ? Text::tr("In the best attempt, %1 is %2 short of its minimum at %3.")
                                                : Text::tr("In the best attempt, %1 is %2 over its maximum at %3.");
        causes.push_back(causeAt(calendar, border, trace.id,
                                 text.arg(trace.name, amount, calendar.describe(calendar.startOf(border)))));
    }
    sortCausesByTime(causes);
    if (!causes.empty()) {
        causes.front().message.prepend((provenImpossible
                                            ? Text::tr("No plan can keep every store within its bounds.")
                                            : Text::tr("No plan was found that keeps every store within its bounds.")) +
                                       ' ');
    }
    return causes;
}

std::vector<Violation> unusableRecipes(const SolveRequest& request, const Problem& problem,
                                       const std::vector<Violation>& causes) {
    const CampaignsModel& model = modelOf(request);
    const auto isNamed = [&](const Stream& stream) {
        return std::ranges::find(causes, model.materials()[stream.material].id, &Violation::item) != causes.end();
    };
    std::vector<Violation> unusable;
    for (int index = 0; index < sizeOf(problem.recipes); ++index) {
        const Recipe& recipe = model.recipes()[index];
        const Item& item = model.items()[index];
        if (recipe.maxBatch && recipe.leastFlow > recipe.mostFlow && recipe.leastFlow <= problem.periods &&
            std::ranges::any_of(recipe.streams, isNamed)) {
            unusable.push_back({Section::Campaigns, item.id,
                                Text::tr("%1 makes %2 in a period, and no whole number of periods gives a batch "
                                         "between %3 and %4. Widen these limits or shorten the periods.")
                                    .arg(item.name, recipe.describe(recipe.batchPerPeriod),
                                         recipe.describe(recipe.minBatch), recipe.describe(*recipe.maxBatch))});
        }
    }
    return unusable;
}

Violation powerObstacle(const SolveRequest& request, const Problem& problem) {
    const Calendar& calendar = request.site.calendar;
    const int period = static_cast<int>(std::ranges::min_element(problem.roomKw) - problem.roomKw.begin());
    return causeAt(calendar, period + 1, {},
                   Text::tr("The site's power limit is the obstacle: without it the campaigns have a valid plan. At "
                            "%1 the limit is %2 kW, and the base load and other work already draw %3 kW.")
                       .arg(calendar.describe(calendar.startOf(period)), formatNumber(request.site.maxKw[period]),
                            formatNumber(request.otherLoadKw[period])));
}

} // namespace millplan::campaigns
