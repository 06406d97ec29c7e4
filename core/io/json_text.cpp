#include "io/json_text.h"

#include "plant/text.h"

#include <QRegularExpression>
#include <QSet>

#include <nlohmann/json.hpp>

#include <array>
#include <charconv>

namespace millplan {
namespace {

/// Builds a `Value` from nlohmann's events, whose names it therefore follows.
class ValueBuilder {
public:
    ValueBuilder(const QByteArray& text, Faults& faults) : text_(text), faults_(faults) {}

    bool null() { return add({}); }
    bool boolean(bool flag) { return add(flag); }
    bool number_integer(std::int64_t number) { return addInteger(number, number < -largestExact); }
    bool number_unsigned(std::uint64_t number) { return addInteger(number, number > largestExact); }
    bool number_float(double number, const std::string& digits) {
        const bool isInteger = digits.find_first_not_of("-0123456789") == std::string::npos;
        return add(isInteger ? Value::longInteger(QString::fromStdString(digits)) : number);
    }
    bool string(const std::string& text) { return add(QString::fromStdString(text)); }
    static bool binary(const nlohmann::json::binary_t& /*bytes*/) { return false; }
    bool start_object(std::size_t /*size*/) { return open(true); }
    bool start_array(std::size_t /*size*/) { return open(false); }

    bool key(const std::string& name) {
        // One shared string for each distinct key: a plan has the same six, ten thousand times.
        open_.back().key = *keys_.insert(QString::fromStdString(name));
        return true;
    }

    bool end_object() {
        Value::Members members = std::move(open_.back().members);
        open_.pop_back();
        reportRepeatedKeys(members);
        return add(Value::object(std::move(members)));
    }

    bool end_array() {
        Value list = Value::list(std::move(open_.back().items));
        open_.pop_back();
        return add(std::move(list));
    }

    bool parse_error(std::size_t position, const std::string& /*token*/, const nlohmann::json::exception& error) {
        const QByteArray before = text_.left(std::max<qsizetype>(0, static_cast<qsizetype>(position) - 1));
        const qsizetype column = QString::fromUtf8(before.mid(before.lastIndexOf('\n') + 1)).size() + 1;
        static const QRegularExpression preamble(R"(\A\[.*?\] (parse error at .*?: )?(syntax error .*? - )?)");
        const QString detail = QString::fromUtf8(error.what()).remove(preamble).left(160);
        faults_.push_back(
            {.path = {},
             .message = before.size() >= text_.size()
                            ? Text::tr("The file ends in the middle of its data. It was probably cut short: use an "
                                       "earlier copy, or close the open brackets.")
                            : Text::tr("This is not valid JSON (%1). Look for a missing or extra comma, quote or "
                                       "bracket here.")
                                  .arg(detail),
             .place =
                 Text::tr("line %1, column %2").arg(QString::number(before.count('\n') + 1), QString::number(column))});
        return false;
    }

    Value result;

private:
    static constexpr std::int64_t largestExact = std::int64_t{1} << 53;

    struct Container {
        bool isObject = false;
        QString key{};
        Value::Members members{};
        Value::List items{};
    };

    template <typename Integer>
    bool addInteger(Integer number, bool isLong) {
        return add(isLong ? Value::longInteger(QString::number(number)) : static_cast<double>(number));
    }

    bool add(Value value) {
        if (open_.empty()) {
            result = std::move(value);
        } else if (open_.back().isObject) {
            open_.back().members.emplace_back(open_.back().key, std::move(value));
        } else {
            open_.back().items.push_back(std::move(value));
        }
        return true;
    }

    bool open(bool isObject) {
        if (sizeOf(open_) >= mostNesting) {
            faults_.push_back({{},
                               Text::tr("The data is nested more than %1 levels deep; a project needs about eight.")
                                   .arg(mostNesting)});
            return false;
        }
        open_.push_back({isObject});
        return true;
    }

    void reportRepeatedKeys(const Value::Members& members) {
        std::vector<QStringView> names;
        names.reserve(members.size());
        for (const Value::Member& member : members) {
            names.emplace_back(member.first);
        }
        std::sort(names.begin(), names.end());
        const auto repeated = std::adjacent_find(names.begin(), names.end());
        if (repeated == names.end()) {
            return;
        }
        Path path;
        for (const Container& container : open_) {
            path.push_back(container.isObject ? PathStep(container.key) : sizeOf(container.items));
        }
        faults_.push_back({path / repeated->toString(),
                           Text::tr("The key \"%1\" is given twice. Delete one of the two.").arg(*repeated)});
    }

    const QByteArray& text_;
    Faults& faults_;
    std::vector<Container> open_;
    QSet<QString> keys_;
};

class JsonWriter {
public:
    explicit JsonWriter(bool readable) : readable_(readable) {}

    void write(const Value& value, int depth) {
        if (value.isList() || value.isObject()) {
            writeContainer(value, depth);
        } else if (value.isText()) {
            writeText(value.text());
        } else if (value.isLongInteger()) {
            text += value.digits().toLatin1();
        } else if (value.isNumber() && std::isfinite(value.number())) {
            writeNumber(value.number());
        } else {
            text += value.isFlag() ? (value.flag() ? "true" : "false") : "null";
        }
    }

    QByteArray text;

private:
    static bool holdsObjects(const Value& value) {
        return std::ranges::any_of(value.items(), &Value::isObject) ||
               std::ranges::any_of(value.members(), [](const Value::Member& member) {
                   return member.second.isObject() || holdsObjects(member.second);
               });
    }

    /// The shortest digits that read back as the same double.
    void writeNumber(double number) {
        std::array<char, 48> digits{};
        const double size = std::abs(number);
        const auto form =
            size == 0 || (size >= 1e-5 && size < 1e15) ? std::chars_format::fixed : std::chars_format::scientific;
        const char* end = std::to_chars(digits.begin(), digits.end(), size == 0 ? 0.0 : number, form).ptr;
        text.append(digits.data(), end - digits.data());
    }

    void writeText(const QString& string) {
        const QByteArray utf8 = string.toUtf8();
        const auto needsEscape = [](char c) { return static_cast<unsigned char>(c) < 0x20 || c == '"' || c == '\\'; };
        if (std::ranges::any_of(utf8, needsEscape)) {
            text += QByteArray::fromStdString(nlohmann::json(utf8.toStdString()).dump());
        } else {
            text.append('"').append(utf8).append('"');
        }
    }

    void writeContainer(const Value& value, int depth) {
        const bool onLines = readable_ && (depth == 0 || holdsObjects(value));
        const int count = value.isList() ? value.size() : sizeOf(value.members());
        text += value.isList() ? '[' : '{';
        for (int index = 0; index < count; ++index) {
            if (index > 0) {
                text += readable_ && !onLines ? ", " : ",";
            }
            if (onLines) {
                text.append('\n').append(2 * (depth + 1), ' ');
            }
            if (value.isObject()) {
                writeText(value.members()[index].first);
                text += readable_ ? ": " : ":";
            }
            write(value.isList() ? value[index] : value.members()[index].second, depth + 1);
        }
        if (onLines) {
            text.append('\n').append(2 * depth, ' ');
        }
        text += value.isList() ? ']' : '}';
    }

    bool readable_;
};

} // namespace

std::optional<Value> parseJson(const QByteArray& utf8, Faults& faults) {
    const std::size_t faultsBefore = faults.size();
    ValueBuilder builder(utf8, faults);
    // The parser would take a zero byte for the end, and miss what follows it.
    QByteArray text = utf8;
    if (text.contains('\0')) {
        text.replace('\0', '\1');
    }
    const bool parsed = nlohmann::json::sax_parse(text.cbegin(), text.cend(), &builder);
    return parsed && faults.size() == faultsBefore ? std::optional(builder.result) : std::nullopt;
}

QByteArray compactJson(const Value& value) {
    JsonWriter writer(false);
    writer.write(value, 0);
    return writer.text;
}

QByteArray readableJson(const Value& value) {
    JsonWriter writer(true);
    writer.write(value, 0);
    return writer.text + '\n';
}

} // namespace millplan
