#pragma once

#include "core/base/run_context.h"
#include "core/data/table.h"

namespace covaria::io {

/// One field, quoted if need be. Text that a spreadsheet would run as a formula gets a leading apostrophe.
QByteArray csvField(const QString& text);

/// What must open a file with letters beyond ASCII, or Excel takes it to be in the system's code page.
inline QByteArray byteOrderMark(bool needed) {
    return needed ? "\xEF\xBB\xBF" : "";
}

/// UTF-8, with commas and decimal points whatever the locale. Units, if any, go in a second row.
void writeCsv(const Table& table, const QString& path, const RunContext& context = RunContext());

}  // namespace covaria::io
