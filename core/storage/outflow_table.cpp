#include "storage/outflow_table.h"

#include "io/tables/series_import.h"
#include "plant/text.h"

namespace millplan::storage {
namespace {

std::vector<double> leadingValues(const tables::LaidSeries& series, const Calendar& calendar,
                                  tables::Findings& findings) {
    std::vector<double> values;
    for (const std::optional<double>& value : series.values) {
        if (!value) {
            break;
        }
        if (!(std::abs(*value) <= mostQuantity)) {
            findings.error({series.rows[values.size()], series.column}, Text::tr("This number is too large."));
        }
        values.push_back(*value);
    }
    const auto hasValue = [](const std::optional<double>& value) { return value.has_value(); };
    if (values.empty() || std::ranges::count_if(series.values, hasValue) > sizeOf(values)) {
        findings.error({.column = series.column},
                       Text::tr("The table has no outflow of %1 for %2. Tracking needs every period from the first on.")
                               .arg(series.target.name, calendar.describe(calendar.startOf(sizeOf(values)),
                                                                          calendar.startOf(sizeOf(values) + 1))) +
                           u' ' + series.coverage);
    }
    return values;
}

std::optional<RealOutflows> readSheet(const Value& project, const Plant& plant, const tables::Sheet& sheet,
                                      const tables::ImportOptions& options, tables::Findings& findings) {
    const std::vector<Item>& items = storageOf(plant).items();
    tables::ImportResult result{.findings = findings};
    const std::vector<tables::LaidSeries> laid =
        tables::readSeries(project, *tables::kindNamed("outflow"), sheet, options, result);
    findings = std::move(result.findings);
    if (laid.empty() && !findings.hasErrors()) {
        findings.error({}, Text::tr("The table has no outflows. It needs a column of times and one for each product."));
    }
    RealOutflows real(items.size());
    for (int product = 0; product < sizeOf(items) && !laid.empty(); ++product) {
        const auto own = std::ranges::find_if(laid, [&](const tables::LaidSeries& series) {
            return startsWith(series.target.path, items[product].path);
        });
        if (own != laid.end()) {
            real[product] = leadingValues(*own, plant.site.calendar, findings);
        } else {
            findings.warn({}, Text::tr("The table has no outflows of %1.").arg(items[product].name));
        }
    }
    return findings.hasErrors() ? std::nullopt : std::optional(std::move(real));
}

} // namespace

std::optional<RealOutflows> readRealOutflows(const Value& project, const Plant& plant, const tables::TableFile& file,
                                             const tables::ImportOptions& options, tables::Findings& findings) {
    std::optional<tables::Findings> ofFirstSheet;
    for (const int sheet : tables::sheetsToTry(file, options, findings)) {
        tables::Findings own = findings;
        if (std::optional<RealOutflows> real = readSheet(project, plant, file.sheets[sheet], options, own)) {
            findings = std::move(own);
            return real;
        }
        ofFirstSheet = ofFirstSheet.value_or(own);
    }
    findings = ofFirstSheet.value_or(findings);
    return std::nullopt;
}

} // namespace millplan::storage
