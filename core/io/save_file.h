#pragma once

#include <QStringList>

#include <functional>

class QIODevice;

namespace covaria::io {

/// Replaces a file all at once, or throws a DataError and leaves any earlier file as it was.
void saveFile(const QString& path, const std::function<void(QIODevice&)>& write);
void saveFile(const QString& path, const QByteArray& content);

/// Throws the DataError that saveFile() would, if that is known beforehand. It changes nothing on the disk.
void checkWritable(const QString& path);

/// Throws a UsageError if writing there would replace one of those files, under whatever name or link.
void checkIsNotAmong(const QString& path, const QStringList& inputs);

/// "a-1.csv", "a-2.csv"... beside "a.csv". Nobody has agreed to replace these, so it throws a DataError if
/// one exists.
QStringList numberedPaths(const QString& path, qsizetype count);

}  // namespace covaria::io
