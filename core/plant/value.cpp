#include "plant/value.h"

#include <algorithm>
#include <limits>

namespace millplan {
namespace {

const Value& absentValue() {
    static const Value absent;
    return absent;
}

template <typename Key>
const Value& memberNamed(const Value::Members& members, const Key& key) {
    for (const Value::Member& member : members) {
        if (member.first == key) {
            return member.second;
        }
    }
    return absentValue();
}

} // namespace

Path operator/(Path path, PathStep step) {
    path.push_back(std::move(step));
    return path;
}

bool startsWith(const Path& path, const Path& prefix) {
    return path.size() >= prefix.size() && std::equal(prefix.begin(), prefix.end(), path.begin());
}

Value Value::list(List items) {
    Value value;
    value.data_ = std::make_shared<const List>(std::move(items));
    return value;
}

Value Value::numbers(const std::vector<double>& numbers) {
    return list(List(numbers.begin(), numbers.end()));
}

Value Value::object(Members members) {
    std::erase_if(members, [](const Member& member) { return member.second.isAbsent(); });
    Value value;
    value.data_ = std::make_shared<const Members>(std::move(members));
    return value;
}

Value Value::longInteger(QString digits) {
    Value value;
    value.data_ = Digits{std::move(digits)};
    return value;
}

bool Value::flag(bool fallback) const {
    return isFlag() ? std::get<bool>(data_) : fallback;
}

double Value::number(double fallback) const {
    if (const auto* number = std::get_if<double>(&data_)) {
        return *number;
    }
    return isLongInteger() ? digits().toDouble() : fallback;
}

int Value::integer(int fallback) const {
    constexpr double most = std::numeric_limits<int>::max();
    return static_cast<int>(std::clamp(number(fallback), -most, most));
}

QString Value::text(const QString& fallback) const {
    return isText() ? std::get<QString>(data_) : fallback;
}

QString Value::digits() const {
    return isLongInteger() ? std::get<Digits>(data_).text : QString();
}

const Value::List& Value::items() const {
    static const List none;
    return isList() ? *std::get<SharedList>(data_) : none;
}

const Value::Members& Value::members() const {
    static const Members none;
    return isObject() ? *std::get<SharedMembers>(data_) : none;
}

std::vector<double> Value::series(int periods, double fallback) const {
    std::vector<double> numbers(periods, number(fallback));
    const List& given = items();
    for (int period = 0; period < std::min(periods, sizeOf(given)); ++period) {
        numbers[period] = given[period].number(fallback);
    }
    return numbers;
}

const Value& Value::operator[](const char* key) const {
    return memberNamed(members(), QLatin1String(key));
}

const Value& Value::operator[](const QString& key) const {
    return memberNamed(members(), key);
}

const Value& Value::operator[](int index) const {
    return index >= 0 && index < size() ? items()[index] : absentValue();
}

const Value& Value::at(const Path& path) const {
    const Value* value = this;
    for (const PathStep& step : path) {
        value = std::visit([value](const auto& key) { return &(*value)[key]; }, step);
    }
    return *value;
}

Value Value::with(const Path& path, const Value& value) const {
    if (value.isAbsent() && !path.empty()) {
        const Value& parent = at(Path(path.begin(), path.end() - 1));
        if (!parent.isList() && !parent.isObject()) {
            return *this; // nothing to remove, so make no objects on the way
        }
    }
    return replaced(path, 0, value);
}

Value Value::replaced(const Path& path, std::size_t depth, const Value& value) const {
    if (depth == path.size()) {
        return value;
    }
    if (const auto* key = std::get_if<QString>(&path[depth])) {
        Members changed = members();
        auto member = std::ranges::find(changed, *key, &Member::first);
        if (member == changed.end()) {
            member = changed.emplace(member, *key, Value());
        }
        member->second = member->second.replaced(path, depth + 1, value);
        return object(std::move(changed));
    }
    List changed = items();
    const int index = std::clamp(std::get<int>(path[depth]), 0, sizeOf(changed));
    if (index == sizeOf(changed)) {
        changed.emplace_back();
    }
    changed[index] = changed[index].replaced(path, depth + 1, value);
    if (changed[index].isAbsent()) {
        changed.erase(changed.begin() + index);
    }
    return list(std::move(changed));
}

Value Value::inserted(const Path& path, int index, const Value& item) const {
    List changed = at(path).items();
    changed.insert(changed.begin() + std::clamp(index, 0, sizeOf(changed)), item);
    return with(path, list(std::move(changed)));
}

Value Value::appended(const Path& path, const Value& item) const {
    return inserted(path, at(path).size(), item);
}

bool Value::operator==(const Value& other) const {
    if (data_ == other.data_) {
        return true;
    }
    if (isList() && other.isList()) {
        return items() == other.items();
    }
    return isObject() && other.isObject() && members() == other.members();
}

} // namespace millplan
