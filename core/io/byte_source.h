#pragma once

#include "core/base/run_context.h"

#include <QByteArray>

#include <functional>
#include <string>

class QIODevice;

namespace covaria::io {

/// Appends the next piece of a stream to `buffer`. Returns false, and appends nothing, at its end.
using ByteSource = std::function<bool(std::string& buffer)>;

/// Opens a stream anew. Reading it advances the context.
using ByteSourceFactory = std::function<ByteSource(const RunContext&)>;

/// From the start of a device, which must outlive the source. Reading advances the context.
ByteSource deviceBytes(QIODevice& device, const RunContext& context);

/// Moves what it can from the front of `text` to `target`, changed. The rest comes again with the next piece.
using Rewriter = std::function<void(std::string_view& text, bool ended, std::string& target)>;

/// Throws a DataError if the rest grows longer than a line may be.
ByteSource rewritten(ByteSource source, Rewriter rewrite);

QByteArray firstBytes(QIODevice& device, Index count);

}  // namespace covaria::io
