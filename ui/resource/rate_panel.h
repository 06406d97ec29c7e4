#pragma once

#include "resource/resource_model.h"
#include "ui/document/document.h"

#include <QWidget>

class QLabel;

namespace millplan::resource {

class RateCurve;

/// The current operation's rate against the units it holds. It follows each key typed into that operation's cells.
class RatePanel : public QWidget {
    Q_OBJECT
public:
    /// `editor` holds the tables.
    RatePanel(Document& document, QWidget* editor);

    /// Shows the operation at this row, or the first one in it. Rows of supplies change nothing.
    void follow(const Path& row);
    /// Nothing while there is no operation, or its numbers make no sense.
    const std::optional<Operation>& operation() const { return operation_; }

private:
    void watchCell(QWidget* focused);
    void refresh();
    QString describe(double mostUnits) const;

    Document& document_;
    QWidget* editor_;
    QLabel* title_;
    RateCurve* curve_;
    QLabel* caption_;
    Path path_{"resource", "complexes", 0, "operations", 0};
    std::optional<Value::Member> typing_; ///< a key and the value that its open cell holds
    QMetaObject::Connection cell_;
    std::optional<Operation> operation_;
};

} // namespace millplan::resource
