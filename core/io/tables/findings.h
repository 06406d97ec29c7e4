#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace millplan::tables {

/// The choices of `ImportOptions` that can settle a doubt. The window has a control for each, the commands a flag.
enum class Setting { Encoding, Sheet, Columns, Column, Unit, DecimalMark, DateOrder, TimeZone, Stamps, Rate, Gaps };

/// Rows and columns count from 0 here, and as a spreadsheet does in messages.
struct CellPlace {
    std::optional<int> row{};
    std::optional<int> column{};
};

struct Finding {
    CellPlace at;
    QString message;
    bool warning = false;
    std::optional<Setting> settledBy{};

    /// "row 7, column C"; empty for the file as a whole.
    QString place() const;
};

/// What is wrong or worth knowing about a table. Only the first findings of each kind are kept.
class Findings {
public:
    void error(CellPlace at, const QString& message, std::optional<Setting> settledBy = {});
    void warn(CellPlace at, const QString& message, std::optional<Setting> settledBy = {});

    bool hasErrors() const { return errors_ > 0; }
    /// Whether so many errors were found that reading on is pointless.
    bool isFull() const { return errors_ >= mostKept; }
    const std::vector<Finding>& all() const { return list_; }
    /// "place: message", one a line.
    QString text() const;

private:
    static constexpr int mostKept = 100;
    std::vector<Finding> list_;
    int errors_ = 0;
    int warnings_ = 0;
};

/// "A" for 0, "AA" for 26.
QString columnLetters(int column);

} // namespace millplan::tables
