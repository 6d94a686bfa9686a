#pragma once

#include "core/base/run_context.h"

#include <QString>

#include <future>

namespace covaria::cli {

/// On Windows, makes the standard streams pass bytes as they are, and a console follow escape codes.
void prepareConsole();

/// Throws a DataError if standard output cannot take it.
void printOutput(const QByteArray& text);

/// One line on standard error.
void printMessage(const QString& text);

/// While it lives, shows a run's progress on standard error, if that is a terminal.
class ProgressLine {
public:
    explicit ProgressLine(const RunMonitor& monitor);
    Q_DISABLE_COPY_MOVE(ProgressLine)
    ~ProgressLine();

private:
    std::promise<void> ended_;
    std::future<void> drawing_;
};

/// From now on Ctrl+C cancels the returned monitor; a second one ends the program at once.
RunMonitor& cancelOnInterrupt();

}  // namespace covaria::cli
