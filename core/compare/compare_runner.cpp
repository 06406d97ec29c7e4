#include "compare/compare_runner.h"

#include <QThread>

#include <algorithm>
#include <map>
#include <tuple>

namespace millplan {
namespace {

using RowState = TariffRow::State;

/// In the order in which "plan all" takes them.
constexpr std::array priceBlindSections{Section::Rolls, Section::Storage, Section::Resource};
constexpr std::array priceLedSections{Section::Campaigns, Section::Tasks};

Value without(Value object, std::initializer_list<const char*> keys) {
    for (const char* key : keys) {
        object = object.with({key}, {});
    }
    return object;
}

Value pricesOf(const Value& project, int tariff) {
    return without(project["tariffs"][tariff], {"id", "name", "note"});
}

auto identityOf(const Bar& bar) {
    return std::tuple(bar.section, bar.machine, bar.startH, bar.endH, bar.item, bar.step, bar.amount, bar.pinned);
}

/// In a fixed order and free of any file, so that equal plans compare equal.
Bars canonical(Bars bars) {
    for (Bar& bar : bars) {
        bar.stored.reset();
    }
    std::ranges::sort(bars, {}, identityOf);
    return bars;
}

PerSection<bool> sectionsOf(const Plant& plant) {
    PerSection<bool> present;
    for (const Section section : plant.sections()) {
        present[section] = true;
    }
    return present;
}

bool isOpen(RowState state) {
    return state == RowState::Waiting || state == RowState::Searching;
}

} // namespace

void CompareRunner::takeWork(const Value& project, const Schedule& schedule) {
    std::vector<Section> unplanned;
    PerSection<bool> keepsPlan;
    for (const Section section : priceBlindSections) {
        const std::vector<Violation>& violations = schedule.evaluation.violations;
        keepsPlan[section] =
            schedule.plan.covers(section) &&
            std::ranges::find(violations, std::optional(section), &Violation::section) == violations.end();
        if (schedule.plant->has(section) && !keepsPlan[section]) {
            unplanned.push_back(section);
        }
    }
    Bars kept = canonical(schedule.plan.bars);
    std::erase_if(kept, [&](const Bar& bar) { return !bar.pinned && !keepsPlan[bar.section]; });
    const Value work =
        without(project, {"tariffs", "active_tariff", "plan", "name", "note", "baselines", "shown_baseline"});
    // Adopting a row makes the shared search's bars the project's own, which is still the same work.
    const bool sameBars = (kept == kept_ && unplanned == unplanned_) ||
                          (unplanned.empty() && shared_.state == RowState::Done && kept == shared_.result.bars);
    if (work != work_ || !sameBars) {
        forget();
    }
    work_ = work;
    kept_ = std::move(kept);
    unplanned_ = std::move(unplanned);
}

void CompareRunner::compare(const Value& project, const Schedule& schedule, const SolveOptions& options) {
    takeWork(project, schedule);
    project_ = project;
    plan_ = schedule.plan;
    options_ = options;
    comparison_ = compareAsPlanned(schedule);

    std::list<Search> wanted;
    for (int row = 0; row < sizeOf(comparison_->rows); ++row) {
        const Value prices = pricesOf(project, row);
        if (const auto known = std::ranges::find(searches_, prices, &Search::prices); known != searches_.end()) {
            wanted.splice(wanted.end(), searches_, known);
        } else if (std::ranges::find(wanted, prices, &Search::prices) == wanted.end()) {
            wanted.push_back({prices});
        }
    }
    searches_ = std::move(wanted);
    if (std::ranges::find(searches_, RowState::Waiting, &Search::state) != searches_.end()) {
        deadline_ = QDeadlineTimer(static_cast<qint64>(1000 * options.timeLimitS), Qt::PreciseTimer);
    }
    startWaiting();
    publish();
}

const CompareRunner::Search& CompareRunner::searchOf(int row) const {
    return *std::ranges::find(searches_, pricesOf(project_, row), &Search::prices);
}

int CompareRunner::rowOf(const Search& search) const {
    int row = 0;
    while (pricesOf(project_, row) != search.prices) {
        ++row;
    }
    return row;
}

void CompareRunner::startJob(Search& search, int tariff, const Bars& bars, std::vector<Section> sections,
                             double seconds, int threads) {
    if (sections.empty()) {
        take(search, {.bars = bars}, false);
        return;
    }
    const Plant& plant = *comparison_->plant;
    const Value project =
        withBars(project_.with({"plan"}, {}), plant, bars).with({"active_tariff"}, plant.site.tariffs[tariff].id);
    SolveOptions options = options_;
    options.timeLimitS = seconds;
    options.threads = threads;
    search.state = RowState::Searching;
    search.job = std::make_unique<ReplanJob>(project, underTariff(plant, tariff), std::move(sections), options);
    connect(search.job.get(), &ReplanJob::changed, this, [this, &search] {
        take(search, search.job->result(), search.job->isRunning());
        if (!search.job->isRunning()) {
            search.job.release()->deleteLater();
            startWaiting();
        }
        publish();
    });
}

void CompareRunner::take(Search& search, ReplanJob::Result result, bool running) {
    search.priced.reset();
    if (result.bars) {
        result.bars = canonical(std::move(*result.bars));
    }
    if (result.bars && &search != &shared_) {
        const Plant plant = underTariff(*comparison_->plant, rowOf(search));
        const Evaluation evaluation = evaluate(plant, {*result.bars, sectionsOf(plant)});
        if (evaluation.violations.empty()) {
            search.priced = pricePlan(plant, evaluation);
            search.priced->gap = result.gap;
        } else {
            // No search answers for it: the base load, or sections that ignore power, break the site's limit.
            result = {.problem = evaluation.violations.front().message, .impossible = true};
        }
    }
    const RowState failure = result.impossible ? RowState::Impossible : RowState::NoPlan;
    search.state = running ? RowState::Searching : result.bars ? RowState::Done : failure;
    search.result = std::move(result);
}

void CompareRunner::startWaiting() {
    const auto secondsLeft = [this] { return static_cast<double>(deadline_.remainingTime()) / 1000; };
    const int cores = options_.threads > 0 ? options_.threads : std::max(1, QThread::idealThreadCount());
    std::vector<Section> led;
    std::ranges::copy_if(priceLedSections, std::back_inserter(led),
                         [this](Section section) { return comparison_->plant->has(section); });
    int waiting = static_cast<int>(std::ranges::count(searches_, RowState::Waiting, &Search::state));
    if (waiting > 0 && shared_.state == RowState::Waiting) {
        startJob(shared_, comparison_->active(), kept_, unplanned_, secondsLeft() * (led.empty() ? 1 : 0.3), cores);
    }
    if (isOpen(shared_.state)) {
        return;
    }
    // More workers than cores, so that every row soon shows something, but not so many that memory runs out.
    const int mostWorkers = std::max(4, 2 * cores);
    int running = static_cast<int>(std::ranges::count(searches_, RowState::Searching, &Search::state));
    const int threads = std::max(1, cores / std::max(1, waiting + running));
    const int rounds = (waiting + mostWorkers - 1) / mostWorkers;
    for (Search& search : searches_) {
        if (search.state != RowState::Waiting) {
            continue;
        }
        if (!shared_.result.bars) {
            take(search, shared_.result, false);
        } else if (running < mostWorkers) {
            startJob(search, rowOf(search), *shared_.result.bars, led, secondsLeft() / rounds, threads);
            running += search.job ? 1 : 0;
        }
    }
}

void CompareRunner::stop() {
    for (Search& search : searches_) {
        if (search.job) {
            search.job->stop();
        } else if (search.state == RowState::Waiting) {
            take(search, {.problem = tr("Stopped before its turn came.")}, false);
        }
    }
    if (shared_.job) {
        shared_ = {};
    }
    publish();
}

void CompareRunner::abandon() {
    if (shared_.job) {
        shared_ = {};
    }
    for (Search& search : searches_) {
        if (search.job) {
            search = {search.prices};
        }
    }
}

void CompareRunner::forget() {
    shared_ = {};
    for (Search& search : searches_) {
        search = {search.prices};
    }
}

bool CompareRunner::isRunning() const {
    return shared_.job || std::ranges::any_of(searches_, [](const Search& search) { return search.job != nullptr; });
}

double CompareRunner::progress() const {
    const double secondsLeft = static_cast<double>(deadline_.remainingTime()) / 1000;
    return isRunning() ? std::clamp(1 - secondsLeft / options_.timeLimitS, 0.0, 1.0) : 1;
}

bool CompareRunner::presentPlanIsBetter(int row) const {
    const std::optional<PricedPlan>& found = searchOf(row).priced;
    return found && comparison_->planIsValid &&
           exceeds(found->horizon.total(), comparison_->rows[row].asPlanned->horizon.total());
}

void CompareRunner::publish() {
    for (int index = 0; comparison_ && index < sizeOf(comparison_->rows); ++index) {
        const Search& search = searchOf(index);
        TariffRow& row = comparison_->rows[index];
        row.state = search.state;
        row.problem = search.result.problem;
        row.replanned = search.priced;
        if (presentPlanIsBetter(index)) {
            const double gained = search.priced->horizon.total() - row.asPlanned->horizon.total();
            row.replanned = row.asPlanned;
            row.replanned->gap = std::max(0.0, search.priced->gap - gained);
            row.replanned->overlooksPeakCharges = search.priced->overlooksPeakCharges;
        }
    }
    emit changed();
}

std::optional<Value> CompareRunner::adopted(int row) const {
    if (!searchOf(row).priced) {
        return std::nullopt;
    }
    const Plant& plant = *comparison_->plant;
    const Value project = project_.with({"active_tariff"}, comparison_->rows[row].id);
    if (presentPlanIsBetter(row)) {
        return project;
    }
    // Bars that stay keep their entries in the file, with any keys that other programs put there.
    std::map<decltype(identityOf(Bar{})), std::optional<int>> stored;
    for (const Bar& bar : plan_.bars) {
        stored.emplace(identityOf(bar), bar.stored);
    }
    Bars bars = *searchOf(row).result.bars;
    for (Bar& bar : bars) {
        bar.stored = stored[identityOf(bar)];
    }
    return withBars(project, plant, bars, sectionsOf(plant));
}

} // namespace millplan
