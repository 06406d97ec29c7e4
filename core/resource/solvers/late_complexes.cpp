#include "resource/solvers/late_complexes.h"

#include "plant/text.h"
#include "resource/solvers/appraisal.h"
#include "resource/solvers/operator_plan.h"

namespace millplan::resource {
namespace {

constexpr double farBeyondH = 100 * 8766; ///< a century after the calendar's end stands for never

double minuteAfter(double hours) {
    return std::ceil(hours * 60 - 1e-6) / 60;
}

class LatenessFinder {
public:
    explicit LatenessFinder(const SolveRequest& request)
        : request_(request), model_(static_cast<const ResourceModel&>(request.model)), calendar_(request.site.calendar),
          terms_(termsOf(model_, request.site)) {
        terms_.horizonH += farBeyondH;
        for (int complex = 0; complex < sizeOf(terms_.dueH); ++complex) {
            if (terms_.dueH[complex] < unlimited) {
                byDue_.push_back(complex);
            }
        }
        std::ranges::stable_sort(byDue_, {}, [this](int complex) { return terms_.dueH[complex]; });
    }

    SolveResult explain() {
        constexpr int mostNamed = 10;
        int met = 0; // so many of the complexes, by due time, can be done in time
        while (sizeOf(result_.causes) < mostNamed && met < sizeOf(byDue_) && !hasPlan(first(sizeOf(byDue_)))) {
            for (int unmet = sizeOf(byDue_); unmet - met > 1;) {
                const int middle = (met + unmet) / 2;
                (hasPlan(first(middle)) ? met : unmet) = middle;
            }
            if (request_.control.shouldStop() || !postpone(met++)) {
                return result_;
            }
        }
        if (sizeOf(result_.causes) == mostNamed) {
            for (const int complex : std::span(byDue_).subspan(met)) {
                terms_.dueH[complex] = unlimited;
            }
        }
        planTheRest();
        return result_;
    }

private:
    Terms first(int count) const {
        Terms terms = terms_;
        terms.included.assign(terms.included.size(), false);
        for (const int complex : std::span(byDue_).first(count)) {
            terms.included[complex] = true;
        }
        return terms;
    }

    EarliestEnd earliest(const Terms& terms, const EndSearch& search = {}) const {
        return findEarliestEnd(makeSharing(model_, request_.pins, terms), request_.control, search);
    }
    bool hasPlan(const Terms& terms) const { return earliest(terms, {.gap = 1e9}).spells.has_value(); }

    /// Names the complex at this place with its earliest due time, and goes on with that. False if it has none.
    bool postpone(int place) {
        const int index = byDue_[place];
        const Complex& complex = model_.complexes()[index];
        Terms terms = first(place + 1);
        terms.dueH[index] = unlimited;
        const EarliestEnd end = earliest(terms);
        if (!end.spells) {
            if (end.boundH == unlimited) {
                reportShortSupply({complex.name}, complex.id);
            }
            return false;
        }
        double dueH = minuteAfter(end.endH);
        // A complex that was postponed before may be the one that ends last.
        const bool othersEndLater = std::ranges::any_of(std::span(byDue_).first(place),
                                                        [&](int other) { return terms.dueH[other] >= end.boundH; });
        for (double tooSoonH = complex.dueH; othersEndLater && !request_.control.shouldStop();) {
            terms.dueH[index] = minuteAfter((tooSoonH + dueH) / 2 - 0.5 / 60);
            if (terms.dueH[index] <= tooSoonH || terms.dueH[index] >= dueH) {
                break;
            }
            (hasPlan(terms) ? dueH : tooSoonH) = terms.dueH[index];
        }
        terms_.dueH[index] = dueH;

        QString message = Text::tr("%1 is due %2, which cannot be met. The earliest due time that can is %3, %4 later.")
                              .arg(complex.name, calendar_.describe(complex.dueH), calendar_.describe(dueH),
                                   formatDuration(dueH - complex.dueH));
        terms = first(0);
        terms.included[index] = true;
        terms.dueH[index] = dueH - 1.0 / 60;
        if (place > 0 && hasPlan(terms)) {
            message += ' ' + Text::tr("The complexes that are due before it need part of the supply.");
        }
        result_.causes.push_back({Section::Resource, complex.id, message, Interval{complex.dueH, dueH}});
        return true;
    }

    void reportShortSupply(const QStringList& names, const QString& id) {
        result_.causes.push_back({Section::Resource, id,
                                  Text::tr("The supply is never enough to finish %1. Add a supply step with a larger "
                                           "amount, or make the work smaller.")
                                      .arg(formatNames(names))});
    }

    void planTheRest() {
        const Sharing sharing = makeSharing(model_, request_.pins, terms_);
        const EarliestEnd end = findEarliestEnd(sharing, request_.control, {.notBeforeH = endOf(request_.pins)});
        if (end.boundH == unlimited) {
            QStringList all;
            QStringList hopeless;
            for (int job = 0; job < sizeOf(sharing.jobs); ++job) {
                all << model_.items()[sharing.jobs[job].item].name;
                if (endAlone(sharing, job) == unlimited) {
                    hopeless << all.back();
                }
            }
            reportShortSupply(hopeless.isEmpty() ? all : hopeless, {});
        }
        if (!end.spells) {
            return;
        }
        Bars bars = planForOperator(model_, request_.pins, terms_, sharing, end, request_.control);
        const double endH = calendar_.endH();
        if (end.boundH > endH) {
            const Item& last = model_.items()[std::ranges::max_element(bars, {}, &Bar::endH)->item];
            result_.causes.push_back({Section::Resource, last.id,
                                      Text::tr("The last operation, %1, cannot end before %2, which is %3 after the "
                                               "calendar ends. Give the calendar more periods, or raise the supply.")
                                          .arg(last.name, calendar_.describe(minuteAfter(end.endH)),
                                               formatDuration(minuteAfter(end.endH) - endH))});
        }
        std::erase_if(bars, [endH](const Bar& bar) { return !bar.pinned && bar.startH >= endH; });
        for (Bar& bar : bars) {
            bar.endH = bar.pinned ? bar.endH : std::min(bar.endH, endH);
        }
        result_.bars = std::move(bars);
    }

    const SolveRequest& request_;
    const ResourceModel& model_;
    const Calendar& calendar_;
    Terms terms_; ///< with the due times postponed so far
    std::vector<int> byDue_;
    SolveResult result_{.status = Status::Infeasible};
};

} // namespace

SolveResult explainLateness(const SolveRequest& request) {
    SolveResult result = LatenessFinder(request).explain();
    if (result.causes.empty()) {
        result.causes = {{Section::Resource,
                          {},
                          Text::tr("The operations cannot all be done by their due times. Allow more time to learn "
                                   "which one must move.")}};
    }
    return result;
}

} // namespace millplan::resource
