#pragma once

#include <QString>

#include <functional>

class QIODevice;

namespace covaria {

/// Replaces a file all at once, or throws a DataError and leaves any earlier file as it was.
void saveFile(const QString& path, const std::function<void(QIODevice&)>& write);
void saveFile(const QString& path, const QByteArray& content);

}  // namespace covaria
