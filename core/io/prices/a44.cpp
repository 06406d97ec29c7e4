#include "io/prices/a44.h"

#include "io/tables/units.h"
#include "io/tables/words.h"
#include "plant/text.h"

#include <QSet>
#include <QXmlStreamReader>

#include <map>

namespace millplan::prices {
namespace {

using tables::Findings;

struct PricePeriod {
    int line = 0;
    std::optional<qint64> startS{};
    std::optional<qint64> endS{};
    qint64 stepS = 0;
    int sequence = 1;
    bool repeats = false;
    std::map<qint64, QString> points{}; ///< by position, from 1
};

std::optional<qint64> utcSecondsOf(const QString& text) {
    const std::optional<tables::Stamp> stamp = tables::readStamp(text);
    if (!stamp || !stamp->second || !stamp->date({})) {
        return std::nullopt;
    }
    return QDate(1970, 1, 1).daysTo(*stamp->date({})) * 86'400 + std::llround(*stamp->second) -
           stamp->offsetS.value_or(0);
}

class A44Reader {
public:
    A44Reader(const QString& text, Findings& findings) : xml_(text), findings_(findings) {}

    std::optional<tables::Sheet> read() {
        QString root;
        while (!xml_.atEnd() && xml_.readNext() != QXmlStreamReader::DTD) {
            if (xml_.isStartElement() && root.isEmpty()) {
                root = xml_.name().toString();
            } else if (xml_.isStartElement()) {
                readElement();
            } else if (xml_.isEndElement() && xml_.name() == u"Period") {
                inPeriod_ = false;
            } else if (xml_.isEndElement() && xml_.name() == u"Point" && inPeriod_) {
                addPoint();
            }
        }
        if (root == u"Acknowledgement_MarketDocument") {
            findings_.error({}, Text::tr("ENTSO-E sent no prices, but this answer: %1").arg(reason_.left(400)));
        } else if (root != u"Publication_MarketDocument" || (!type_.isEmpty() && type_ != u"A44")) {
            findings_.error({}, Text::tr("This is XML or a web page, but not ENTSO-E's price document (A44). Save the "
                                         "table as CSV or xlsx."));
        } else if (xml_.hasError()) {
            findings_.error(here(), Text::tr("The XML is damaged or cut short: %1").arg(xml_.errorString()));
        } else if (!units_.isEmpty() && !tables::wattHoursPer(*units_.begin())) {
            findings_.error({}, Text::tr("\"%1\" is not a unit of prices, which are per MWh or per kWh.")
                                    .arg(tables::excerpt(*units_.begin())));
        } else if (areas_.size() > 1 || currencies_.size() > 1 || units_.size() > 1) {
            findings_.error({},
                            Text::tr("The document mixes bidding zones, currencies or units. Download one at a time."));
        }
        return findings_.hasErrors() ? std::nullopt : table();
    }

private:
    tables::CellPlace here() const { return {.row = static_cast<int>(xml_.lineNumber()) - 1}; }
    QString contents() { return xml_.readElementText(QXmlStreamReader::SkipChildElements).trimmed(); }

    void readElement() {
        const QString name = xml_.name().toString();
        if (inPeriod_) {
            readPeriodElement(name, periods_.back());
        } else if (name == u"TimeSeries") {
            series_ = {};
        } else if (name == u"Period") {
            periods_.push_back(series_);
            periods_.back().line = *here().row;
            inPeriod_ = true;
        } else if (name == u"type") {
            type_ = contents();
        } else if (name == u"text") {
            reason_ = contents();
        } else if (name == u"curveType") {
            series_.repeats = contents() == u"A03";
        } else if (name == u"classificationSequence_AttributeInstanceComponent.position") {
            series_.sequence = contents().toInt();
        } else if (name == u"in_Domain.mRID") {
            areas_.insert(contents());
        } else if (name == u"currency_Unit.name") {
            currencies_.insert(contents());
        } else if (name == u"price_Measure_Unit.name") {
            units_.insert(contents());
        }
    }

    void readPeriodElement(const QString& name, PricePeriod& period) {
        if (name == u"start") {
            period.startS = utcSecondsOf(contents());
        } else if (name == u"end") {
            period.endS = utcSecondsOf(contents());
        } else if (name == u"resolution") {
            period.stepS = std::llround(tables::readCompoundDuration(contents()).value_or(0) * 3600);
        } else if (name == u"position") {
            position_ = contents().toInt();
        } else if (name == u"price.amount") {
            amount_ = contents();
        }
    }

    void addPoint() {
        if (position_ < 1 || !tables::readNumber(amount_).withPoint ||
            !periods_.back().points.emplace(position_, amount_).second) {
            findings_.error(here(),
                            Text::tr("This point needs a position of its own and a price; it has %1 and \"%2\".")
                                .arg(QString::number(position_), tables::excerpt(amount_)));
        }
        position_ = 0;
        amount_.clear();
    }

    bool checkPeriods() {
        qint64 rows = 0;
        for (const PricePeriod& period : periods_) {
            const qint64 count =
                period.startS && period.endS && period.stepS >= 60 ? (*period.endS - *period.startS) / period.stepS : 0;
            if (count <= 0 || (!period.points.empty() && period.points.rbegin()->first > count)) {
                findings_.error({.row = period.line},
                                Text::tr("This period's start, end and resolution do not fit its points."));
            }
            rows += std::max<qint64>(count, 0);
        }
        if (rows > mostTableRows) {
            findings_.error({}, tables::tableTooLargeMessage());
        }
        return !findings_.hasErrors();
    }

    std::optional<tables::Sheet> table() {
        if (!checkPeriods()) {
            return std::nullopt;
        }
        std::ranges::stable_sort(periods_, {}, [](const PricePeriod& p) { return std::pair(p.sequence, -p.stepS); });
        std::map<qint64, std::pair<qint64, QString>> intervals; // start to end and price
        bool overlapped = false;
        for (const PricePeriod& period : periods_) {
            QString amount;
            for (qint64 position = 1; *period.startS + position * period.stepS <= *period.endS; ++position) {
                if (const auto point = period.points.find(position); point != period.points.end()) {
                    amount = point->second;
                } else if (!period.repeats || amount.isEmpty()) {
                    continue;
                }
                const qint64 endS = *period.startS + position * period.stepS;
                const auto next = intervals.lower_bound(endS);
                if (next != intervals.begin() && std::prev(next)->second.first > endS - period.stepS) {
                    overlapped = overlapped || std::prev(next)->second.second != amount;
                } else {
                    intervals.emplace_hint(next, endS - period.stepS, std::pair(endS, amount));
                }
            }
        }
        if (overlapped) {
            findings_.warn({}, Text::tr("The document has several prices for the same time. The first auction's are "
                                        "taken, and of those the hourly ones."));
        }
        const QString unit = currencies_.values().value(0).left(3) + u'/' + units_.values().value(0, "MWh");
        tables::Sheet sheet{.cells = {{"Start (UTC)", "End (UTC)", "Price [" + unit + u']'}},
                            .usualMark = tables::DecimalMark::Point,
                            .hasTypedNumbers = true};
        for (const auto& [startS, rest] : intervals) {
            sheet.cells.push_back({tables::utcText(startS), tables::utcText(rest.first), rest.second});
        }
        return sheet;
    }

    QXmlStreamReader xml_;
    Findings& findings_;
    QString type_;
    QString reason_;
    QSet<QString> areas_;
    QSet<QString> currencies_;
    QSet<QString> units_;
    PricePeriod series_; ///< what the open series says of all its periods
    std::vector<PricePeriod> periods_;
    bool inPeriod_ = false;
    int position_ = 0;
    QString amount_;
};

} // namespace

std::optional<tables::Sheet> readA44(const QString& xml, Findings& findings) {
    return A44Reader(xml, findings).read();
}

} // namespace millplan::prices
