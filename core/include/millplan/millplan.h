#pragma once

// Millplan's public interface: the only installed header. It keeps working in every later release.
// All other headers of the source tree are internal.

#include <cstdint>
#include <stdexcept>
#include <stop_token>
#include <string>

namespace millplan {

/// The release, e.g. "0.1.0".
std::string version();

/// As the flags of `millplan solve`. Later releases add members at the end only.
struct PlanSettings {
    double timeLimitSeconds = 10;
    std::string section{}; ///< empty for all
    std::string method{};  ///< empty for "auto"; else `section` is needed where the project has several
    std::string tariff{};  ///< empty for the active one
    std::uint64_t seed = 1;
    int threads = 0;        ///< 0 for one per core
    std::stop_token stop{}; ///< ends the solve early, with the best plan so far
};

struct PlanReport {
    bool valid = false; ///< every planned section has a plan, and no rule is broken
    double billTotal = 0;
    std::string project; ///< the text of the project file, with its plan
    std::string summary; ///< the JSON object that `millplan solve --json` or `check --json` prints
};

/// Thrown for a project or settings that cannot be used. `what()` lists every fault, one a line.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Plans the project whose file has this text. It runs in the calling process; method "milp" (CBC) must not run on
/// two threads at once.
PlanReport plan(const std::string& project, const PlanSettings& settings = {});

/// Evaluates the plan that the project has.
PlanReport check(const std::string& project);

} // namespace millplan
