#include "app/cli/terminal.h"

#include "core/text/format.h"
#include "core/text/tr.h"

#include <condition_variable>
#include <csignal>
#include <cstdio>
#include <cstdlib>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace covaria {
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

void showProgress(const std::stop_token& stop, const RunMonitor& monitor) {
    std::mutex mutex;
    std::condition_variable_any wake;
    std::unique_lock lock(mutex);
    while (
        !wake.wait_for(lock, stop, std::chrono::milliseconds(200), [&] { return stop.stop_requested(); })) {
        std::fprintf(stderr, "\r\033[K%3.0f%% %s", 100 * monitor.progress(), monitor.stage().c_str());
    }
    std::fputs("\r\033[K", stderr);
}

}  // namespace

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
    if (isatty(fileno(stderr)) != 0) {
        thread_ = std::jthread(showProgress, std::cref(monitor));
    }
}

RunMonitor& cancelOnInterrupt() {
    RunMonitor& monitor = interruptibleMonitor();
    std::signal(SIGINT, onInterrupt);
    return monitor;
}

}  // namespace covaria
