#include "ui/import/table_dialogs.h"

#include "ui/import/export_dialog.h"
#include "ui/import/import_dialog.h"

namespace millplan {

void importTable(Document& document, const Path& table, QWidget* parent, const QString& file) {
    ImportDialog dialog(document, table, parent);
    if (!file.isEmpty()) {
        dialog.openFile(file);
    }
    dialog.exec();
}

void importClipboard(Document& document, const Path& table, QWidget* parent) {
    ImportDialog dialog(document, table, parent);
    dialog.paste();
    dialog.exec();
}

void exportTable(Document& document, const Path& table, QWidget* parent) {
    ExportDialog(document, tables::kindAt(table), parent).exec();
}

} // namespace millplan
