#include "io/prices/price_list.h"
#include "tests/fuzz/fuzz_input.h"

#include <cmath>

using namespace millplan;
using fuzzing::require;

/// Any bytes as a price file: refused with a reason, or finite prices over intervals that are in order and apart.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const fuzzing::Input input = fuzzing::readInput(data, size);
    if (!input.file) {
        return 0;
    }
    tables::Findings findings;
    const std::optional<prices::PriceList> list = prices::readPriceList(*input.file, input.options, findings);
    require(list.has_value() != findings.hasErrors(), "Prices are either read or refused with a reason.");
    if (list) {
        std::optional<qint64> lastEndS;
        for (const tables::Span& span : list->values.spans) {
            require(span.fromS < span.toS && span.fromS >= lastEndS && std::isfinite(span.value),
                    prices::priceListCsv(*list));
            lastEndS = span.toS;
        }
    }
    return 0;
}
