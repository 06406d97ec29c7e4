#pragma once

// Numbers and durations as people write them.

#include <QLocale>
#include <QString>

#include <optional>

namespace millplan::tables {

/// Trimmed, with look-alikes made plain: wide digits, odd spaces, minus signs and dashes, invisible marks.
QString plainForm(QStringView text);

/// A number under each of the two decimal marks. "1,234" has both readings, "12,5" one, "12" the same twice.
struct WrittenNumber {
    std::optional<double> withPoint{};
    std::optional<double> withComma{};
    QString unit{}; ///< what stood beside it: "kW", "€"

    bool isNumber() const { return withPoint || withComma; }
};

/// Takes signs before or behind, brackets for a minus, exponents, and thousands set apart in any usual way.
WrittenNumber readNumber(QStringView text);

enum class DecimalMark { Point, Comma };

/// Whether the one mark in "1.234", and that in "1,234", is decimal; unset where nothing says.
struct Marks {
    std::optional<bool> pointIsDecimal{};
    std::optional<bool> commaIsDecimal{};
};

/// The number's value, or nothing if it has two and `marks` does not choose.
std::optional<double> settle(const WrittenNumber& number, const Marks& marks);

/// The shortest text that reads back as this number, without thousands separators.
QString exactNumber(double number, DecimalMark mark = DecimalMark::Point);
DecimalMark markOf(const QLocale& locale);
/// Rounded to 15 digits, which clears what converting a unit leaves behind (0.08223000000000001).
double tidied(double number);

/// The hours in "1:30", "1:30:15", "1 h 30 min", "1h30" or "PT1H30M". "90 min" is a number with a unit.
std::optional<double> readCompoundDuration(QStringView text);

} // namespace millplan::tables
