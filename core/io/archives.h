#pragma once

#include "core/base/run_context.h"
#include "core/io/workbook/zip_archive.h"

#include <QIODevice>

#include <memory>

namespace covaria::io {

/// Exports that were compressed. The readers must seek, so each is unpacked into a temporary file that only
/// its owner can read. These throw a DataError if it is damaged, or swells past the limits.

std::unique_ptr<QIODevice> unpackGzip(QIODevice& device, const RunContext& context);
std::unique_ptr<QIODevice> unpackMember(const ZipArchive& archive, const QString& name,
                                        const RunContext& context);

/// The files that may hold tables, by their extensions, in order of name.
std::vector<ZipArchive::Member> tablesIn(const ZipArchive& archive);

}  // namespace covaria::io
