#pragma once

#include "core/base/run_context.h"
#include "core/io/source_facts.h"

namespace covaria::io {

/// A file, or bytes that have none, such as those of the clipboard.
struct DataSource {
    QString path;
    QString name;  ///< What the user knows the bytes by, if there is no path.
    QByteArray bytes;
};

struct Import {
    Table table;
    SourceFacts facts;
};

/// Tells the format by content, not by extension. Throws a DataError that names the source and the cause.
Table importTable(const DataSource& source, const ImportOptions& options, SourceFacts& facts,
                  const RunContext& context);

/// The same for a file, or for standard input if the path is "-".
Import importFile(const QString& path, const ImportOptions& options, const RunContext& context);

/// Reads a column's values as if a file spelled them so, and the user had set that type. The table gets any
/// warning.
void retypeColumn(Table& table, Index column, ColumnKind kind);

/// Those that exports usually have, such as "csv", without those of archives.
QStringList tableExtensions();

/// The SHA-256 in hexadecimal. Empty if the bytes cannot be read again, as those of a pipe cannot.
QString checksumOf(const DataSource& source, const RunContext& context);

}  // namespace covaria::io
