#include "app/cli/terminal.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QElapsedTimer>

#include <csignal>
#include <cstdio>
#include <cstdlib>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <unistd.h>
#endif

namespace covaria::cli {
namespace {

RunMonitor& interruptibleMonitor() {
    static RunMonitor monitor;  // A signal handler can reach nothing but a static.
    return monitor;
}

void onInterrupt(int /*signal*/) {
    if (interruptibleMonitor().cancelled()) {
        std::_Exit(130);
    }
    interruptibleMonitor().cancel();
}

bool followsEscapeCodes() {
#ifdef Q_OS_WIN
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) &&
           (mode & ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
#else
    return isatty(STDERR_FILENO) != 0;
#endif
}

void showProgress(const std::future<void>& ended, const RunMonitor& monitor) {
    QElapsedTimer clock;
    clock.start();
    while (ended.wait_for(std::chrono::milliseconds(200)) == std::future_status::timeout) {
        const QString left = formatTimeLeft(static_cast<double>(clock.elapsed()) / 1000, monitor.progress());
        std::fprintf(stderr, "\r\033[K%3.0f%% %s  %s", 100 * monitor.progress(), monitor.stage().c_str(),
                     qUtf8Printable(left));
    }
    std::fputs("\r\033[K", stderr);
}

}  // namespace

void prepareConsole() {
#ifdef Q_OS_WIN
    // The code page belongs to the console, which outlives the program.
    static const UINT earlier = GetConsoleOutputCP();
    SetConsoleOutputCP(CP_UTF8);
    std::atexit([] { SetConsoleOutputCP(earlier); });
    if (DWORD mode = 0; GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode)) {
        SetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }
#endif
}

void printOutput(const QByteArray& text) {
    if (std::fwrite(text.data(), 1, text.size(), stdout) != static_cast<std::size_t>(text.size()) ||
        std::fflush(stdout) != 0) {
        throw dataError(Tr::tr("Cannot write the output."));
    }
}

void printMessage(const QString& text) {
    std::fprintf(stderr, "%s\n", qUtf8Printable(printable(text)));
}

ProgressLine::ProgressLine(const RunMonitor& monitor) {
    if (followsEscapeCodes()) {
        drawing_ = std::async(std::launch::async, showProgress, ended_.get_future(), std::cref(monitor));
    }
}

ProgressLine::~ProgressLine() {
    ended_.set_value();  // The future then waits for its thread.
}

RunMonitor& cancelOnInterrupt() {
    RunMonitor& monitor = interruptibleMonitor();
    std::signal(SIGINT, onInterrupt);
    return monitor;
}

}  // namespace covaria::cli
