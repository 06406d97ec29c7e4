#include "storage/choices.h"

namespace millplan::storage {

Choices::Choices(const StorageModel& model, const Calendar& calendar, int product, std::span<const Bar> bars)
    : calendar_(&calendar), product_(&model.products()[product]), index_(product), least_(calendar.periods(), 0),
      pinned_(product_->feeders.size(), std::vector<bool>(calendar.periods(), false)) {
    for (const Bar& bar : bars) {
        if (bar.item != product || !bar.pinned) {
            continue;
        }
        if (const std::optional<int> feeder = product_->feederOn(bar.machine)) {
            const PeriodRange run = periodsOf(calendar, bar);
            std::fill_n(pinned_[*feeder].begin() + run.first, run.size(), true);
        }
    }
    const std::vector<std::vector<Use>> use = model.useFor(product, calendar, bars);
    for (int period = 0; period < periods(); ++period) {
        for (int feeder = 0; feeder < sizeOf(use); ++feeder) {
            if (use[feeder][period] == Use::Free) {
                free_.push_back(feeder);
                if (pinned_[feeder][period]) {
                    least_[period] = sizeOf(free_) - starts_.back();
                }
            }
        }
        starts_.push_back(sizeOf(free_));
    }
}

double Choices::output(int period, int count) const {
    double total = 0;
    for (const int feeder : free(period).first(count)) {
        total += product_->feeders[feeder].output[period];
    }
    return total;
}

Bars Choices::barsFor(const Counts& counts) const {
    Bars bars;
    std::vector<std::optional<int>> latest(product_->feeders.size()); // each feeder's last bar
    for (int period = 0; period < periods(); ++period) {
        const double startH = calendar_->startOf(period);
        for (const int feeder : free(period).first(counts[period])) {
            if (pinned_[feeder][period]) {
                continue;
            }
            std::optional<int>& bar = latest[feeder];
            if (!bar || bars[*bar].endH != startH) {
                bar = sizeOf(bars);
                bars.push_back({.section = Section::Storage,
                                .item = index_,
                                .machine = product_->feeders[feeder].machine,
                                .startH = startH});
            }
            bars[*bar].endH = calendar_->startOf(period + 1);
        }
    }
    return bars;
}

double breachOf(const Product& product, double level) {
    if (exceeds(level, product.max)) {
        return level - product.max;
    }
    return exceeds(-level, -product.min) ? product.min - level : 0;
}

} // namespace millplan::storage
