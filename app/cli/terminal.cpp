#include "app/cli/terminal.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <QElapsedTimer>

#include <csignal>
#include <cstdio>
#include <cstdlib>

#ifdef Q_OS_WIN
#include <fcntl.h>
#include <io.h>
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

void onInterrupt(int signal) {
    std::signal(signal, onInterrupt);  // Windows forgets a handler once it has called it.
    if (interruptibleMonitor().cancelled()) {
        std::_Exit(130);
    }
    interruptibleMonitor().cancel();
}

/// A file or a pipe gets UTF-8. A Windows console is given UTF-16, which it shows whatever its code page.
bool writeTo(std::FILE* stream, const QByteArray& text) {
#ifdef Q_OS_WIN
    HANDLE console = GetStdHandle(stream == stdout ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
    if (DWORD mode = 0; GetConsoleMode(console, &mode) != 0) {
        const QString wide = QString::fromUtf8(text);
        DWORD written = 0;
        return WriteConsoleW(console, wide.utf16(), static_cast<DWORD>(wide.size()), &written, nullptr) != 0;
    }
#endif
    return std::fwrite(text.data(), 1, text.size(), stream) == static_cast<std::size_t>(text.size()) &&
           std::fflush(stream) == 0;
}

bool followsEscapeCodes() {
#ifdef Q_OS_WIN
    DWORD mode = 0;
    return GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != 0 &&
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
        const QString line =
            QString::asprintf("\r\033[K%3.0f%% %s  ", 100 * monitor.progress(), monitor.stage().c_str());
        writeTo(stderr, (line + left).toUtf8());
    }
    writeTo(stderr, "\r\033[K");
}

}  // namespace

void prepareConsole() {
#ifdef Q_OS_WIN
    // Text mode would change the bytes of a workbook that is piped in, and the line ends of what goes out.
    for (std::FILE* stream : {stdin, stdout, stderr}) {
        _setmode(_fileno(stream), _O_BINARY);
    }
    if (DWORD mode = 0; GetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), &mode) != 0) {
        SetConsoleMode(GetStdHandle(STD_ERROR_HANDLE), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }
#endif
}

void printOutput(const QByteArray& text) {
    if (!writeTo(stdout, text)) {
        throw dataError(Tr::tr("Cannot write the output."));
    }
}

void printMessage(const QString& text) {
    writeTo(stderr, printable(text).toUtf8() + '\n');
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
#ifdef Q_OS_WIN
    std::signal(SIGBREAK, onInterrupt);
#endif
    return monitor;
}

}  // namespace covaria::cli
