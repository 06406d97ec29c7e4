#include "ui/import/import_settings.h"

#include "plant/plant.h"

#include <QComboBox>
#include <QDateEdit>
#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>

namespace millplan {

using namespace tables;

namespace {

/// The choice behind a box whose first item is "automatic" and whose others follow the enumeration.
template <typename Choice>
std::optional<Choice> chosenIn(const QComboBox* box) {
    return box->currentIndex() > 0 ? std::optional(static_cast<Choice>(box->currentIndex() - 1)) : std::nullopt;
}

/// Takes a date as it is written. Qt moves on after a full year, and would skip the month at the dash after it.
class TypedDateEdit : public QDateEdit {
public:
    using QDateEdit::QDateEdit;

protected:
    void keyPressEvent(QKeyEvent* event) override {
        if (event->key() >= Qt::Key_0 && event->key() <= Qt::Key_9 && lineEdit()->selectedText() == text()) {
            setCurrentSection(YearSection);
            setSelectedSection(YearSection);
        }
        if (event->text() != u"-" || !lineEdit()->hasSelectedText()) {
            QDateEdit::keyPressEvent(event);
        }
    }
};

} // namespace

ImportSettings::ImportSettings(QWidget* parent)
    : QWidget(parent), grid_(new QGridLayout(this)), encoding_(makeChoice({tr("Automatic")})),
      sheet_(makeChoice({tr("Automatic")})), headerRow_(new QSpinBox(this)),
      decimalMark_(makeChoice({tr("Automatic"), tr("Point: 1,234.5"), tr("Comma: 1.234,5")})),
      dateOrder_(makeChoice({tr("Automatic"), tr("Day first: 31/12"), tr("Month first: 12/31")})),
      replace_(makeChoice({tr("Keep them"), tr("Delete them")})) {
    grid_->setContentsMargins({});
    encoding_->addItem(tr("Central European"), "windows-1250");
    encoding_->addItem(tr("Western European"), "windows-1252");
    for (const char* name : {"UTF-8", "ISO-8859-2", "windows-1251"}) {
        encoding_->addItem(name, name);
    }
    headerRow_->setRange(0, mostTableRows);
    headerRow_->setSpecialValueText(tr("Automatic"));
    headerRow_->setKeyboardTracking(false);
    connect(headerRow_, &QSpinBox::valueChanged, this, &ImportSettings::changed);
    connect(encoding_, &QComboBox::activated, this, &ImportSettings::encodingChanged);
    connect(sheet_, &QComboBox::activated, this, &ImportSettings::sheetChanged);

    add(tr("Encoding"), "encoding", encoding_, Scope::TextFile, Setting::Encoding);
    add(tr("Sheet"), "sheet", sheet_, Scope::Workbook, Setting::Sheet);
    add(tr("Header in row"), "headerRow", headerRow_, Scope::Any);
    add(tr("Decimal mark"), "decimalMark", decimalMark_, Scope::Any, Setting::DecimalMark);
    add(tr("Dates"), "dateOrder", dateOrder_, Scope::Any, Setting::DateOrder);
    add(tr("Entries not in the file"), "replace", replace_, Scope::Records);
    makeSeriesControls();
}

void ImportSettings::makeSeriesControls() {
    timeZone_ = makeChoice({tr("Automatic"), "UTC", "UTC+1", "UTC+2"});
    timeZone_->setToolTip(
        tr("For times that do not state their zone. A Polish meter that stays on winter time is in UTC+1."));
    for (const QByteArray& id : QTimeZone::availableTimeZoneIds()) {
        if (id.contains('/')) {
            timeZone_->addItem(QString::fromLatin1(id));
        }
    }
    timeZone_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    timeZone_->setMinimumContentsLength(12);
    stamps_ = makeChoice({tr("Automatic"), tr("Start of its interval"), tr("End of its interval")});
    gaps_ = makeChoice({tr("Refuse the file"), tr("Keep their values")});
    from_ = new TypedDateEdit(this);
    from_->setCalendarPopup(true);
    from_->setDisplayFormat("yyyy-MM-dd ddd");
    from_->setKeyboardTracking(false);
    from_->setToolTip(tr("The day of the file that is laid on the calendar's first day. Change it to plan with an "
                         "earlier week's data, and choose the same weekday."));
    connect(from_, &QDateEdit::dateChanged, this, &ImportSettings::changed);
    rate_ = new QDoubleSpinBox(this);
    rate_->setDecimals(4);
    rate_->setRange(0, 1e6);
    rate_->setSpecialValueText(tr("None"));
    rate_->setToolTip(tr("What one unit of the file's currency costs in the project's."));
    margin_ = new QDoubleSpinBox(this);
    margin_->setRange(-1e6, 1e6);
    margin_->setToolTip(tr("What the seller adds to the market price."));
    for (const QDoubleSpinBox* box : {rate_, margin_}) {
        connect(box, &QDoubleSpinBox::valueChanged, this, &ImportSettings::changed);
    }
    add(tr("Time zone"), "timeZone", timeZone_, Scope::Series, Setting::TimeZone);
    add(tr("A row's time is the"), "stamps", stamps_, Scope::Series, Setting::Stamps);
    add(tr("Take the data from"), "from", from_, Scope::Series, Setting::Gaps);
    add(tr("Periods not in the file"), "gaps", gaps_, Scope::Series, Setting::Gaps);
    add(tr("Exchange rate"), "rate", rate_, Scope::Prices, Setting::Rate);
    add(tr("Margin"), "margin", margin_, Scope::Prices);
}

QComboBox* ImportSettings::makeChoice(const QStringList& items) {
    auto* box = new QComboBox(this);
    box->addItems(items);
    connect(box, &QComboBox::activated, this, &ImportSettings::changed);
    return box;
}

void ImportSettings::add(const QString& text, const char* name, QWidget* control, Scope scope,
                         std::optional<Setting> settles) {
    auto* label = new QLabel(text, this);
    label->setTextFormat(Qt::PlainText);
    label->setBuddy(control);
    control->setObjectName(name);
    if (!entries_.empty()) {
        setTabOrder(entries_.back().control, control);
    }
    entries_.push_back({label, text, control, scope, settles});
}

void ImportSettings::reset(const Value& project) {
    const QSignalBlocker quiet(this);
    for (QComboBox* box : {encoding_, sheet_, decimalMark_, dateOrder_, timeZone_, stamps_}) {
        box->setCurrentIndex(0);
    }
    headerRow_->setValue(0);
    rate_->setValue(0);
    margin_->setSuffix(u' ' + project["currency"].text("PLN") + "/MWh");
    const std::optional<Calendar> calendar = readCalendar(project);
    firstDay_ = calendar ? calendar->localAt(0).date : QDate::currentDate();
    from_->setDate(firstDay_);
}

void ImportSettings::adapt(const TableKind& kind, const TableFile* file, const Findings& findings) {
    const bool isWorkbook = file != nullptr && file->sheets.size() > 1;
    const QString chosenSheet = sheet_->currentData().toString();
    while (sheet_->count() > 1) {
        sheet_->removeItem(1);
    }
    for (int index = 0; isWorkbook && index < sizeOf(file->sheets); ++index) {
        sheet_->addItem(file->sheets[index].name, file->sheets[index].name);
    }
    sheet_->setCurrentIndex(std::max(0, sheet_->findData(chosenSheet)));

    const bool isSeries = kind.shape == TableKind::Shape::Series;
    const std::map<Scope, bool> applies{
        {Scope::TextFile, file == nullptr || !file->encoding.isEmpty()},
        {Scope::Workbook, isWorkbook},
        {Scope::Any, file != nullptr},
        {Scope::Records, file != nullptr && !isSeries && kind.shape != TableKind::Shape::Programme},
        {Scope::Series, file != nullptr && isSeries},
        {Scope::Prices, file != nullptr && kind.holdsPrices()}};
    constexpr int pairsInRow = 3;
    int shown = 0;
    for (const Entry& entry : entries_) {
        const bool asked = entry.settles && std::ranges::any_of(findings.all(), [&entry](const Finding& finding) {
                               return !finding.warning && finding.settledBy == entry.settles;
                           });
        QFont labelFont = font();
        labelFont.setBold(asked);
        entry.label->setFont(labelFont);
        entry.label->setText(asked ? "▶ " + entry.text : entry.text);
        grid_->removeWidget(entry.label);
        grid_->removeWidget(entry.control);
        if (applies.at(entry.scope)) {
            grid_->addWidget(entry.label, shown / pairsInRow, 2 * (shown % pairsInRow), Qt::AlignRight);
            grid_->addWidget(entry.control, shown / pairsInRow, 2 * (shown % pairsInRow) + 1);
            grid_->setColumnStretch(2 * (shown % pairsInRow) + 1, 1);
            ++shown;
        }
        entry.label->setVisible(applies.at(entry.scope));
        entry.control->setVisible(applies.at(entry.scope));
    }
}

bool ImportSettings::asksSomething() const {
    return std::ranges::any_of(
        entries_, [](const Entry& entry) { return !entry.label->isHidden() && entry.label->font().bold(); });
}

void ImportSettings::focusOn(Setting setting) {
    const auto entry = std::ranges::find(entries_, std::optional(setting), &Entry::settles);
    if (entry != entries_.end()) {
        entry->control->setFocus();
    }
}

ImportOptions ImportSettings::options(const TableKind& kind) const {
    ImportOptions options{.sheet = sheet_->currentData().toString(),
                          .decimalMark = chosenIn<DecimalMark>(decimalMark_),
                          .dateOrder = chosenIn<DateOrder>(dateOrder_),
                          .replace = replace_->currentIndex() == 1,
                          .timeZone = timeZone_->currentIndex() > 0 ? timeZone_->currentText() : QString(),
                          .stamps = chosenIn<StampSide>(stamps_),
                          .keepRest = gaps_->currentIndex() == 1};
    if (headerRow_->value() > 0) {
        options.headerRow = headerRow_->value();
    }
    if (from_->date() != firstDay_) {
        options.from = from_->date();
    }
    if (kind.holdsPrices()) {
        options.rate = rate_->value() > 0 ? std::optional(rate_->value()) : std::nullopt;
        options.marginPerMwh = margin_->value();
    }
    return options;
}

QString ImportSettings::encoding() const {
    return encoding_->currentData().toString();
}

} // namespace millplan
