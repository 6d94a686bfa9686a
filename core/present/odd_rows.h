#pragma once

#include "core/document/document.h"
#include "core/study/rows.h"

#include <QJsonArray>

namespace covaria::present {

/// What is said of the rows that do not show the running process. All is empty if there are none.

/// For the top of a page: which rows are odd, why, and whether they were set aside. It offers the opposite.
/// The tone is for rows that were set aside; those kept get a warning.
Document oddRowsNotice(const study::Rows& rows, Paragraph::Tone tone = Paragraph::Tone::Finding);
/// The same, for a page other than Findings: a warning at its top, or else a note at its foot. These also
/// tell of the wild cells.
Document oddRowsWarning(const study::Rows& rows);
Document oddRowsFootnote(const study::Rows& rows);
/// For a page that analyses nothing.
QString oddRowsSentence(const study::Rows& rows);
QJsonArray oddRowsJson(const study::Rows& rows);

}  // namespace covaria::present
