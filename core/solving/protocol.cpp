#include "solving/protocol.h"

namespace millplan::protocol {
namespace {

template <typename Number>
Value orAbsent(const std::optional<Number>& number) {
    return number ? Value(static_cast<double>(*number)) : Value();
}

template <typename Number>
std::optional<Number> numberIn(const Value& value) {
    return value.isNumber() ? std::optional(static_cast<Number>(value.number())) : std::nullopt;
}

Value nameOf(std::optional<Section> section) {
    return section ? kindOf(*section).name() : Value();
}

} // namespace

Value encode(const SolveOptions& options) {
    return Value::object({{"method", options.method},
                          {"seconds", options.timeLimitS},
                          {"seed", QString::number(options.seed)},
                          {"threads", options.threads},
                          {"width", orAbsent(options.width)},
                          {"iterations", orAbsent(options.iterationLimit)},
                          {"section", nameOf(options.section)}});
}

SolveOptions decodeOptions(const Value& value) {
    return {.method = value["method"].text("auto"),
            .timeLimitS = value["seconds"].number(),
            .seed = value["seed"].text().toULongLong(),
            .threads = value["threads"].integer(),
            .width = numberIn<int>(value["width"]),
            .iterationLimit = numberIn<std::int64_t>(value["iterations"]),
            .section = sectionNamed(value["section"].text())};
}

Value encode(const Progress& progress) {
    return Value::object({{"section", nameOf(progress.section)},
                          {"objective", orAbsent(progress.objective)},
                          {"bound", orAbsent(progress.bound)},
                          {"seconds", progress.seconds}});
}

Progress decodeProgress(const Value& value) {
    return {sectionNamed(value["section"].text()).value_or(Section::Tasks), numberIn<double>(value["objective"]),
            numberIn<double>(value["bound"]), value["seconds"].number()};
}

Value encode(const Outcome& outcome) {
    Value::Members sections;
    for (const SectionKind& kind : sectionKinds()) {
        if (const std::optional<SectionOutcome>& section = outcome.sections[kind.section]) {
            sections.emplace_back(kind.name(), Value::object({{"status", static_cast<int>(section->status)},
                                                              {"bound", orAbsent(section->bound)},
                                                              {"method", section->method},
                                                              {"seconds", section->seconds}}));
        }
    }
    Value::List causes;
    for (const Violation& cause : outcome.causes) {
        causes.push_back(
            Value::object({{"section", nameOf(cause.section)},
                           {"item", cause.item},
                           {"message", cause.message},
                           {"when", cause.when ? Value::list({cause.when->fromH, cause.when->toH}) : Value()}}));
    }
    return Value::object(
        {{"plan", outcome.project["plan"]}, {"sections", Value::object(sections)}, {"causes", Value::list(causes)}});
}

Outcome decodeOutcome(const Value& value, const Value& project) {
    Outcome outcome{project.with({"plan"}, value["plan"])};
    for (const SectionKind& kind : sectionKinds()) {
        if (const Value& section = value["sections"][kind.name()]; section.isObject()) {
            outcome.sections[kind.section] = {static_cast<Status>(section["status"].integer()),
                                              numberIn<double>(section["bound"]), section["method"].text(),
                                              section["seconds"].number()};
        }
    }
    for (const Value& cause : value["causes"].items()) {
        const Value& when = cause["when"];
        outcome.causes.push_back(
            {sectionNamed(cause["section"].text()), cause["item"].text(), cause["message"].text(),
             when.isList() ? std::optional(Interval{when[0].number(), when[1].number()}) : std::nullopt});
    }
    return outcome;
}

} // namespace millplan::protocol
