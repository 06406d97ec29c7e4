#pragma once

// The bound: goals that no plan can reach.

#include "rolls/solvers/depth_first.h"
#include "rolls/solvers/machine_prices.h"

namespace millplan::rolls {

/// Lowers the board's bound as far as routes and machine loads tell without any search.
void boundByLoads(Board& board, const SolveControl& control);

/// Lowers the bound further by prices on machine time and by exact search: of the whole shop if it is small, and of its
/// tightest parts, since what a few jobs or one group of machines cannot reach by themselves no plan can.
class Prover {
public:
    Prover(Board& board, Allowance& allowance) : board_(board), allowance_(allowance), shop_(board.shop()) {}

    /// One round over all parts. Each round may look at twice as many states as the one before.
    void run();

private:
    using Part = std::vector<int>; ///< operations, ascending

    void raisePrices();
    void searchWholeShop();
    /// The jobs with the least room to move in the board's plan first; each is a list of operations.
    std::vector<Part> jobsByTightness() const;
    /// Searches ever larger parts among the operations of the first jobs, until one is too hard.
    void growPart(const std::vector<Part>& jobs, const std::vector<char>& wanted);
    /// False if the part is too hard for this round.
    bool attack(const Part& part);
    Verdict::Kind decide(const Part& part, double goal);

    Board& board_;
    Allowance& allowance_;
    const Shop& shop_;
    std::int64_t states_ = 1000;
    std::optional<MachinePrices> prices_;
};

} // namespace millplan::rolls
