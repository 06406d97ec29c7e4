#include "rolls/solvers/flow_line.h"
#include "rolls/solvers/list_plan.h"
#include "rolls/solvers/prover.h"
#include "rolls/solvers/sequence_annealing.h"
#include "rolls/solvers/stage_sweeps.h"
#include "rolls/solvers/tabu_search.h"
#include "tests/core/rolls/roll_shops.h"
#include "tests/core/rolls/solvers/roll_cases.h"
#include "tests/support/solving.h"

#include <QtTest>

using namespace millplan;
using namespace millplan::rolls;
using namespace millplan::testing;

class TestRollsSearches : public QObject {
    Q_OBJECT
private slots:
    void tabuMovesKeepEveryRuleAndImprove() {
        int improved = 0;
        for (int seed = 0; seed < 40; ++seed) {
            Random random(seed);
            const Case shop(tangledShop(random, 60, 5, false, 0.5).with({"calendar", "periods"}, 1000));
            const PinnedShop pinned(shop.model, shop.plant->site, {}, false);
            Board board(pinned, nullptr);
            const SolveControl control(60);
            Allowance allowance(control, 1500, board);
            const Timetable start = randomPlan(pinned.shop(), 0, random);
            board.offer(start);
            const Timetable found = TabuSearch(board, allowance, random).improve(start, 1000);
            const Bars bars = pinned.barsOf(found);
            QCOMPARE(messagesOf(shop.judge(bars).violations), QString());
            COMPARE_NEAR(shop.slackOf(bars), found.score.slack);
            improved += found.score.beats(start.score) ? 1 : 0;
        }
        QVERIFY(improved >= 10);
    }

    void theGraphAfterMovesIsTheGraphTimedAfresh() {
        Random random(3);
        const Case shop(tangledShop(random, 50, 4, false, 1));
        const PinnedShop pinned(shop.model, shop.plant->site, {}, false);
        SequenceGraph graph(pinned.shop());
        SequenceGraph afresh(pinned.shop());
        graph.load(firstPlan(pinned.shop()), 5);
        for (int move = 0; move < 500; ++move) {
            // Behind all that start before some time between its roll's arrival and its start, which makes no cycle.
            const int operation = random.below(pinned.shop().size());
            const std::vector<Choice>& choices = pinned.shop().operations[operation].choices;
            const Choice choice = choices[random.below(sizeOf(choices))];
            const Time time = random.chance(0.5) ? graph[operation].ready : graph[operation].end;
            const auto ahead = std::ranges::count_if(graph.sequence(choice.machine), [&](int other) {
                return other != operation && graph[other].start() < time;
            });
            graph.move(operation, choice, static_cast<int>(ahead));
            afresh.load({graph.placements()}, 5);
            QCOMPARE(graph.lateness(), afresh.lateness());
            for (int index = 0; index < pinned.shop().size(); ++index) {
                QCOMPARE(graph[index].end, afresh[index].end);
                QCOMPARE(graph[index].latestStart, afresh[index].latestStart);
            }
        }
    }

    void aFlowLinePredictsItsTimetable() {
        for (int seed = 0; seed < 30; ++seed) {
            Random random(seed);
            const Case shop(flowShop(12, {random.between(1, 9), 2, 3}, seed, true));
            const PinnedShop pinned(shop.model, shop.plant->site, {}, false);
            const std::vector<Time> deadlines = pinned.shop().deadlinesFor(10);
            for (const bool mirrored : {false, true}) {
                FlowLine line = FlowLine::of(pinned.shop(), mirrored).value();
                line.aimAt(10);
                std::vector<int> order(line.jobs());
                std::iota(order.begin(), order.end(), 0);
                random.shuffle(order);
                FlowLine::Outcome quick;
                FlowLine::Outcome thorough;
                std::vector<Placement> placements(pinned.shop().size());
                line.run(order, quick);
                line.run(order, thorough, &placements);
                QCOMPARE(quick.lateness, thorough.lateness);
                // Mirrored back, a plan that starts `lateness` too early ends that late once it starts in time.
                Time lateness = -never;
                for (const int index : line.stages().back().operations) {
                    const Time deadline =
                        mirrored ? line.mirror() - pinned.shop().operations[index].release : deadlines[index];
                    lateness = std::max(lateness, placements[index].end - deadline);
                }
                QCOMPARE(quick.lateness, lateness);
            }
        }
        Random random(1);
        const Case tangled(tangledShop(random, 30, 3, false, 1));
        QVERIFY(!FlowLine::of(PinnedShop(tangled.model, tangled.plant->site, {}, false).shop(), false));
    }

    void sweepsOverTheStagesKeepEveryRuleAndImprove() {
        int improved = 0;
        for (int seed = 0; seed < 20; ++seed) {
            Random random(seed);
            const Case shop(flowShop(20, {random.between(1, 8), 2, 3, 2}, seed, true));
            const PinnedShop pinned(shop.model, shop.plant->site, {}, false);
            Board board(pinned, nullptr);
            const SolveControl control(60);
            Allowance allowance(control, 200, board);
            const Timetable start = firstPlan(pinned.shop());
            board.offer(start);
            const FlowLine line = FlowLine::of(pinned.shop(), false).value();
            QVERIFY(StageSweeps::suits(line));
            const Timetable found = StageSweeps(line, board, allowance, random).anneal(start, {1'000'000});
            const Bars bars = pinned.barsOf(found);
            QCOMPARE(messagesOf(shop.judge(bars).violations), QString());
            COMPARE_NEAR(shop.slackOf(bars), found.score.slack);
            improved += found.score.beats(start.score) ? 1 : 0;
        }
        QVERIFY(improved >= 18);
    }

    void annealedSequencesKeepEveryRuleAndImprove() {
        int improved = 0;
        for (int seed = 0; seed < 20; ++seed) {
            Random random(seed);
            const Case shop(stagedShop({24, {3, 2, 2}, 0.7, false, true}, seed));
            const PinnedShop pinned(shop.model, shop.plant->site, {}, false);
            Board board(pinned, nullptr);
            const SolveControl control(60);
            Allowance allowance(control, {}, board);
            const Timetable start = firstPlan(pinned.shop());
            board.offer(start);
            QVERIFY(SequenceAnnealing::suits(pinned.shop()));
            const Timetable found = SequenceAnnealing(board, allowance, random).anneal(start, {400});
            const Bars bars = pinned.barsOf(found);
            QCOMPARE(messagesOf(shop.judge(bars).violations), QString());
            COMPARE_NEAR(shop.slackOf(bars), found.score.slack);
            boundByLoads(board, control); // in a light shop the first plan is often the best
            improved += found.score.beats(start.score) || board.isSettled() ? 1 : 0;
        }
        QVERIFY(improved >= 18);
    }
};

QTEST_GUILESS_MAIN(TestRollsSearches)
#include "test_rolls_searches.moc"
