#pragma once

#include "core/base/run_context.h"

#include <QByteArray>

#include <functional>
#include <string>

class QIODevice;

namespace covaria {

/// Appends the next piece of a stream to `buffer`. Returns false, and appends nothing, at its end.
using ByteSource = std::function<bool(std::string& buffer)>;

/// Opens a stream anew. Reading it advances the context.
using ByteSourceFactory = std::function<ByteSource(const RunContext&)>;

/// From the start of a device, which must outlive the source. Reading advances the context.
ByteSource deviceBytes(QIODevice& device, const RunContext& context);

QByteArray firstBytes(QIODevice& device, Index count);

}  // namespace covaria
