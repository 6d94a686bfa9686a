#pragma once

#include "core/io/raw_sheet.h"

#include <QStringList>

#include <optional>

namespace covaria {

/// What a format's reader found out about a file.
struct SourceFacts {
    QString format;
    QStringList sheets;  ///< Empty for text.
    QString sheet;
    QString encoding;  ///< Empty for a workbook.
    std::optional<char> separator;
    QStringList warnings;
};

struct SourceSheet {
    RawSheet cells;
    SourceFacts facts;
};

}  // namespace covaria
