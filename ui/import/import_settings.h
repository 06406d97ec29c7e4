#pragma once

#include "io/tables/table_import.h"

#include <QWidget>

class QComboBox;
class QDateEdit;
class QDoubleSpinBox;
class QGridLayout;
class QLabel;
class QSpinBox;

namespace millplan {

/// The controls for `ImportOptions`. Only those that matter for the file and its kind are shown.
class ImportSettings : public QWidget {
    Q_OBJECT
public:
    explicit ImportSettings(QWidget* parent = nullptr);

    /// Back to guessing everything, for another file.
    void reset(const Value& project);
    /// Shows the controls that apply, and marks those that a finding asks for. `file` is null if it was unreadable.
    void adapt(const tables::TableKind& kind, const tables::TableFile* file, const tables::Findings& findings);
    void focusOn(tables::Setting setting);

    /// All but the columns.
    tables::ImportOptions options(const tables::TableKind& kind) const;
    QString encoding() const;
    /// Whether a setting is marked as one that would settle an error.
    bool asksSomething() const;

signals:
    void changed();
    void encodingChanged();
    void sheetChanged();

private:
    enum class Scope { TextFile, Workbook, Any, Records, Series, Prices };
    struct Entry {
        QLabel* label;
        QString text;
        QWidget* control;
        Scope scope;
        std::optional<tables::Setting> settles;
    };

    void add(const QString& text, const char* name, QWidget* control, Scope scope,
             std::optional<tables::Setting> settles = {});
    QComboBox* makeChoice(const QStringList& items);
    void makeSeriesControls();

    QGridLayout* grid_;
    std::vector<Entry> entries_;
    QComboBox* encoding_;
    QComboBox* sheet_;
    QSpinBox* headerRow_;
    QComboBox* decimalMark_;
    QComboBox* dateOrder_;
    QComboBox* replace_;
    QComboBox* timeZone_ = nullptr;
    QComboBox* stamps_ = nullptr;
    QComboBox* gaps_ = nullptr;
    QDateEdit* from_ = nullptr;
    QDoubleSpinBox* rate_ = nullptr;
    QDoubleSpinBox* margin_ = nullptr;
    QDate firstDay_;
};

} // namespace millplan
