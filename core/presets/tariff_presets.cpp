#include "presets/tariff_presets.h"

#include "io/tables/number_text.h"
#include "plant/schema.h"
#include "plant/text.h"
#include "tariff/bill.h"

namespace millplan::presets {
namespace {

Value withNamesInCurrentLanguage(Value tariff) {
    for (const char* list : {"zones", "surcharges"}) {
        for (int index = 0; index < tariff[list].size(); ++index) {
            tariff = tariff.with({list, index, "name"}, inCurrentLanguage(tariff[list][index]["name"]));
        }
    }
    return tariff;
}

} // namespace

std::vector<TariffPreset> tariffPresets(const QString& folder) {
    std::vector<TariffPreset> all;
    for (const auto& [key, file] : readPresetFiles(folder + "/tariffs")) {
        all.push_back({inCurrentLanguage(file["title"]), file["source"].text(), file["year"].integer(),
                       file["currency"].text(), file["holidays"].text(), file["times_coefficient"].text(),
                       withNamesInCurrentLanguage(file["tariff"])});
    }
    return all;
}

Value tariffFrom(const TariffPreset& preset, const CustomerTerms& terms) {
    Value tariff = preset.tariff;
    const auto convert = [&](const Path& path, double times, double plus) {
        tariff = tariff.with(path, tables::tidied(tariff.at(path).number() * terms.exchangeRate * times + plus));
    };
    for (int zone = 0; zone < preset.tariff["zones"].size(); ++zone) {
        convert({"zones", zone, "price_per_kwh"}, 1,
                zone < sizeOf(terms.energyPerMwh) ? terms.energyPerMwh[zone] / 1000 : 0);
    }
    for (int index = 0; index < preset.tariff["surcharges"].size(); ++index) {
        const bool scaled = preset.tariff["surcharges"][index]["id"].text() == preset.scaledSurcharge;
        convert({"surcharges", index, "price_per_kwh"}, scaled ? terms.capacityCoefficient : 1, 0);
    }
    convert({"contract_per_kw"}, 1, 0);
    convert({"fixed_per_month"}, 1, 0);
    convert({"overrun_per_kw"}, terms.meterRecordsHours ? 1 : chargedExcessHours, 0);
    if (!terms.meterRecordsHours) {
        tariff = tariff.with({"overrun_rule"}, "peak");
    }
    if (terms.meterKeepsLocalTime) {
        tariff = tariff.with({"clock"}, "local");
    }
    if (terms.contractedKw) {
        tariff = tariff.with({"contracted_kw"}, *terms.contractedKw);
    }
    const bool hasEnergy = std::ranges::any_of(terms.energyPerMwh, [](double price) { return price != 0; });
    const QString note = hasEnergy
                             ? Text::tr("Net distribution rates of %1 for %2; zone prices include your energy price.")
                             : Text::tr("Net distribution rates of %1 for %2, without the price of energy.");
    return tariff.with({"note"}, note.arg(preset.source, QString::number(preset.year)));
}

Value emptyTariff() {
    return Value::object(
        {{"id", Text::tr("Tariff")},
         {"zones", Value::list({Value::object({{"id", Text::tr("All day")}, {"price_per_kwh", 0}})})}});
}

Value withTariff(const Value& project, const Value& tariff) {
    const QStringList taken = idsIn(project, "tariff");
    QString id = tariff["id"].text();
    for (int number = 2; taken.contains(id); ++number) {
        id = tariff["id"].text() + u' ' + QString::number(number);
    }
    return project.appended({"tariffs"}, tariff.with({"id"}, id));
}

} // namespace millplan::presets
