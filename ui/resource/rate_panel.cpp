#include "ui/resource/rate_panel.h"

#include "io/tables/cell_text.h"
#include "plant/text.h"
#include "ui/resource/rate_curve.h"

#include <QApplication>
#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>

namespace millplan::resource {
namespace {

/// The most units that are ever on hand, or a guess while the supplies are missing or faulty.
double mostUnitsIn(const Value& supplies) {
    constexpr double guess = 100;
    const double most = std::ranges::max(unitsOnHand(supplies), {}, &SupplyStep::amount).amount;
    return most > 0 && std::isfinite(most) ? most : guess;
}

} // namespace

RatePanel::RatePanel(Document& document, QWidget* editor)
    : QWidget(editor), document_(document), editor_(editor), title_(new QLabel(this)), curve_(new RateCurve(this)),
      caption_(new QLabel(this)) {
    for (QLabel* label : {title_, caption_}) {
        label->setTextFormat(Qt::PlainText);
        label->setWordWrap(true);
    }
    QFont bold = title_->font();
    bold.setBold(true);
    title_->setFont(bold);
    caption_->setObjectName("caption");
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 4, 6, 4);
    layout->setSpacing(2);
    layout->addWidget(title_);
    layout->addWidget(curve_, 1);
    layout->addWidget(caption_);

    connect(&document_, &Document::changed, this, &RatePanel::refresh);
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget* /*old*/, QWidget* now) { watchCell(now); });
    refresh();
}

void RatePanel::follow(const Path& row) {
    if (row.size() >= 3 && startsWith(row, {"resource", "complexes"})) {
        path_ = row.size() == 3 ? row / "operations" / 0 : row;
        refresh();
    }
}

void RatePanel::watchCell(QWidget* focused) {
    disconnect(cell_);
    if (std::exchange(typing_, std::nullopt)) {
        refresh();
    }
    const auto* line = qobject_cast<QLineEdit*>(focused);
    if (line == nullptr || !editor_->isAncestorOf(line)) {
        return;
    }
    // A cell's editor is named after its field.
    for (const Field& field : projectSchema().find(path_)->children) {
        if (field.type == Field::Type::Number && field.label == line->accessibleName()) {
            const auto take = [this, field](const QString& text) {
                if (const ParsedCell cell = parseCell(field, text, {}); cell.error.isEmpty()) {
                    typing_.emplace(field.key, cell.value);
                    refresh();
                }
            };
            cell_ = connect(line, &QLineEdit::textEdited, this, take);
        }
    }
}

void RatePanel::refresh() {
    Value entity = document_.project().at(path_);
    const bool exists = entity.isObject();
    if (exists && typing_) {
        entity = entity.with({typing_->first}, typing_->second);
    }
    const double mostUnits = mostUnitsIn(document_.project()["resource"]["supplies"]);
    const Operation read = readOperation(entity);
    const bool sound = exists && read.k > 0 && read.exponent > 0 && read.maxAmount > 0 &&
                       std::isnormal(read.rate(std::min(mostUnits, read.maxAmount)));
    operation_ = sound ? std::optional(read) : std::nullopt;
    title_->setText(exists ? tr("Rate of %1").arg(displayName(entity)) : tr("Rate"));
    curve_->draw(operation_, mostUnits);
    caption_->setText(sound    ? describe(mostUnits)
                      : exists ? tr("The rate factor, the exponent and the limit must be above 0.")
                               : tr("Choose an operation to see how fast it runs with more or fewer units."));
}

QString RatePanel::describe(double mostUnits) const {
    const double units = std::min(mostUnits, operation_->maxAmount);
    QString text = tr("Twice the units run it %1 times as fast.").arg(formatNumber(std::pow(2, operation_->exponent)));
    if (const double hours = operation_->size / operation_->rate(units); hours > 0 && hours < 1e6) {
        text += ' ' + tr("With %1 units it takes %2.").arg(formatNumber(units), formatDuration(hours));
    }
    return text;
}

} // namespace millplan::resource
