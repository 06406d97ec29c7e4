#include "io/json_schema.h"

#include "plant/plant.h"

#include <map>

namespace millplan {
namespace {

Value numberSchema(const Field& field) {
    Value::List allowed;
    for (const Field::Option& option : field.options) {
        allowed.emplace_back(option.key.toDouble());
    }
    return Value::object({{"type", field.type == Field::Type::Integer ? "integer" : "number"},
                          {field.leastExcluded ? "exclusiveMinimum" : "minimum", field.least ? *field.least : Value()},
                          {"maximum", field.most ? *field.most : Value()},
                          {"enum", allowed.empty() ? Value() : Value::list(allowed)}});
}

Value textSchema(const Field& field) {
    static const std::map<Field::Type, QString> patterns{
        {Field::Type::Date, R"(^\d{4}-\d\d-\d\d$)"},
        {Field::Type::DateTime, R"(^\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d)?)?$)"},
        {Field::Type::Clock, R"(^(([01]?\d|2[0-3]):[0-5]\d|24:00)$)"}};
    Value::List allowed;
    for (const Field::Option& option : field.options) {
        allowed.emplace_back(option.key);
    }
    return Value::object({{"type", "string"},
                          {"minLength", field.type == Field::Type::Id ? 1 : Value()},
                          {"pattern", patterns.contains(field.type) ? patterns.at(field.type) : Value()},
                          {"enum", allowed.empty() ? Value() : Value::list(allowed)}});
}

Value schemaOf(const Field& field);

Value shapeOf(const Field& field) {
    switch (field.type) {
    case Field::Type::Object: {
        Value::Members properties;
        Value::List required;
        for (const Field& child : field.children) {
            properties.emplace_back(child.key, schemaOf(child));
            if (child.isRequired) {
                required.emplace_back(child.key);
            }
        }
        return Value::object({{"type", "object"},
                              {"required", required.empty() ? Value() : Value::list(required)},
                              {"properties", Value::object(properties)}});
    }
    case Field::Type::List:
        return Value::object({{"type", "array"},
                              {"minItems", field.leastItems > 0 ? field.leastItems : Value()},
                              {"items", shapeOf(field.element())}});
    case Field::Type::Series:
        return numberSchema(field)
            .with({"type"}, Value::list({"number", "array"}))
            .with({"items"}, numberSchema(field));
    case Field::Type::Number:
    case Field::Type::Integer:
    case Field::Type::Duration:
    case Field::Type::Time:
        return numberSchema(field);
    case Field::Type::Flag:
        return Value::object({{"type", "boolean"}});
    default:
        return textSchema(field);
    }
}

Value schemaOf(const Field& field) {
    return shapeOf(field).with({"default"}, field.fallback);
}

} // namespace

Value jsonSchema() {
    Value::Members members{{"$schema", "https://json-schema.org/draft/2020-12/schema"},
                           {"title", QStringLiteral("Millplan project, format version %1").arg(formatVersion)}};
    const Value shape = shapeOf(projectSchema())
                            .with({"properties", "format", "const"}, "millplan")
                            .with({"properties", "version", "const"}, formatVersion);
    members.insert(members.end(), shape.members().begin(), shape.members().end());
    return Value::object(std::move(members));
}

} // namespace millplan
