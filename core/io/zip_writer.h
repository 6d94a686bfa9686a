#pragma once

#include "core/base/run_context.h"

#include <QByteArray>
#include <QMap>

namespace covaria::io {

/// Each part's content, by its name.
using ZipParts = QMap<QByteArray, QByteArray>;

enum class Compression { None, Deflate };

QByteArray zipped(const ZipParts& parts, Compression compression = Compression::Deflate,
                  const RunContext& context = RunContext());

}  // namespace covaria::io
