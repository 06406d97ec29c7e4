#include "io/tables/header_words.h"

#include "io/tables/number_text.h"
#include "io/tables/units.h"
#include "io/tables/words.h"

#include <QHash>
#include <QRegularExpression>

namespace millplan::tables {
namespace {

bool isUnitWord(const QString& word) {
    return secondsPer(word) || wattsPer(word) || wattHoursPer(word) || !currencyIn(word).isEmpty() ||
           isOneOf(word, u"ct|%|t|kg|szt|pcs");
}

} // namespace

QString wordsForKey(const QString& table, const QString& key) {
    // "table.key" comes before "key".
    static const QHash<QString, const char*> words{
        {"id", "id|identifier|code|symbol|no|nr|number|identyfikator|kod|numer|oznaczenie"},
        {"name", "name|title|nazwa"},
        {"route.name", "name|operation|process|nazwa|operacja|czynnosc"},
        {"note", "note|notes|comment|comments|remarks|description|uwagi|uwaga|notatka|komentarz|opis"},
        {"unit", "unit|units|uom|jednostka|jednostka miary|jm|j m"},
        {"machine", "machine|machine id|workstation|work centre|work center|line|department|maszyna|stanowisko|"
                    "urzadzenie|agregat|obrabiarka|linia|wydzial|gniazdo"},
        {"release_h", "release|released|release time|release date|earliest start|not before|ready|available|available "
                      "from|from|od|dostepne od|dostepny od|dostepnosc|gotowosc|termin gotowosci|najwczesniej|"
                      "najwczesniejszy start|najwczesniejszy poczatek|zwolnienie|nie wczesniej niz"},
        {"due_h", "due|due date|due time|due by|deadline|latest end|finish by|to|do|termin|termin wykonania|termin "
                  "zakonczenia|termin realizacji|najpozniej|na kiedy"},
        {"duration_h", "duration|time|processing time|hours|czas|czas trwania|czas pracy|czas obrobki|czas wykonania|"
                       "trwanie|godziny|pracochlonnosc"},
        {"power_kw", "power|load|moc|pobor|pobor mocy|obciazenie"},
        {"cost", "cost|koszt"},
        {"splittable", "splittable|interruptible|preemptive|can be split|podzielne|podzielny|podzielnosc|przerywalne|"
                       "mozna dzielic|mozna przerwac"},
        {"from_h", "from|start|begin|since|od|poczatek|rozpoczecie"},
        {"to_h", "to|end|until|finish|do|koniec|zakonczenie"},
        {"programme.from_h", "from|start|on|mounted|mounted from|od|poczatek|zabudowa|zalozenie|montaz"},
        {"programme.to_h", "to|end|off|until|taken off|removed|do|koniec|wybudowa|zdjecie|demontaz"},
        {"programme.set",
         "set|roll set|roll|rolls|id|name|komplet|komplet walcow|zestaw|zestaw walcow|walec|walce|nazwa"},
        {"from", "from|od|z"},
        {"to", "to|until|do|na"},
        {"changeovers.from", "from|from product|z|z produktu|od"},
        {"changeovers.to", "to|to product|na|na produkt|do"},
        {"weight", "weight|priority|waga|priorytet"},
        {"after", "after|predecessors|follows|po|poprzedniki|poprzednik"},
        {"wait_h", "wait|waiting|cooling|oczekiwanie|czas oczekiwania|przerwa|studzenie"},
        {"initial",
         "initial|initial level|initial stock|opening stock|stan poczatkowy|poziom poczatkowy|zapas poczatkowy"},
        {"min", "min|minimum|lowest level|stan minimalny|poziom minimalny"},
        {"max", "max|maximum|highest level|capacity|maksimum|maks|stan maksymalny|poziom maksymalny|pojemnosc"},
        {"outflow", "outflow|demand|odplyw|odbior|rozchod|zapotrzebowanie"},
        {"output", "output|wydajnosc|produkcja"},
        {"periods", "periods|okresy|liczba okresow"},
        {"flow_per_h", "flow|outside flow|przeplyw"},
        {"setup_h", "setup|set up|setup time|set up time|przezbrojenie|czas przezbrojenia"},
        {"setup_cost", "setup cost|set up cost|koszt przezbrojenia"},
        {"min_batch", "min batch|smallest batch|najmniejsza partia|partia minimalna"},
        {"max_batch", "max batch|largest batch|najwieksza partia|partia maksymalna"},
        {"daily_plan", "daily plan|plan dobowy|plan dzienny"},
        {"material", "material|surowiec"},
        {"per_unit", "per unit|per unit of batch|na jednostke"},
        {"max_per_h", "max per h|greatest flow|max rate|najwiekszy przeplyw|maksymalny przeplyw"},
        {"amount", "amount|quantity|ilosc"},
        {"size", "size|work|rozmiar|wielkosc|praca"},
        {"k", "k|rate factor|coefficient|wspolczynnik"},
        {"exponent", "exponent|wykladnik"},
        {"max_amount", "max amount|most units|najwieksza ilosc|ilosc maksymalna"},
        {"price_per_kwh", "price|rate|cena|stawka"},
        {"months", "months|month|miesiace|miesiac"},
        {"days", "days|day|dni|dzien"},
        {"clock", "clock|zone clock|zegar|zegar strefowy"},
        {"spot_per_kwh", "spot|spot price|price|cena spot|cena"},
        {"demand_per_kw", "demand|demand rate|demand charge|oplata za szczyt"},
        {"contracted_kw", "contracted|contracted power|moc umowna"},
        {"contract_per_kw", "contract|contract rate|contract charge|oplata za moc umowna"},
        {"fixed_per_month", "fixed|fixed fee|fixed charge|abonament|oplata stala"},
        {"overrun_per_kw", "overrun|overrun rate|overrun charge|oplata za przekroczenie"},
        {"overrun_rule", "overrun rule|regula przekroczen"},
        {"base_load_kw", "base load|load|power|usage|consumption|obciazenie|obciazenie bazowe|moc|pobor|zuzycie"},
        {"max_kw", "max|limit|power limit|limit mocy|ograniczenie"},
        {"holidays", "holidays|holiday|date|swieta|swieto|data"},
    };
    return QString::fromUtf8(words.value(table + u'.' + key, words.value(key, "")));
}

QString wordsForRow(const QString& table) {
    static const QHash<QString, const char*> words{
        {"machines", "machine|maszyna|maszyny|stanowisko|stanowiska|urzadzenie|agregat"},
        {"downtime", "downtime|postoj|postoju|przestoj|przestoju"},
        {"tasks", "task|job|order|zadanie|zadania|zlecenie|zlecenia"},
        {"options", "option|wariant|wariantu|opcja|opcji"},
        {"jobs", "job|roll|roll set|set|walec|walca|komplet|kompletu|zadanie|zadania|zlecenie|zlecenia"},
        {"route", "step|operation|stage|krok|kroku|operacja|operacji|etap|etapu"},
        {"tariffs", "tariff|taryfa|taryfy"},
        {"zones", "zone|strefa|strefy"},
        {"surcharges", "surcharge|doplata|doplaty|oplata|oplaty"},
        {"when", "rule|regula|reguly"},
        {"products", "product|produkt|produktu|wyrob|wyrobu"},
        {"materials", "material|materialu|surowiec|surowca"},
        {"recipes", "recipe|receptura|receptury"},
        {"streams", "stream|strumien|strumienia"},
        {"supplies", "supply|zasob|zasobu|zrodlo|zrodla"},
        {"complexes", "complex|kompleks|kompleksu"},
        {"operations", "operation|operacja|operacji"},
    };
    return QString::fromUtf8(words.value(table, ""));
}

Header splitHeader(const QString& text) {
    static const QRegularExpression bracketed(R"([\[(]([^\[\]()]*)[\])])");
    const QString plain = plainForm(QStringView(text).left(300));
    Header header{folded(plain), {}, {}};
    QRegularExpressionMatch chosen;
    for (const auto& match : bracketed.globalMatch(plain)) {
        if (!chosen.hasMatch() || !isUnitText(chosen.captured(1))) {
            chosen = match;
        }
    }
    if (chosen.hasMatch()) {
        header.name = folded(QString(plain).remove(bracketed));
        header.unit = chosen.captured(1).trimmed();
        // "duration_min [min]"
        if (const QString twice = u' ' + folded(header.unit); header.name.endsWith(twice)) {
            header.name.chop(twice.size());
        }
        return header;
    }
    QStringList name = header.whole.split(u' ');
    QStringList unit;
    const auto isLink = [](const QString& word) { return isOneOf(word, u"per|in|w|za|na"); };
    while (name.size() > 1 && (isLink(name.back()) || isUnitWord(name.back()))) {
        const QString word = name.takeLast();
        if (!isLink(word)) {
            unit.prepend(word);
        }
    }
    header.name = unit.isEmpty() ? header.whole : name.join(u' ');
    header.unit = unit.join(u'/');
    return header;
}

bool isUnitText(const QString& text) {
    return text.size() <= 20 && (secondsPer(text) || std::ranges::all_of(folded(text).split(u' '), isUnitWord));
}

bool isTotalText(const QString& text) {
    return text.size() <= 20 &&
           isOneOf(folded(text), u"total|totals|grand total|sum|average|razem|suma|ogolem|lacznie|srednia|summe");
}

} // namespace millplan::tables
