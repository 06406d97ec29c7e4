#pragma once

#include <QCoreApplication>
#include <QStringList>

namespace millplan {

/// The translation context of all text outside QObject classes: `Text::tr("...")`.
///
/// Fill a message with one `arg(a, b, c)` call, never a chain: a name such as "%1" must stay as typed.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(millplan::Text)
};

/// A number in the user's locale with exactly `decimals` decimals.
QString formatFixed(double number, int decimals);
/// The same with at most `decimals` decimals, trailing zeros dropped.
QString formatNumber(double number, int decimals = 2);
/// "148,408.20 PLN".
QString formatMoney(double amount, const QString& currency, int decimals = 2);
/// "40 min", "2 h", "2 h 15 min"; seconds for less than a minute.
QString formatDuration(double hours);
/// "T1, T2, T3 and 4 more".
QString formatNames(const QStringList& names, int most = 8);
/// The candidate most like `word`, or nothing if none is near enough to be a slip of the hand.
QString nearestWord(const QString& word, const QStringList& candidates);

} // namespace millplan
