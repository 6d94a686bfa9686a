#pragma once

#include <QString>

#include <functional>

namespace covaria::io {

/// Turns the next piece of some bytes into text. A letter may straddle two pieces.
using Decoding = std::function<QString(QByteArrayView)>;

/// The number by which Windows knows an encoding such as "Shift_JIS" or "windows-1251", or 0.
unsigned codePageNumber(const QString& encoding);

/// Decodes by the tables of Windows. It is empty on another system, or if Windows lacks that code page.
Decoding windowsDecoding(unsigned codePage);

}  // namespace covaria::io
