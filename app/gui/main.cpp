#include "app/gui/window/main_window.h"
#include "app/gui/work/preferences.h"
#include "app/startup.h"
#include "core/text/tr.h"

#include <QApplication>
#include <QCommandLineParser>

int main(int argc, char** argv) {
    using namespace covaria;
    using namespace covaria::gui;
    const QApplication application(argc, argv);
    startUp();
    chooseLanguage(preferences::language());
    QGuiApplication::setDesktopFileName("org.covaria.Covaria");
    QApplication::setApplicationDisplayName(QApplication::applicationName());

    QCommandLineParser parser;
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addPositionalArgument("FILE", Tr::tr("A project, a table, or several tables to bring together."),
                                 "[FILE...]");
    parser.addOption(
        {"example",
         Tr::tr("Opens a simulated example: steel, plant, polymer, wide, kiln, lathe or moulding."), "NAME"});
    parser.process(application);

    preferences::applyTheme();
    MainWindow window;
    window.show();
    window.offerRecovery();
    if (!parser.positionalArguments().isEmpty()) {
        window.openFiles(parser.positionalArguments());
    } else if (parser.isSet("example")) {
        window.openExample(parser.value("example"));
    }
    return QApplication::exec();
}
