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

/// Throws a DataError that lists the names if none is the wanted one.
Index placeOfSheet(const QStringList& names, const QString& wanted);

/// The sheet asked for, or else the first visible one with data. A small one that far more data follows is a
/// cover or a summary.
RawSheet readSheet(Workbook workbook, const QString& wanted, SourceFacts& facts, const RunContext& context);

}  // namespace covaria::io
