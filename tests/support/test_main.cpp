#include "app/startup.h"
#include "tests/support/test.h"

#include <QApplication>
#include <QFileInfo>
#include <QLoggingCategory>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <map>
#include <memory>

namespace covaria::test {
namespace {

#ifdef Q_OS_WIN
constexpr const char* usualPlatform = "windows";  // The offscreen one finds no fonts there.
#else
constexpr const char* usualPlatform = "offscreen:configfile=" COVARIA_SOURCE_DIR "/tests/support/screen.json";
#endif

std::map<QString, std::function<QObject*()>>& registry() {
    static std::map<QString, std::function<QObject*()>> tests;
    return tests;
}

}  // namespace

bool registerTest(const char* file, const std::function<QObject*()>& create) noexcept {
    return registry().emplace(QFileInfo(file).baseName(), create).second;
}

}  // namespace covaria::test

/// Usage: PROGRAM [name_test [Qt Test's arguments]]. With no name, every test runs.
int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM",
            qEnvironmentVariable("COVARIA_TEST_PLATFORM", covaria::test::usualPlatform).toUtf8());
    qputenv("QT_FORCE_STDERR_LOGGING", "1");  // On Windows, Qt Test would write to the debugger.
    QLoggingCategory::setFilterRules("default.warning=false");  // The offscreen platform lists what it lacks.
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    const QApplication application(argc, argv);
    const QTemporaryDir settings;
    QSettings::setDefaultFormat(QSettings::IniFormat);
    QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, settings.path());
    qputenv("XDG_DATA_HOME", settings.path().toUtf8());
#ifdef Q_OS_WIN
    QStandardPaths::setTestModeEnabled(true);  // Or the tests would delete the user's own recovery files.
#endif
    covaria::startUp();
    QLocale::setDefault(QLocale(QLocale::English, QLocale::UnitedKingdom));

    QStringList arguments = QCoreApplication::arguments();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int ran = 0;
    int failures = 0;
    for (const auto& [name, create] : covaria::test::registry()) {
        if (wanted.isEmpty() || name == wanted) {
            ++ran;
            failures += QTest::qExec(std::unique_ptr<QObject>(create()).get(), arguments);
        }
    }
    return ran > 0 && failures == 0 ? 0 : 1;
}
