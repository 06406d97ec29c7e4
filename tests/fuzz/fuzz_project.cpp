#include "io/json_text.h"
#include "io/project_file.h"
#include "plant/evaluation.h"
#include "tests/fuzz/fuzz_input.h"

using namespace millplan;
using fuzzing::require;

/// Any bytes as a project file: refused with a reason, or evaluated; and saving it loses nothing.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    Faults faults;
    const std::optional<Value> project =
        parseProject({reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)}, faults);
    if (!project) {
        require(hasErrors(faults), "A file was refused without a reason.");
        return 0;
    }
    Faults ofSaved;
    require(parseProject(readableJson(*project), ofSaved) == project, "A project changed by being saved.");
    // Long horizons are valid, but would use up the run.
    constexpr int longestFuzzed = 5'000;
    if (const double periods = (*project)["calendar"]["periods"].number();
        periods > longestFuzzed && periods <= mostPeriods) {
        return 0;
    }
    const std::optional<Schedule> schedule = readSchedule(*project, faults);
    require(schedule || hasErrors(faults), "A project was refused without a reason.");
    for (const Fault& fault : faults) {
        require(!(placeOf(fault, *project) + fault.message).isEmpty(), "A fault says nothing.");
    }
    return 0;
}
