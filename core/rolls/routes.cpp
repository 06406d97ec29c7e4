#include "rolls/routes.h"

#include <QSet>

#include <algorithm>
#include <optional>

namespace millplan::rolls {

double shortestRouteH(const Value& route) {
    double totalH = 0;
    for (int step = 0; step < route.size(); ++step) {
        std::optional<double> fastestH;
        for (const Value& option : route[step]["options"].items()) {
            const double durationH = option["duration_h"].number();
            fastestH = std::min(durationH, fastestH.value_or(durationH));
        }
        totalH += fastestH.value_or(0) + (step > 0 ? route[step - 1]["wait_h"].number() : 0);
    }
    return totalH;
}

Value withRoute(const Value& project, const std::vector<int>& jobs, const Value& route) {
    Value::List list = project["rolls"]["jobs"].items();
    QSet<QString> changed;
    for (const int job : jobs) {
        if (list[job]["route"] != route) {
            list[job] = list[job].with({"route"}, route);
            changed.insert(list[job]["id"].text());
        }
    }
    if (changed.isEmpty()) {
        return project;
    }
    Value::List bars = project["plan"]["bars"].items();
    const auto removed = std::erase_if(bars, [&](const Value& bar) {
        return bar["section"].text() == "rolls" && changed.contains(bar["item"].text());
    });
    const Value routed = project.with({"rolls", "jobs"}, Value::list(std::move(list)));
    return removed == 0 ? routed : routed.with({"plan", "bars"}, Value::list(std::move(bars)));
}

} // namespace millplan::rolls
