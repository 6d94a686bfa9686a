#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "app/startup.h"
#include "core/base/parallel.h"
#include "core/text/format.h"
#include "core/text/tr.h"

#include <QApplication>

#include <algorithm>
#include <memory>
#include <span>

namespace {

/// Only a report or a PDF needs fonts, and they take longer to load than most analyses take to run.
std::unique_ptr<QCoreApplication> createApplication(int& argc, char** argv) {
    const auto namesReport = [](const char* word) {
        return QByteArrayView(word).startsWith("--report") || QByteArray(word).toLower().endsWith(".pdf");
    };
    if (std::ranges::none_of(std::span(argv, argc), namesReport)) {
        return std::make_unique<QCoreApplication>(argc, argv);
    }
#ifdef Q_OS_LINUX
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    return std::make_unique<QApplication>(argc, argv);
}

/// Qt's remarks on the locale and the runtime folder mean nothing to a user, and would spoil standard error.
void showOnlyFailures(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtCriticalMsg || type == QtFatalMsg) {
        covaria::cli::printMessage(message);
    }
}

}  // namespace

int main(int argc, char** argv) {
    using namespace covaria;
    using namespace covaria::cli;
    prepareConsole();
    RunMonitor& monitor = cancelOnInterrupt();
    qInstallMessageHandler(showOnlyFailures);
    const std::unique_ptr<QCoreApplication> application = createApplication(argc, argv);
    startUp();
    chooseLanguage();
    try {
        if (const std::optional<Arguments> arguments = parseArguments(QCoreApplication::arguments())) {
            withThreads(arguments->threads, [&] { runCommand(*arguments, monitor); });
        }
        return 0;
    } catch (const Cancelled&) {
        printMessage(Tr::tr("Interrupted."));
        return 130;
    } catch (const std::exception& error) {
        printMessage(labelled(Tr::tr("Error"), messageOf(error)));
        return dynamic_cast<const UsageError*>(&error) ? 2 : 1;
    }
}
