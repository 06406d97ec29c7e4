#include "io/json_text.h"
#include "plant/plant.h"
#include "tests/fuzz/fuzz_input.h"

using namespace millplan;
using fuzzing::require;

namespace {

const Value& smallPlant() {
    static Faults faults;
    static const Value project = *parseJson(R"({"format": "millplan", "version": 1,
        "calendar": {"start": "2026-10-25T00:00", "time_zone": "Europe/Warsaw", "period_minutes": 60, "periods": 5},
        "machines": [{"id": "M1"}, {"id": "M2"}, {"id": "M3"}],
        "tariffs": [{"id": "A", "zones": [{"id": "all", "price_per_kwh": 1}]}],
        "tasks": [{"id": "T1", "options": [{"machine": "M1", "duration_h": 1}]}],
        "rolls": {"jobs": [{"id": "R1", "route": [{"options": [{"machine": "M2", "duration_h": 1}]}]}]},
        "storage": {"products": [{"id": "P", "initial": 1, "min": 0, "max": 9, "outflow": 1,
                                  "machines": [{"machine": "M3", "output": 2}]}]}})",
                                            faults);
    return project;
}

} // namespace

/// Any bytes as any kind of table: the import is refused with a reason, or gives a project without errors.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const fuzzing::Input input = fuzzing::readInput(data, size);
    if (!input.file) {
        return 0;
    }
    const std::vector<tables::TableKind>& kinds = tables::tableKinds();
    // Guessing tries every kind, so it gets only one choice among them all.
    const int choice = input.choice % (sizeOf(kinds) + 1);
    const tables::TableKind kind =
        choice < sizeOf(kinds) ? kinds[choice] : tables::guessKind(smallPlant(), *input.file);
    const tables::ImportResult result = tables::importTable(smallPlant(), kind, *input.file, input.options);
    require(result.project.has_value() != result.findings.hasErrors(), "An import is either whole or refused.");
    Faults faults;
    require(!result.project || readPlant(*result.project, faults) != nullptr,
            "An import left the project with errors.");
    const Cells& cells = input.file->sheets.front().cells;
    if (std::ranges::none_of(cells, &QStringList::isEmpty)) {
        require(parseClipboard(clipboardText(cells)) == cells, "Cells changed on their way through the clipboard.");
    }
    return 0;
}
