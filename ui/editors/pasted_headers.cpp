#include "ui/editors/pasted_headers.h"

#include <QRegularExpression>

namespace millplan {
namespace {

bool isSameHeader(const QString& text, const QString& header) {
    return text.trimmed().compare(header, Qt::CaseInsensitive) == 0;
}

bool namesFieldBelow(const QString& text, const Field& field) {
    return isSameHeader(text, field.label) || isSameHeader(text, field.key) ||
           std::ranges::any_of(field.children, [&text](const Field& child) { return namesFieldBelow(text, child); });
}

bool namesColumn(const QString& text, const FieldModel& table, int column) {
    if (column >= table.columnCount()) {
        return false;
    }
    const Field& field = *table.slotList()[column].field;
    return isSameHeader(text, table.headerData(column, Qt::Horizontal, Qt::DisplayRole).toString()) ||
           isSameHeader(text, field.label) ||
           (field.type == Field::Type::Id && isSameHeader(text, table.field().element().label));
}

} // namespace

FirstLine firstLineOf(const Cells& block, const FieldModel& table, int firstColumn) {
    if (block.size() < 2 || table.shape() != FieldModel::Shape::Rows) {
        return FirstLine::Data;
    }
    static const QRegularExpression unit(R"([(\[].*$)");
    const QStringList& line = block.front();
    int own = 0;
    int known = 0;
    for (int cell = 0; cell < line.size(); ++cell) {
        const QString name = QString(line[cell]).remove(unit).trimmed();
        own += namesColumn(line[cell], table, firstColumn + cell) ? 1 : 0;
        known += !name.isEmpty() && namesFieldBelow(name, table.field()) ? 1 : 0;
    }
    // One word alone may well be somebody's name for a row.
    return own == line.size() ? FirstLine::OwnHeaders : known >= 2 ? FirstLine::OtherHeaders : FirstLine::Data;
}

} // namespace millplan
