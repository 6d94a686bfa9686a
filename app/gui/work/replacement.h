#pragma once

#include "app/gui/work/reading.h"

namespace covaria::gui {

/// What the user has said, or may be asked, of the columns that newer exports lack.
struct ColumnMatching {
    std::optional<QMap<QString, QString>> oldNames;  ///< By the new names, once the user was asked.
    QVariantMap marks;                               ///< The shared settings.
};

/// Reads newer exports for a project, each in the place of the file that has the same columns. The attempt's
/// project has the new edits, and its error holds any warnings. It has no project, and names the columns, if
/// the user must match some first. Throws a DataError if the files do not fit.
ReadAttempt readReplacements(const project::Project& project, const OpenedData& present,
                             const QStringList& paths, const ColumnMatching& matching,
                             const RunContext& context);

/// The data with another table, which was read with the source's settings.
OpenedData withSource(OpenedData data, const Source& source);

}  // namespace covaria::gui
