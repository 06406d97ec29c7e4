#pragma once

#include <QString>

#include <initializer_list>
#include <memory>
#include <utility>
#include <variant>
#include <vector>

namespace millplan {

/// A container's size as the int that all indices here are.
template <typename Container>
int sizeOf(const Container& container) {
    return static_cast<int>(container.size());
}

/// A place in a project: object keys and list indices from the top, e.g. {"tasks", 2, "due_h"}.
using PathStep = std::variant<QString, int>;
using Path = std::vector<PathStep>;

Path operator/(Path path, PathStep step);
bool startsWith(const Path& path, const Path& prefix);

/// An immutable JSON value whose keys keep their order. The editable project is one of these.
///
/// Copies share their contents and a change copies only the way down to it, so a snapshot for undo or for a
/// worker costs a pointer. Reading never fails: what is missing or of another type gives the fallback.
class Value {
public:
    using List = std::vector<Value>;
    using Member = std::pair<QString, Value>;
    using Members = std::vector<Member>;

    Value() = default; ///< absent, which is also how JSON's null is read
    Value(bool flag) : data_(flag) {}
    Value(double number) : data_(number) {}
    Value(int number) : data_(static_cast<double>(number)) {}
    Value(QString text) : data_(std::move(text)) {}
    Value(const char* text) : data_(QString::fromUtf8(text)) {}

    static Value list(List items = {});
    static Value numbers(const std::vector<double>& numbers);
    /// Absent members are left out.
    static Value object(Members members = {});
    /// An integer too large for a double, kept digit for digit (other programs' ids under unknown keys).
    static Value longInteger(QString digits);

    bool isAbsent() const { return std::holds_alternative<std::monostate>(data_); }
    bool isFlag() const { return std::holds_alternative<bool>(data_); }
    bool isNumber() const { return std::holds_alternative<double>(data_) || isLongInteger(); }
    bool isLongInteger() const { return std::holds_alternative<Digits>(data_); }
    bool isText() const { return std::holds_alternative<QString>(data_); }
    bool isList() const { return std::holds_alternative<SharedList>(data_); }
    bool isObject() const { return std::holds_alternative<SharedMembers>(data_); }

    bool flag(bool fallback = false) const;
    double number(double fallback = 0) const;
    int integer(int fallback = 0) const;
    QString text(const QString& fallback = {}) const;
    QString digits() const;
    const List& items() const;
    const Members& members() const;
    int size() const { return sizeOf(items()); }
    /// A series (one number for all periods, or one each) as one number per period.
    std::vector<double> series(int periods, double fallback = 0) const;

    const Value& operator[](const char* key) const;
    const Value& operator[](const QString& key) const;
    const Value& operator[](int index) const;
    const Value& at(const Path& path) const;

    /// A copy with `value` at `path`. Missing objects on the way are made, an index one past the end appends,
    /// and an absent value removes the key or the list item.
    [[nodiscard]] Value with(const Path& path, const Value& value) const;
    /// A copy with `item` inserted before `index` in the list at `path`, which is made if missing.
    [[nodiscard]] Value inserted(const Path& path, int index, const Value& item) const;
    [[nodiscard]] Value appended(const Path& path, const Value& item) const;

    /// Equal contents in equal order. Shared parts compare in constant time.
    bool operator==(const Value& other) const;

private:
    struct Digits {
        QString text;
        bool operator==(const Digits&) const = default;
    };
    using SharedList = std::shared_ptr<const List>;
    using SharedMembers = std::shared_ptr<const Members>;

    Value replaced(const Path& path, std::size_t depth, const Value& value) const;

    std::variant<std::monostate, bool, double, Digits, QString, SharedList, SharedMembers> data_;
};

} // namespace millplan
