#pragma once

// How a column writes its numbers and dates, as told by the cells that can be read in one way only.

#include "io/tables/number_text.h"
#include "io/tables/time_text.h"
#include "plant/schema.h"

namespace millplan::tables {

struct Spelling {
    Marks marks{};
    std::optional<DateOrder> dateOrder{};
    QString unit{}; ///< of bare numbers; empty for the field's own
};

/// What the cells seen so far prove.
struct Evidence {
    bool point = false;
    bool comma = false;
    bool dayFirst = false;
    bool monthFirst = false;

    void add(const WrittenNumber& number);
    void add(const Stamp& stamp);
    /// Any cell of a column of this field.
    void add(const Field& field, const QString& text);
    /// This, with `wider` (the whole table) on the questions that this says nothing about.
    Evidence backedBy(const Evidence& wider) const;

    /// Without evidence, the `usual` mark is decimal and the other stays in doubt.
    Marks marks(std::optional<DecimalMark> usual) const;
    std::optional<DateOrder> dateOrder() const;
};

/// The items of a cell that holds a list of `element`.
QStringList splitItems(const Field& element, const QString& text);

} // namespace millplan::tables
