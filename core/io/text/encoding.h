#pragma once

#include "core/io/byte_source.h"

#include <QStringList>

namespace covaria::io {

/// UTF-16 or UTF-32 told by a byte-order mark or by its zero bytes; empty for anything else.
QString wideEncoding(const QByteArray& head);

/// Whether the start of a file has too many control characters to be text.
bool looksBinary(const QByteArray& head);

bool isUtf8(std::string_view text);

/// Judged on the whole file. Text that is not Unicode is in the code page that it declares; failing
/// that, the code page is a guess, and gets a warning.
QString detectEncoding(QIODevice& device, const QString& declared, QStringList& warnings,
                       const RunContext& context);

/// The same stream as UTF-8.
ByteSource decoded(ByteSource source, const QString& encoding);

/// As UTF-8, if its start shows it to be UTF-16 or UTF-32.
ByteSource narrowed(ByteSource source);

/// Undoes the quoted-printable coding of a page saved as a single file (MHTML).
ByteSource withoutQuotedPrintable(ByteSource source);

}  // namespace covaria::io
