#pragma once

// The flags with which `import` and `prices` settle what a file leaves open.

#include "app/command.h"
#include "io/tables/table_import.h"

namespace millplan {

class TableFlags {
public:
    void declare(Arguments& arguments);
    /// Nothing after refusing a flag's value.
    std::optional<tables::ImportOptions> options() const;
    const QString& encoding() const { return encoding_; }

private:
    QString column_;
    QString unit_;
    QString timeZone_;
    QString stamps_;
    QString encoding_;
    QString sheet_;
    QString decimal_;
    QString dates_;
    std::optional<qint64> headerRow_;
};

/// Prints each finding as "FILE: place: message", with the flag that settles it.
void printFindings(const QString& file, const tables::Findings& findings);

/// The kind of that name, or nothing after listing the kinds.
std::optional<tables::TableKind> kindOrRefuse(const QString& name, bool forImport);

} // namespace millplan
