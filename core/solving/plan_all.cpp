#include "solving/plan_all.h"

#include "plant/evaluation.h"
#include "plant/text.h"
#include "solving/reporter.h"

#include <cmath>

namespace millplan {
namespace {

/// The sections in planning order, each with its weight in sharing out the time that is left.
/// Those that heed the power limit come last. Storage and resource are solved exactly and seldom use their share.
struct Turn {
    Section section;
    double weight;
};
constexpr std::array<Turn, sectionCount> turns{
    {{Section::Rolls, 2}, {Section::Storage, 2}, {Section::Resource, 2}, {Section::Campaigns, 2}, {Section::Tasks, 4}}};

bool hasPlan(Status status) {
    return status == Status::Optimal || status == Status::Feasible;
}

/// A section's bars as evaluation finds them.
struct Verdict {
    double objective = 0;
    std::vector<Violation> violations;
};

class SitePlanner {
public:
    SitePlanner(const Value& project, const Plant& plant, SolveOptions options, const SolveObserver& observer)
        : project_(project), plant_(plant), options_(std::move(options)), observer_(observer),
          plan_(readPlan(project["plan"], plant)) {
        if (options_.threads <= 0) {
            options_.threads = std::max(1, static_cast<int>(std::thread::hardware_concurrency()));
        }
        std::erase_if(plan_.bars, [this](const Bar& bar) { return isWanted(bar.section) && !bar.pinned; });
        plan_.strays.clear();
    }

    Outcome run(const std::stop_token& stop) {
        const SolveControl whole(options_.timeLimitS, stop);
        double weightLeft = 0;
        for (const Turn& turn : turns) {
            weightLeft += isWanted(turn.section) ? turn.weight : 0;
        }
        for (const Turn& turn : turns) {
            if (!isWanted(turn.section)) {
                continue;
            }
            solveSection(turn.section, whole.secondsLeft() * turn.weight / weightLeft, whole, stop);
            weightLeft -= turn.weight;
            if (weightLeft > 0 && observer_.plan) {
                observer_.plan(outcomeOf(plan_.bars, sections_, solved_));
            }
        }
        Outcome outcome = outcomeOf(plan_.bars, sections_, solved_);
        addRemainingViolations(outcome);
        return outcome;
    }

private:
    bool isWanted(Section section) const {
        return plant_.has(section) && options_.section.value_or(section) == section;
    }

    Bars barsOfOthers(Section section) const {
        Bars others = plan_.bars;
        std::erase_if(others, [section](const Bar& bar) { return bar.section == section; });
        return others;
    }

    Bars joined(Section section, const Bars& own) const {
        Bars all = barsOfOthers(section);
        all.insert(all.end(), own.begin(), own.end());
        return all;
    }

    /// `maxKw` is the limit that this section answers for.
    Verdict judge(Section section, const Bars& own, const std::vector<double>& maxKw) const {
        Plan plan{joined(section, own)};
        plan.solved[section] = true;
        Evaluation evaluation = evaluate(plant_, plan);
        Verdict verdict{evaluation.sections[section]->objective, {}};
        if (kindOf(section).keepsPowerLimit) {
            verdict.violations = checkPowerLimit(plant_.site.calendar, evaluation.powerKw, maxKw);
        }
        std::ranges::copy_if(evaluation.violations, std::back_inserter(verdict.violations),
                             [section](const Violation& violation) { return violation.section == section; });
        return verdict;
    }

    void solveSection(Section section, double seconds, const SolveControl& whole, const std::stop_token& stop) {
        const double beganS = whole.secondsUsed();
        std::vector<double> otherLoadKw = plant_.site.baseLoadKw;
        addPower(otherLoadKw, plant_, barsOfOthers(section));
        // Where others alone break the limit, that is reported, and this section plans to add nothing there.
        Site site = plant_.site;
        std::ranges::transform(site.maxKw, otherLoadKw, site.maxKw.begin(),
                               [](double a, double b) { return std::max(a, b); });

        SolveResult result;
        const Bars pins = plan_.barsOf(section);
        if (result.causes = checkMachines(plant_, pins); !result.causes.empty()) {
            result.status = Status::Infeasible;
            for (Violation& cause : result.causes) {
                cause.message = Text::tr("Pinned bars break a rule: %1 Move or unpin them.").arg(cause.message);
            }
        } else {
            std::optional<double> bestObjective;
            const auto report = [&](const std::optional<Bars>& bars, std::optional<double> bound) {
                if (bars) {
                    showIfValid(section, *bars, bound, site.maxKw, bestObjective);
                }
                if (observer_.progress) {
                    observer_.progress({section, bestObjective, bound, whole.secondsUsed()});
                }
            };
            Reporter reporter(observer_.plan || observer_.progress ? Reporter::Report(report) : nullptr);
            result = solverOf(section)({site, plant_.model(section), pins, otherLoadKw, options_,
                                        SolveControl(seconds, stop, reporter.listener())});
        }
        verify(section, site, result);
        if (!hasPlan(result.status)) {
            explain(section, otherLoadKw, result);
        } else if (kindOf(section).keepsPowerLimit &&
                   !checkPowerLimit(site.calendar, site.baseLoadKw, plant_.site.maxKw).empty()) {
            result.status = Status::Infeasible; // the base load alone is above the limit
        }
        if (result.bars) {
            plan_.bars = joined(section, *result.bars);
            solved_[section] = true;
        }
        sections_[section] = {result.status, result.bound, result.method.isEmpty() ? options_.method : result.method,
                              whole.secondsUsed() - beganS};
    }

    void showIfValid(Section section, const Bars& bars, std::optional<double> bound, const std::vector<double>& maxKw,
                     std::optional<double>& objective) const {
        const Verdict verdict = judge(section, bars, maxKw);
        if (!verdict.violations.empty()) {
            return;
        }
        objective = verdict.objective;
        if (observer_.plan) {
            auto sections = sections_;
            sections[section] = {Status::Feasible, bound, options_.method};
            PerSection<bool> solved = solved_;
            solved[section] = true;
            observer_.plan(outcomeOf(joined(section, bars), sections, solved));
        }
    }

    /// Holds the solver's claims to what evaluation finds.
    void verify(Section section, const Site& site, SolveResult& result) const {
        if (result.bound && !std::isfinite(*result.bound)) {
            result.bound.reset();
        }
        if (!hasPlan(result.status)) {
            // A best attempt may miss by less than the tolerances, and is then a plan.
            if (result.bars && judge(section, *result.bars, site.maxKw).violations.empty()) {
                result = {.status = Status::Feasible, .bars = std::move(result.bars), .method = result.method};
            }
            return;
        }
        result.bars = result.bars.value_or(Bars());
        const Verdict verdict = judge(section, *result.bars, site.maxKw);
        if (!verdict.violations.empty()) {
            result.status = Status::Unknown;
            result.causes = {
                {section, verdict.violations.front().item,
                 Text::tr("The solver's plan fails its check, which is a bug in Millplan; please report it "
                          "with this project. %1")
                     .arg(verdict.violations.front().message)}};
            return;
        }
        const bool meetsBound = result.bound && gapPercent(verdict.objective, *result.bound) <= 100 * relativeTolerance;
        result.status = meetsBound ? Status::Optimal : Status::Feasible;
    }

    void explain(Section section, const std::vector<double>& otherLoadKw, SolveResult& result) {
        if (result.causes.empty()) {
            result.causes.push_back(
                {section,
                 {},
                 Text::tr("No valid plan for \"%1\" was found in the time allowed. Allow more time.")
                     .arg(kindOf(section).title())});
        }
        double othersKw = 0;
        for (int period = 0; period < sizeOf(otherLoadKw); ++period) {
            if (std::isfinite(plant_.site.maxKw[period])) {
                othersKw = std::max(othersKw, otherLoadKw[period] - plant_.site.baseLoadKw[period]);
            }
        }
        if (kindOf(section).keepsPowerLimit && othersKw > 0) {
            result.causes.push_back(
                {section,
                 {},
                 Text::tr(
                     "This holds given the plans of the other sections, which take up to %1 kW of the site's limit.")
                     .arg(formatNumber(othersKw, 0))});
        }
        for (Violation& cause : result.causes) {
            cause.section = section;
            cause.bars.clear();
            causes_.push_back(std::move(cause));
        }
    }

    Outcome outcomeOf(const Bars& bars, const PerSection<std::optional<SectionOutcome>>& sections,
                      const PerSection<bool>& solved) const {
        // A section that has lost its old plan and has no new one is no longer planned.
        Value::List stillSolved = project_["plan"]["solved"].items();
        std::erase_if(stillSolved, [&](const Value& name) {
            const std::optional<Section> section = sectionNamed(name.text());
            return section && isWanted(*section) && !solved[*section];
        });
        const Value cleared = project_.with({"plan", "solved"}, Value::list(std::move(stillSolved)));
        return {withBars(cleared, plant_, bars, solved), sections, causes_};
    }

    /// What no single section answers for: the power limit, and pinned bars of things that do not exist.
    void addRemainingViolations(Outcome& outcome) const {
        std::vector<double> powerKw = plant_.site.baseLoadKw;
        addPower(powerKw, plant_, plan_.bars);
        if (outcome.causes.empty()) {
            outcome.causes = checkPowerLimit(plant_.site.calendar, powerKw, plant_.site.maxKw);
        }
        if (outcome.project["plan"]["bars"].size() > sizeOf(plan_.bars)) {
            for (const Violation& stray : readPlan(outcome.project["plan"], plant_).strays) {
                outcome.causes.push_back(stray);
            }
        }
    }

    const Value& project_;
    const Plant& plant_;
    SolveOptions options_;
    const SolveObserver& observer_;
    Plan plan_; ///< the pins of sections still to come, and the whole plans of the others
    PerSection<bool> solved_;
    PerSection<std::optional<SectionOutcome>> sections_;
    std::vector<Violation> causes_;
};

} // namespace

Outcome planAll(const Value& project, const Plant& plant, const SolveOptions& options, const std::stop_token& stop,
                const SolveObserver& observer) {
    return SitePlanner(project, plant, options, observer).run(stop);
}

} // namespace millplan
