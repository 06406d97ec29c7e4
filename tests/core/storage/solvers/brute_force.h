#pragma once

#include "plant/value.h"

#include <algorithm>
#include <optional>

namespace millplan::testing {

/// Tries every plan of a tiny storage project with hourly periods, straight from its file.
class StorageBruteForce {
public:
    explicit StorageBruteForce(const Value& project)
        : project_(project), products_(project["storage"]["products"]),
          periods_(project["calendar"]["periods"].integer()) {
        for (const Value& pin : project["plan"]["bars"].items()) {
            for (int period = pin["start_h"].integer(); period < pin["end_h"].integer(); ++period) {
                pins_.push_back({pin["item"].text(), pin["machine"].text(), period});
            }
        }
        runs_ = pins_;
        search(0, 0, products_[0]["initial"].number(), 0);
    }

    std::optional<double> best;

private:
    struct Run {
        QString product;
        QString machine;
        int period;
        bool operator==(const Run&) const = default;
    };

    static double at(const Value& series, int period) {
        return series.isList() ? series[period].number() : series.number();
    }

    int changeover(const Run& from, const Run& to) const {
        for (const Value& entry : project_["storage"]["changeovers"].items()) {
            if (entry["machine"].text() == from.machine && entry["from"].text() == from.product &&
                entry["to"].text() == to.product) {
                return entry["periods"].integer();
            }
        }
        return 0;
    }

    bool isFree(const Run& run) const {
        for (const Value& machine : project_["machines"].items()) {
            for (const Value& down : machine["downtime"].items()) {
                if (machine["id"].text() == run.machine && down["from_h"].number() < run.period + 1 &&
                    down["to_h"].number() > run.period) {
                    return false;
                }
            }
        }
        return std::ranges::none_of(runs_, [&](const Run& other) {
            return other.machine == run.machine && other.product != run.product &&
                   run.period >= other.period - changeover(run, other) &&
                   run.period <= other.period + changeover(other, run);
        });
    }

    void search(int index, int period, double level, double cost) {
        if (best && cost >= *best) {
            return;
        }
        if (index == products_.size()) {
            best = cost;
            return;
        }
        if (period == periods_) {
            search(index + 1, 0, products_[index + 1]["initial"].number(), cost);
            return;
        }
        const Value& product = products_[index];
        const std::size_t runsBefore = runs_.size();
        auto pinsLeft = std::ranges::count_if(
            pins_, [&](const Run& pin) { return pin.product == product["id"].text() && pin.period == period; });
        double gain = -at(product["outflow"], period);
        const auto goOn = [&] {
            if (pinsLeft == 0 && level + gain >= product["min"].number() - 1e-7 &&
                level + gain <= product["max"].number() + 1e-7) {
                search(index, period + 1, level + gain, cost + gain * gain);
            }
        };
        goOn();
        for (const Value& feeder : product["machines"].items()) {
            const Run run{product["id"].text(), feeder["machine"].text(), period};
            if (at(feeder["output"], period) > 0 && isFree(run)) {
                runs_.push_back(run);
                pinsLeft -= std::ranges::count(pins_, run);
                gain += at(feeder["output"], period);
                goOn();
            }
        }
        runs_.resize(runsBefore);
    }

    Value project_;
    Value products_;
    int periods_;
    std::vector<Run> pins_;
    std::vector<Run> runs_;
};

} // namespace millplan::testing
