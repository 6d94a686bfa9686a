#include "app/startup.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <clocale>

namespace covaria {
namespace {

bool installCatalogue(const QString& catalogue, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    return translator->load(catalogue + u'_' + QLocale().name(), folder) && !translator->isEmpty() &&
           QCoreApplication::installTranslator(translator);
}

}  // namespace

void startUp() {
    QCoreApplication::setOrganizationName("Covaria");
    QCoreApplication::setApplicationName("Covaria");
    QCoreApplication::setApplicationVersion(COVARIA_VERSION);
    // Qt adopts the user's locale, with which C libraries would write decimal commas into files.
    std::setlocale(LC_NUMERIC, "C");  // NOLINT(concurrency-mt-unsafe): no other thread runs yet.
#ifdef Q_OS_WIN
    // Qt heeds this variable elsewhere, and a script has no other way to choose the language.
    if (const QString name = qEnvironmentVariable("LC_ALL").section(u'.', 0, 0); !name.isEmpty()) {
        QLocale::setDefault(QLocale(name));
    }
#endif
}

void chooseLanguage(const QString& code) {
    if (!code.isEmpty() && QLocale().language() != QLocale(code).language()) {
        QLocale::setDefault(QLocale(code));
    }
    if (installCatalogue("covaria", ":/translations")) {
        installCatalogue("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    }
}

}  // namespace covaria
