#pragma once

#include "core/io/import.h"

namespace covaria::test {

io::Import importBytes(const QByteArray& bytes, const io::ImportOptions& options = {});
Table tableOf(const QByteArray& bytes, const io::ImportOptions& options = {});

/// Every cell as text, a row to a line with bars between cells, under the names.
QString cellsOf(const Table& table);

/// Returns the path.
QString writeFile(const QString& path, const QByteArray& content);
QByteArray readFile(const QString& path);

/// A path in the checkout.
QString sourcePath(const QString& relative);

/// A public data set, under $COVARIA_DATA or beside the checkout; empty if it is absent.
QString sharedFile(const QString& relative);

}  // namespace covaria::test
