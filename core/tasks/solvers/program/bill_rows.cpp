#include "tasks/solvers/program/bill_rows.h"

#include "tasks/solvers/power_charges.h"

namespace millplan::tasks::split {
namespace {

class BillWriter {
public:
    BillWriter(const OpenWork& work, const std::vector<PowerClass>& classes, BillRows& bill)
        : work_(work), tariff_(work.site->tariff()), classes_(classes), bill_(bill) {}

    void addLimit(int powerClass) {
        if (canPass(powerClass, classes_[powerClass].limitKw)) {
            addCeiling(powerClass, classes_[powerClass].limitKw, BillRows::Kind::Limit);
        }
    }

    void addPeak(const BillingMonth& month, const std::vector<int>& members) {
        const bool overruns = chargesOverrun(tariff_, OverrunRule::Peak);
        if (tariff_.demandPerKw <= 0 && !overruns) {
            return;
        }
        const double contractedKw = tariff_.contractedKw.value_or(0);
        const double paidKw = std::max({month.peakSoFarKw, highestLoadKw(month), //
                                        tariff_.demandPerKw > 0 ? 0 : contractedKw});
        const int rise = addColumn(tariff_.demandPerKw, work_.mostDrawKw);
        for (const int powerClass : members) {
            if (canPass(powerClass, paidKw)) {
                enter(rise, addCeiling(powerClass, paidKw, BillRows::Kind::Peak), -1);
            }
        }
        if (overruns) {
            const int row = addRow(std::max(0.0, contractedKw - paidKw));
            enter(rise, row, 1);
            enter(addColumn(tariff_.overrunPerKw, work_.mostDrawKw), row, -1);
        }
    }

    void addTenHours(const BillingMonth& month, const std::vector<int>& members, const std::vector<int>& hoursInClass) {
        const double rate = tariff_.overrunPerKw;
        const double contractedKw = tariff_.contractedKw.value_or(0);
        std::vector<double> soFarKw = month.excessesSoFarKw;
        std::ranges::sort(soFarKw, std::greater());
        soFarKw.resize(std::min(sizeOf(soFarKw), chargedExcessHours));
        const double mostKw = std::max(highestLoadKw(month) + work_.mostDrawKw, soFarKw.empty() ? 0 : soFarKw[0]);

        const int cut = addColumn(chargedExcessHours * rate, mostKw);
        for (const double excessKw : soFarKw) {
            const int row = addRow(-excessKw);
            enter(cut, row, -1);
            enter(addColumn(rate, mostKw), row, -1);
            bill_.constant -= rate * excessKw;
        }
        std::map<int, int> aboveOfHour;
        for (const int powerClass : members) {
            if (canPass(powerClass, contractedKw)) {
                const int hourClass = classes_[powerClass].hourClass;
                if (!aboveOfHour.contains(hourClass)) {
                    aboveOfHour[hourClass] = addColumn(rate * hoursInClass[hourClass], mostKw);
                }
                const int row = addCeiling(powerClass, contractedKw, BillRows::Kind::Hour);
                enter(cut, row, -1);
                enter(aboveOfHour[hourClass], row, -1);
            }
        }
    }

private:
    double highestLoadKw(const BillingMonth& month) const {
        return std::ranges::max(std::span(work_.loadKw).subspan(month.periods.first, month.periods.size()));
    }
    bool canPass(int powerClass, double levelKw) const {
        return classes_[powerClass].loadKw + work_.mostDrawKw > levelKw;
    }
    int addRow(double upperKw) {
        bill_.rows.push_back({upperKw});
        return sizeOf(bill_.rows) - 1;
    }
    int addCeiling(int powerClass, double levelKw, BillRows::Kind kind) {
        const int row = addRow(levelKw - classes_[powerClass].loadKw);
        bill_.rows[row].hours = sizeOf(classes_[powerClass].periods) * work_.periodH();
        bill_.rows[row].kind = kind;
        bill_.rowsOfClass[powerClass].push_back(row);
        return row;
    }
    int addColumn(double cost, double upperKw) {
        bill_.columns.push_back({cost, upperKw});
        return sizeOf(bill_.columns) - 1;
    }
    void enter(int column, int row, double value) { bill_.columns[column].entries.push_back({row, value}); }

    const OpenWork& work_;
    const Tariff& tariff_;
    const std::vector<PowerClass>& classes_;
    BillRows& bill_;
};

} // namespace

BillRows::BillRows(const OpenWork& work, const std::vector<PowerClass>& classes, const std::vector<int>& hoursInClass)
    : rowsOfClass(classes.size()) {
    const Site& site = *work.site;
    const bool byHour = chargesOverrun(site.tariff(), OverrunRule::TenHours);
    const Bill ofLoad = site.bill(work.loadKw);
    constant = work.pinsCost + ofLoad.total - (byHour ? ofLoad.overrun : 0);

    BillWriter writer(work, classes, *this);
    std::vector<std::vector<int>> ofMonth(site.months.size());
    for (int powerClass = 0; powerClass < sizeOf(classes); ++powerClass) {
        ofMonth[classes[powerClass].month].push_back(powerClass);
        writer.addLimit(powerClass);
    }
    for (int month = 0; month < sizeOf(ofMonth); ++month) {
        writer.addPeak(site.months[month], ofMonth[month]);
        if (byHour) {
            writer.addTenHours(site.months[month], ofMonth[month], hoursInClass);
        }
    }
}

} // namespace millplan::tasks::split
