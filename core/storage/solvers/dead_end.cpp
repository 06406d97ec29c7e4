#include "storage/solvers/dead_end.h"

#include "plant/text.h"
#include "storage/solvers/shortest_path.h"

namespace millplan::storage {
namespace {

constexpr double mendStep = 0.01; ///< as fine as amounts are shown

class DeadEndFinder {
public:
    DeadEndFinder(const Problem& problem, const Choices& choices, const SolveControl& control)
        : problem_(problem), choices_(choices), product_(choices.product()),
          item_(problem.model.items()[choices.productIndex()]), band_(problem.band(choices.productIndex())),
          control_(control) {}

    std::optional<DeadEnd> find() const {
        int met = 0; // so many periods can be met, and `unmet` cannot
        for (int unmet = band_.periods; unmet - met > 1;) {
            const int middle = (met + unmet) / 2;
            (hasPlan({band_.min, band_.max, middle}) ? met : unmet) = middle;
        }
        if (control_.shouldStop()) {
            return std::nullopt;
        }
        Counts attempt = attemptUpTo(met);
        const Interval when{problem_.site.calendar.startOf(met), problem_.site.calendar.startOf(met + 1)};
        QStringList sentences{describeFailure(met, when)};
        if (takenByOthers(met)) {
            sentences << Text::tr("Other products take some of its machines.");
        }
        sentences << describeMends();
        return DeadEnd{std::move(attempt), {{Section::Storage, item_.id, sentences.join(' '), when}}};
    }

private:
    bool hasPlan(const Band& band) const {
        const LevelGraph graph(choices_, band);
        CostToGo table(graph, unreachable);
        return table.build(control_) && table.bound() < unreachable;
    }

    Counts attemptUpTo(int met) const {
        Counts counts =
            shortestPath(choices_, {band_.min, band_.max, met}, control_, {.gap = 1}).counts.value_or(Counts());
        double level = product_.initial;
        for (int period = 0; period < band_.periods; ++period) {
            if (period == sizeOf(counts)) {
                const auto rank = [&](int count) {
                    const double gain = choices_.gain(period, count);
                    return std::pair(breachOf(product_, level + gain), std::abs(gain));
                };
                counts.push_back(choices_.least(period));
                for (int count = counts.back() + 1; count <= choices_.most(period); ++count) {
                    counts.back() = rank(count) < rank(counts.back()) ? count : counts.back();
                }
            }
            level += choices_.gain(period, counts[period]);
        }
        return counts;
    }

    bool takenByOthers(int last) const {
        for (int period = 0; period <= last; ++period) {
            const auto isUp = [period](const Feeder& feeder) { return feeder.use[period] == Use::Free; };
            if (std::ranges::count_if(product_.feeders, isUp) > choices_.most(period)) {
                return true;
            }
        }
        return false;
    }

    QString describeFailure(int period, Interval when) const {
        const QString time = problem_.site.calendar.describe(when.fromH, when.toH);
        const QString outflow = product_.describe(product_.outflow[period]);
        const double mostGain = choices_.gain(period, choices_.most(period));
        const double leastGain = choices_.gain(period, choices_.least(period));
        if (period == 0 ? product_.initial + mostGain < product_.min : mostGain < 0) {
            return Text::tr("%1 cannot be kept above its minimum of %2 during %3: the outflow is %4, and all free "
                            "machines together make %5.")
                .arg(item_.name, product_.describe(product_.min), time, outflow,
                     product_.describe(choices_.output(period, choices_.most(period))));
        }
        if (period == 0 ? product_.initial + leastGain > product_.max : leastGain > 0) {
            return Text::tr("%1 cannot be kept below its maximum of %2 during %3: the outflow is %4, and the "
                            "machines that must run make %5.")
                .arg(item_.name, product_.describe(product_.max), time, outflow,
                     product_.describe(choices_.output(period, choices_.least(period))));
        }
        return Text::tr("%1 cannot be kept between %2 and %3 during %4: with any number of machines the level "
                        "steps over that range.")
            .arg(item_.name, product_.describe(product_.min), product_.describe(product_.max), time);
    }

    /// The least change up to `most`, in whole steps, with which `bandWith` has a plan for the whole horizon.
    /// What it gives has been tried.
    std::optional<double> leastChange(double most, const std::function<Band(double)>& bandWith) const {
        const double mostSteps = std::min(std::floor(most / mendStep), 1e15);
        double tooFew = 0;
        double enough = std::min(mostSteps, 1 / mendStep);
        while (enough > tooFew && !hasPlan(bandWith(enough * mendStep))) {
            tooFew = enough;
            enough = control_.shouldStop() ? tooFew : std::min(mostSteps, 4 * enough);
        }
        if (enough <= tooFew) {
            return std::nullopt;
        }
        while (enough - tooFew > 1 && !control_.shouldStop()) {
            const double middle = std::floor((tooFew + enough) / 2);
            (hasPlan(bandWith(middle * mendStep)) ? enough : tooFew) = middle;
        }
        return enough * mendStep;
    }

    QString describeMends() const {
        double reach = std::abs(product_.initial) + std::abs(product_.min) + std::abs(product_.max) + 1;
        for (int period = 0; period < band_.periods; ++period) {
            reach += std::abs(product_.outflow[period]) + choices_.output(period, choices_.most(period));
        }
        // Counted from round figures, so that the figures shown are the ones tried.
        const double min = std::floor(product_.min / mendStep + 1e-6) * mendStep;
        const double max = std::ceil(product_.max / mendStep - 1e-6) * mendStep;
        const double slack = std::min(product_.min - band_.min, band_.max - product_.max) / 2;
        QStringList mends;
        if (const auto change = leastChange(min < 0 ? reach : min + mendStep / 2, [&](double by) {
                return Band{min - by - slack, band_.max, band_.periods};
            })) {
            mends << Text::tr("It has a plan with a minimum of %1.").arg(product_.describe(min - *change));
        }
        if (const auto change = leastChange(reach, [&](double by) {
                return Band{band_.min, max + by + slack, band_.periods};
            })) {
            mends << Text::tr("It has a plan with a maximum of %1.").arg(product_.describe(max + *change));
        }
        if (const auto output = leastChange(reach, [&](double by) {
                return Band{band_.min, band_.max, band_.periods, by};
            })) {
            mends << Text::tr("It has a plan with one more machine that makes up to %1 a period.")
                         .arg(product_.describe(*output));
        }
        return mends.isEmpty() ? Text::tr("Widen both bounds, add machines or change the outflow.") : mends.join(' ');
    }

    const Problem& problem_;
    const Choices& choices_;
    const Product& product_;
    const Item& item_;
    Band band_;
    const SolveControl& control_;
};

} // namespace

std::optional<DeadEnd> explainDeadEnd(const Problem& problem, const Choices& choices, const SolveControl& control) {
    return DeadEndFinder(problem, choices, control).find();
}

} // namespace millplan::storage
