#include "plant/language.h"
#include "plant/text.h"
#include "tests/support/support.h"

#include <QTest>

using namespace millplan;

class TestText : public QObject {
    Q_OBJECT

private slots:
    void polishGroupsMillionsButNotFourDigits() {
        const LanguageScope polish("pl", QLocale(QLocale::Polish, QLocale::Poland));
        const auto shown = [](double amount) { return formatMoney(amount, "PLN").simplified(); };
        QCOMPARE(shown(2338), "2338,00 PLN");
        QCOMPARE(shown(27364.5), "27 364,50 PLN");
        QCOMPARE(shown(3115364), "3 115 364,00 PLN");
        QCOMPARE(shown(-3115364), "-3 115 364,00 PLN");
        QCOMPARE(shown(-115364), "-115 364,00 PLN");
        QCOMPARE(shown(1234567890), "1 234 567 890,00 PLN");
    }

    void numbersLoseTrailingZerosAndANegativeZeroItsSign() {
        const LanguageScope english("en", QLocale(QLocale::English, QLocale::UnitedStates));
        QCOMPARE(formatNumber(3115364.5), "3,115,364.5");
        QCOMPARE(formatNumber(1200, 0), "1,200");
        QCOMPARE(formatNumber(-0.001), "0");
        QCOMPARE(formatFixed(-0.001, 2), "0.00");
    }
};

QTEST_GUILESS_MAIN(TestText)
#include "test_text.moc"
