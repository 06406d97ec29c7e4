#include "rolls/solvers/auto_search.h"

#include "rolls/solvers/flow_search.h"
#include "rolls/solvers/list_plan.h"
#include "rolls/solvers/multistage.h"
#include "rolls/solvers/no_idle_search.h"
#include "rolls/solvers/population.h"
#include "rolls/solvers/prover.h"
#include "rolls/solvers/sequence_annealing.h"
#include "rolls/solvers/stage_sweeps.h"
#include "rolls/solvers/tabu_search.h"

#include <deque>

namespace millplan::rolls {
namespace {

/// One thread's searches, each with a share of its time.
class Searcher {
public:
    Searcher(Board& board, Population& population, const SolveOptions& options, const SolveControl& control, int thread)
        : board_(board), population_(population), shop_(board.shop()), control_(control), thread_(thread),
          threads_(std::max(1, options.threads)), allowance_(control, options.iterationLimit, board),
          random_(options.seed * 1000 + thread), tabu_(board, allowance_, random_), prover_(board, allowance_) {}

    void run(const Timetable& start) {
        if (thread_ == 0) {
            boundByLoads(board_, control_);
        }
        if (shop_.noIdle) {
            addNoIdleTurn(start);
        } else {
            opening_ = tabu_.improve(start, std::min(20 * shop_.size(), 2000));
            tabuBest_ = opening_->score;
            addWaitingTurns(start);
        }
        if (thread_ == 0) {
            const double share = (shop_.size() <= 80 ? 0.35 : 0.03) * threads_;
            turns_.push_back({[this, share] {
                prover_.run();
                return share;
            }});
        }
        // Past the pinned jobs' slack the plan is optimal, and the searches above have seen to the other jobs.
        while (!allowance_.isOver() && !board_.reachesPinnedSlack()) {
            Turn& turn = *std::ranges::min_element(turns_, {}, [](const Turn& each) { return each.spent; });
            const double before = allowance_.progress();
            allowance_.spend(1);
            const double share = turn.take();
            turn.spent += (allowance_.progress() - before + 1e-9) / share;
        }
    }

private:
    struct Turn {
        std::function<double()> take; ///< gives the share that it deserves; the main search has 1
        double spent = 0;             ///< over its share
    };

    void addNoIdleTurn(const Timetable& start) {
        noIdle_.emplace(start, board_, allowance_, random_);
        turns_.push_back({[this, moves = std::min(100 * shop_.size(), 1'000'000)]() mutable {
            noIdle_->anneal(moves);
            moves = std::min(moves + moves / 2, 20'000'000);
            return 1.0;
        }});
    }

    void addWaitingTurns(const Timetable& start) {
        if (std::optional<FlowLine> line = FlowLine::of(shop_, false)) {
            flow_.emplace(std::move(*line), board_, allowance_, random_);
            if (StageSweeps::suits(flow_->line())) {
                sweeps_.emplace(flow_->line(), board_, allowance_, random_);
            }
            turns_.push_back({[this] { return orderJobs(); }});
        }
        turns_.push_back({[this] { return evolve(); }});
        if (SequenceAnnealing::suits(shop_)) {
            sequences_.emplace(board_, allowance_, random_);
            turns_.push_back({[this, from = start]() mutable { return annealSequences(from); }});
        }
        if (thread_ == threads_ - 1) {
            beams_.emplace(board_, allowance_);
            turns_.push_back({[this] { return runBeam(); }});
        }
    }

    /// Where machines stop every night, a move's estimate is poor, and building plans forwards in time does far better.
    double runBeam() {
        if (!beams_->canGoOn()) {
            return 1e-12;
        }
        if (const std::optional<Timetable> found = beams_->runBeam()) {
            Timetable improved = tabu_.improve(*found, 500);
            beamBest_ = improved.score;
            population_.add(std::move(improved), allowance_.progress());
        }
        return beamBest_.value() > noSlack && beamBest_.value() >= board_.value() ? 2 : 0.04 * threads_;
    }

    /// Whichever of this and the tabu search does better by itself gets most of the time.
    double orderJobs() {
        const double before = allowance_.progress();
        Timetable found = flow_->anneal({flowTimings_, std::lerp(before, 1, sweeps_ ? 0.55 : 0.97)});
        if (sweeps_) {
            found = sweeps_->anneal(found, {flowTimings_, std::lerp(before, 1, 0.97)});
        }
        found = tabu_.improve(found, 500);
        flowBest_ = found.score.beats(flowBest_) ? found.score : flowBest_;
        const bool leads = flowBest_.beats(tabuBest_);
        flowTimings_ = nextCooling(flowTimings_, before, leads);
        return leads ? 20 : 0.15;
    }

    /// Goes on from its own best plan, so that it is seen whether it leads by itself.
    double annealSequences(Timetable& own) {
        const double before = allowance_.progress();
        own = sequences_->anneal(own, {sequenceSweeps_, std::lerp(before, 1, 0.97)});
        const bool leads = !tabuBest_.beats(own.score) && !flowBest_.beats(own.score);
        sequenceSweeps_ = nextCooling(sequenceSweeps_, before, leads && own.score.beats(tabuBest_));
        tabu_.improve(own, 500);
        return leads ? 5 : 1;
    }

    /// The steps of the cooling after one that began at `began`. If it leads and would leave too little for a still
    /// longer one, it goes on to the end instead.
    std::int64_t nextCooling(std::int64_t steps, double began, bool leads) const {
        constexpr int growth = 4;
        const bool isLast = leads && 3 * growth * (allowance_.progress() - began) > 1 - allowance_.progress();
        return isLast ? never : std::min(steps, never / growth) * growth;
    }

    double evolve() {
        std::optional<Timetable> start = population_.breed(random_);
        if (!start) {
            start = opening_ ? std::exchange(opening_, std::nullopt) : randomPlan(shop_, board_.goal(), random_);
        }
        const int patience = std::min(50 * shop_.size(), 5000);
        Timetable found = tabu_.improve(*start, patience);
        tabuBest_ = found.score.beats(tabuBest_) ? found.score : tabuBest_;
        population_.add(std::move(found), allowance_.progress());
        return 1;
    }

    Board& board_;
    Population& population_;
    const Shop& shop_;
    const SolveControl& control_;
    int thread_;
    int threads_;
    Allowance allowance_;
    Random random_;
    TabuSearch tabu_;
    Prover prover_;
    std::optional<FlowSearch> flow_;
    std::optional<StageSweeps> sweeps_;
    std::optional<SequenceAnnealing> sequences_;
    std::optional<Multistage> beams_;
    std::optional<NoIdleSearch> noIdle_;
    std::vector<Turn> turns_;
    std::optional<Timetable> opening_; ///< until it has founded the population
    Score tabuBest_;
    Score flowBest_;
    Score beamBest_;
    std::int64_t flowTimings_ = 10'000;
    std::int64_t sequenceSweeps_ = 200;
};

} // namespace

void searchAutomatically(const PinnedShop& pinned, const Timetable& start, Board& board, const SolveOptions& options,
                         const SolveControl& control) {
    const int threads = std::max(1, options.threads);
    if (!options.iterationLimit) {
        Population population(pinned.shop());
        runOnThreads(threads, [&](int thread) { Searcher(board, population, options, control, thread).run(start); });
        return;
    }
    // To repeat exactly, the threads share nothing until they end.
    std::deque<Board> others;
    for (int thread = 1; thread < threads; ++thread) {
        others.emplace_back(pinned, nullptr).learnFrom(board);
    }
    runOnThreads(threads, [&](int thread) {
        Population population(pinned.shop());
        Searcher(thread == 0 ? board : others[thread - 1], population, options, control, thread).run(start);
    });
    for (const Board& other : others) {
        board.learnFrom(other);
    }
}

} // namespace millplan::rolls
