#pragma once

// What is asked of a solve and what comes of it. The window and the worker share this; it links no solver.

#include "plant/plan.h"

#include <cstdint>

namespace millplan {

enum class Status {
    Optimal,    ///< proven, to 1e-6 relative
    Feasible,   ///< a valid plan
    Infeasible, ///< proven to have no valid plan
    Unknown,    ///< no valid plan was found
};

struct SolveOptions {
    QString method = QStringLiteral("auto");
    double timeLimitS = 10;
    std::uint64_t seed = 1;
    int threads = 0;                              ///< 0 is one per core; a solver is always given the number itself
    std::optional<int> width{};                   ///< of a beam
    std::optional<std::int64_t> iterationLimit{}; ///< of each search thread; with a seed, a solve repeats exactly
    std::optional<Section> section{};             ///< else all
};

struct SectionOutcome {
    Status status = Status::Unknown;
    std::optional<double> bound{}; ///< proven limit on the objective
    QString method{};
    double seconds = 0;
};

/// The result of a solve, or the best so far.
struct Outcome {
    Value project; ///< with its new plan
    PerSection<std::optional<SectionOutcome>> sections{};
    std::vector<Violation> causes{}; ///< why a section has no valid plan

    /// Whether every section that was solved has a valid plan.
    bool succeeded() const;
};

struct Progress {
    Section section = Section::Tasks;
    std::optional<double> objective{}; ///< of the best valid plan so far
    std::optional<double> bound{};
    double seconds = 0; ///< since the solve began
};

/// "optimal", "feasible", "infeasible" or "unknown".
QString statusKey(Status status);
/// |objective - bound| in per cent of the objective's size.
double gapPercent(double objective, double bound);
/// In plain words: "proven optimal", "at most 0.4 % above the best possible".
QString describeOutcome(Section section, const SectionOutcome& outcome, std::optional<double> objective);
/// "Rolls: Smallest slack: 11 h, at most 4 % below the best possible".
QString describeProgress(const Plant& plant, const Progress& progress);

} // namespace millplan
