#include "rolls/solvers/depth_first.h"

#include "rolls/solvers/stage_state.h"

#include <unordered_map>

namespace millplan::rolls {
namespace {

constexpr std::size_t mostRememberedBytes = std::size_t{100} << 20;

class DepthFirst {
public:
    DepthFirst(const Shop& shop, std::int64_t mostStates, Allowance& allowance)
        : rules_(shop), allowance_(allowance), statesLeft_(mostStates), states_(shop.size() + 1),
          placements_(shop.size()) {}

    Verdict run(double goal) {
        rules_.aimAt(goal);
        states_[0] = rules_.initial();
        if (rules_.assess(states_[0], true) < 0) {
            return {Verdict::Kind::Impossible};
        }
        const Verdict::Kind kind = visit(states_[0]);
        return {kind, std::move(placements_)};
    }

private:
    Verdict::Kind visit(StageState& state) {
        if (state.stage == rules_.shop().size()) {
            return Verdict::Kind::Reached;
        }
        std::vector<Time> signature;
        // Only the last decision can be to let a machine stand, which leads to more decisions of the same stage.
        for (bool stands = true; stands;) {
            if (--statesLeft_ < 0 || !allowance_.spend(rules_.work())) {
                return Verdict::Kind::Undecided;
            }
            if (rules_.assess(state) < 0) {
                break;
            }
            if (signature.empty()) {
                signature = rules_.signature(state);
                if (hasFailedBefore(state, signature)) {
                    return Verdict::Kind::Impossible;
                }
            }
            const std::vector<Decision> decisions = rules_.decisions(state);
            stands = !decisions.back().operation;
            for (const Decision& decision : decisions) {
                if (!decision.operation) {
                    rules_.apply(state, decision);
                    continue;
                }
                StageState& child = states_[state.stage + 1] = state;
                rules_.apply(child, decision);
                placements_[*decision.operation] = decision.placement;
                if (const Verdict::Kind kind = visit(child); kind != Verdict::Kind::Impossible) {
                    return kind;
                }
            }
        }
        if (!signature.empty()) {
            remember(state, signature);
        }
        return Verdict::Kind::Impossible;
    }

    bool hasFailedBefore(const StageState& state, const std::vector<Time>& signature) const {
        const auto found = failed_.find(state.next);
        const std::span<const Time> all = found == failed_.end() ? std::span<const Time>() : found->second;
        for (std::size_t end = all.size(); end > 0; end -= signature.size()) {
            if (rules_.dominates(all.subspan(end - signature.size(), signature.size()), signature)) {
                return true;
            }
        }
        return false;
    }

    void remember(const StageState& state, const std::vector<Time>& signature) {
        constexpr std::size_t mostRivals = 512; // more would take longer to look through than they save
        if (rememberedBytes_ > mostRememberedBytes) {
            return;
        }
        std::vector<Time>& all = failed_[state.next];
        rememberedBytes_ += all.empty() ? 120 + sizeof(int) * state.next.size() : 0;
        rememberedBytes_ -= sizeof(Time) * all.capacity();
        const std::size_t length = signature.size();
        std::size_t kept = 0;
        for (std::size_t at = all.size() >= mostRivals * length ? length : 0; at < all.size(); at += length) {
            if (const std::span<const Time> old = std::span(all).subspan(at, length);
                !rules_.dominates(signature, old)) {
                if (kept != at) {
                    std::ranges::copy(old, &all[kept]);
                }
                kept += length;
            }
        }
        all.resize(kept);
        all.insert(all.end(), signature.begin(), signature.end());
        rememberedBytes_ += sizeof(Time) * all.capacity();
    }

    StageRules rules_;
    Allowance& allowance_;
    std::int64_t statesLeft_;
    std::vector<StageState> states_; ///< per stage
    std::vector<Placement> placements_;
    /// By the operations placed, the signatures of failed states end to end.
    std::unordered_map<std::vector<int>, std::vector<Time>, NextHash> failed_;
    std::size_t rememberedBytes_ = 0;
};

} // namespace

Verdict searchDepthFirst(const Shop& shop, double goal, std::int64_t mostStates, Allowance& allowance) {
    return DepthFirst(shop, mostStates, allowance).run(goal);
}

} // namespace millplan::rolls
