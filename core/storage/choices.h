#pragma once

#include "storage/storage_model.h"

namespace millplan::storage {

/// For each period, how many of a product's free machines run.
using Counts = std::vector<int>;

/// What one product may do in each period: run the first so many of its free machines.
class Choices {
public:
    /// `bars` holds the section's pins and the plans of earlier products.
    Choices(const StorageModel& model, const Calendar& calendar, int product, std::span<const Bar> bars);

    const Product& product() const { return *product_; }
    int productIndex() const { return index_; }
    int periods() const { return sizeOf(least_); }
    /// The feeders that are free, highest priority first.
    std::span<const int> free(int period) const {
        return std::span(free_).subspan(starts_[period], starts_[period + 1] - starts_[period]);
    }
    /// How many of them the product's pins need running.
    int least(int period) const { return least_[period]; }
    int most(int period) const { return starts_[period + 1] - starts_[period]; }
    bool isPinned(int feeder, int period) const { return pinned_[feeder][period]; }
    /// What the first `count` free machines make.
    double output(int period, int count) const;
    /// The same less the outflow.
    double gain(int period, int count) const { return output(period, count) - product_->outflow[period]; }

    /// The bars that, with the pins, run so many machines.
    Bars barsFor(const Counts& counts) const;

private:
    const Calendar* calendar_;
    const Product* product_;
    int index_;
    std::vector<int> starts_{0}; ///< of each period in `free_`
    std::vector<int> free_;
    std::vector<int> least_;
    std::vector<std::vector<bool>> pinned_;
};

/// How far a level lies outside the product's bounds; 0 within their tolerance.
double breachOf(const Product& product, double level);

} // namespace millplan::storage
