#pragma once

#include <QLocale>
#include <QTranslator>

#include <memory>
#include <vector>

namespace millplan {

constexpr int languageCount = 2;

/// The languages that Millplan speaks: "en" and "pl".
QStringList languages();
/// The one of them that the system asks for, or English.
QString systemLanguage();

/// Words, numbers and dates are in one language while this lives. Scopes nest, on the main thread.
class LanguageScope {
public:
    /// With the language's own way of writing numbers and dates, unless the current locale is of that language.
    explicit LanguageScope(const QString& language);
    LanguageScope(const QString& language, const QLocale& locale);
    ~LanguageScope();
    Q_DISABLE_COPY_MOVE(LanguageScope)

    /// The innermost scope's language; "en" outside any.
    static QString current();
    /// Its place in `languages()`.
    static int currentIndex();

private:
    void install();
    void uninstall();

    QString language_;
    int index_;
    QLocale outerLocale_;
    LanguageScope* outer_;
    std::vector<std::unique_ptr<QTranslator>> translators_;
};

} // namespace millplan
