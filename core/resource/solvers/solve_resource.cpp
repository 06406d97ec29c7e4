#include "resource/solvers/solve_resource.h"

#include "plant/text.h"
#include "resource/solvers/late_complexes.h"
#include "resource/solvers/operator_plan.h"

namespace millplan::resource {
namespace {

bool isConcave(const Operation& operation) {
    return operation.exponent <= 1;
}

bool isConvex(const Operation& operation) {
    return operation.exponent >= 1 && operation.maxAmount == unlimited;
}

QStringList namesOutside(const ResourceModel& model, bool (*fits)(const Operation&)) {
    QStringList names;
    for (int item = 0; item < sizeOf(model.operations()); ++item) {
        if (!fits(model.operations()[item])) {
            names << model.items()[item].name;
        }
    }
    return names;
}

/// The method that will run. Throws if the one asked for does not fit.
QString methodFor(const ResourceModel& model, const QString& asked) {
    const QStringList notConcave = namesOutside(model, isConcave);
    const QStringList notConvex = namesOutside(model, isConvex);
    if (asked == "concave" && !notConcave.isEmpty()) {
        throw UnfitMethod{Text::tr("The method \"concave\" needs every exponent to be 1 or less, which does not hold "
                                   "for %1. Use the method \"auto\".")
                              .arg(formatNames(notConcave))};
    }
    if (asked == "convex" && !notConvex.isEmpty()) {
        throw UnfitMethod{Text::tr("The method \"convex\" needs every exponent to be 1 or more and no limit on the "
                                   "units held, which does not hold for %1. Use the method \"auto\".")
                              .arg(formatNames(notConvex))};
    }
    if (asked != "auto") {
        return asked;
    }
    return notConvex.isEmpty() ? "convex" : notConcave.isEmpty() ? "concave" : "column generation";
}

/// Offers bounds, and plans no more often than it takes to find them: a large one has tens of thousands of bars.
std::function<void(const EarliestEnd&)> progressTo(const SolveRequest& request, const Sharing& sharing) {
    return [&request, &sharing, offeredH = unlimited, nextS = 0.5](const EarliestEnd& best) mutable {
        if (best.boundH < unlimited) {
            request.control.offerBound(best.boundH);
        }
        if (best.endH < offeredH && request.control.secondsUsed() >= nextS) {
            request.control.offerPlan(joined(request.pins, barsOf(sharing, *best.spells)));
            offeredH = best.endH;
            nextS = 3 * request.control.secondsUsed();
        }
    };
}

} // namespace

SolveResult solve(const SolveRequest& request) {
    const auto& model = static_cast<const ResourceModel&>(request.model);
    const QString method = methodFor(model, request.options.method);
    if (std::vector<Violation> faults = model.misplaced(request.site, request.pins); !faults.empty()) {
        for (Violation& fault : faults) {
            fault.message = Text::tr("Pinned bars break a rule: %1 Move or unpin them.").arg(fault.message);
        }
        return {.status = Status::Infeasible, .bars = request.pins, .method = method, .causes = std::move(faults)};
    }
    Terms terms = termsOf(model, request.site);
    terms.linearTakesAll = method == "convex";
    if (!fitsInMemory(model, request.pins, terms)) {
        return {.method = method,
                .causes = {{Section::Resource,
                            {},
                            Text::tr("There are too many operations and changes of supply to plan at once. Plan fewer "
                                     "complexes, or use fewer supply steps.")}}};
    }

    // Plans do the whole work. Only where that leaves no plan do they use the tolerance.
    for (const double spared : {0.0, 0.85 * shareTolerance}) {
        terms.spared = spared;
        const Sharing sharing = makeSharing(model, request.pins, terms);
        const EarliestEnd found = findEarliestEnd(sharing, request.control.slice(0.9 * request.control.secondsLeft()),
                                                  {.notBeforeH = endOf(request.pins),
                                                   .rounds = request.options.iterationLimit,
                                                   .improved = progressTo(request, sharing)});
        if (found.spells) {
            Bars bars = planForOperator(model, request.pins, terms, sharing, found, request.control);
            const double endH = endOf(bars);
            return {endH <= found.boundH * (1 + relativeTolerance) ? Status::Optimal : Status::Feasible,
                    std::move(bars), std::min(found.boundH, endH), method};
        }
        if (found.boundH < unlimited) {
            return {.bound = found.boundH, .method = method};
        }
    }
    SolveResult result = explainLateness(request);
    result.method = method;
    return result;
}

} // namespace millplan::resource
