#pragma once

#include "core/base/run_context.h"
#include "core/io/import_options.h"
#include "core/io/source_sheet.h"

class QIODevice;

namespace covaria {

struct Import {
    Table table;
    SourceFacts facts;
};

/// Tells the format by content, not by extension. Throws a DataError that names the file and the cause.
Import importFile(const QString& path, const ImportOptions& options, const RunContext& context);

/// The same for an open device that can seek; `name` is what the user knows it by.
Import importDevice(QIODevice& device, const QString& name, const ImportOptions& options,
                    const RunContext& context);

}  // namespace covaria
