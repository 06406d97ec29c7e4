#include "plant/language.h"

#include <QCoreApplication>
#include <QLibraryInfo>

namespace millplan {
namespace {

LanguageScope* innermostScope = nullptr;

QLocale localeFor(const QString& language) {
    if (QLocale().name().startsWith(language)) {
        return {};
    }
    return language == u"pl" ? QLocale(QLocale::Polish, QLocale::Poland)
                             : QLocale(QLocale::English, QLocale::UnitedStates);
}

} // namespace

QStringList languages() {
    return {"en", "pl"};
}

QString systemLanguage() {
    for (const QString& wanted : QLocale::system().uiLanguages()) {
        if (languages().contains(wanted.left(2))) {
            return wanted.left(2);
        }
    }
    return "en";
}

LanguageScope::LanguageScope(const QString& language) : LanguageScope(language, localeFor(language)) {}

LanguageScope::LanguageScope(const QString& language, const QLocale& locale)
    : language_(language), index_(std::max(0, static_cast<int>(languages().indexOf(language)))),
      outer_(std::exchange(innermostScope, this)) {
    QLocale::setDefault(locale);
    // English has a catalogue too, for its plurals.
    for (const QString& file : {":/translations/millplan_" + language + ".qm",
                                QLibraryInfo::path(QLibraryInfo::TranslationsPath) + "/qtbase_" + language + ".qm"}) {
        if (auto translator = std::make_unique<QTranslator>(); translator->load(file)) {
            translators_.push_back(std::move(translator));
        }
    }
    if (outer_ != nullptr) {
        outer_->uninstall();
    }
    install();
}

LanguageScope::~LanguageScope() {
    uninstall();
    if (outer_ != nullptr) {
        outer_->install();
    }
    innermostScope = outer_;
    QLocale::setDefault(outerLocale_);
}

QString LanguageScope::current() {
    return innermostScope != nullptr ? innermostScope->language_ : "en";
}

int LanguageScope::currentIndex() {
    return innermostScope != nullptr ? innermostScope->index_ : 0;
}

void LanguageScope::install() {
    for (const std::unique_ptr<QTranslator>& translator : translators_) {
        QCoreApplication::installTranslator(translator.get());
    }
}

void LanguageScope::uninstall() {
    for (const std::unique_ptr<QTranslator>& translator : translators_) {
        QCoreApplication::removeTranslator(translator.get());
    }
}

} // namespace millplan
