#pragma once

// What the import and export dialogs share.

#include "io/tables/table_kind.h"

#include <QComboBox>

namespace millplan {

/// A choice among the kinds of table, with an editor's own table first if there is one.
class KindBox : public QComboBox {
    Q_OBJECT
public:
    KindBox(const Value& project, const std::optional<tables::TableKind>& own, bool forImport, QWidget* parent);

    const tables::TableKind& kind() const { return kinds_[currentIndex()]; }
    /// By its name on the command line.
    void choose(const QString& name);

private:
    std::vector<tables::TableKind> kinds_;
};

/// Where tables were last opened or saved; at first, beside the project's file.
QString tableFolder(const QString& projectPath);
void rememberTableFolder(const QString& tablePath);

} // namespace millplan
