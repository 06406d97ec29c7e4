#include "ui/editors/cell_words.h"

namespace millplan {

CellContext cellContextOf(const Document& document) {
    return {document.calendar() ? &*document.calendar() : nullptr, QLocale(),
            document.project()["currency"].text("PLN")};
}

QString headerOf(const Field& field, const Value& project) {
    const QString unit = QString(field.unitText).replace("{currency}", project["currency"].text("PLN"));
    return unit.isEmpty() ? field.label : QStringLiteral("%1 (%2)").arg(field.label, unit);
}

QString describePlace(const Path& path, const Value& project) {
    QStringList parts;
    Path walked;
    for (const PathStep& step : path) {
        walked.push_back(step);
        const Field* field = projectSchema().find(walked);
        if (const auto* key = std::get_if<QString>(&step)) {
            parts << (field != nullptr ? field->label : *key);
            continue;
        }
        const QString id = project.at(walked)["id"].text();
        const QString number = QString::number(std::get<int>(step) + 1);
        if (id.isEmpty() && field != nullptr && field->type == Field::Type::Object && parts.size() > 1) {
            parts.back() = field->label + u' ' + number;
        } else {
            parts << (id.isEmpty() ? number : id);
        }
    }
    return parts.join(" › ");
}

QString describeFault(const Fault& fault, const Document& document) {
    const Field* field = projectSchema().find(fault.path);
    const Value& value = document.project().at(fault.path);
    if (field != nullptr && value.isText() && !field->isTable() && field->type != Field::Type::Object) {
        if (QString error = parseCell(*field, value.text(), cellContextOf(document)).error; !error.isEmpty()) {
            return error;
        }
    }
    return fault.message;
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</qt>";
}

} // namespace millplan
