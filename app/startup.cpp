#include "app/startup.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <clocale>

namespace covaria {
namespace {

bool translate(const QString& catalogue, const QString& folder) {
    auto* translator = new QTranslator(QCoreApplication::instance());
    return translator->load(QLocale(), catalogue, "_", folder) && !translator->isEmpty() &&
           QCoreApplication::installTranslator(translator);
}

}  // namespace

void startUp() {
    QCoreApplication::setOrganizationName("Covaria");
    QCoreApplication::setApplicationName("Covaria");
    QCoreApplication::setApplicationVersion(COVARIA_VERSION);
    // Qt adopts the user's locale, with which C libraries would write decimal commas into files.
    std::setlocale(LC_NUMERIC, "C");  // NOLINT(concurrency-mt-unsafe): no other thread runs yet.
    if (translate("covaria", ":/translations")) {
        translate("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    }
}

}  // namespace covaria
