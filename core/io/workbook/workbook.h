#pragma once

#include "core/base/run_context.h"
#include "core/io/raw_sheet.h"
#include "core/io/source_facts.h"

#include <functional>

namespace covaria::io {

/// An open file of several sheets, whatever its format. Its device must outlive it.
struct Workbook {
    struct Sheet {
        QString name;
        bool hidden = false;
        std::function<RawSheet(const RunContext&)> read;
    };

    QString format;
    std::vector<Sheet> sheets;
    QStringList warnings;

    /// Throws a DataError past the limit.
    void add(Sheet sheet);
};

/// The sheet asked for, or else the first visible one with data.
RawSheet readSheet(Workbook workbook, const QString& wanted, SourceFacts& facts, const RunContext& context);

}  // namespace covaria::io
