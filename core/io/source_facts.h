#pragma once

#include "core/io/import_options.h"

#include <QStringList>

namespace covaria::io {

/// A value such as -9999 that probably marks the gaps of a column.
struct Sentinel {
    QString column;
    double value = 0;
    Index cells = 0;
};

/// How a file was read. An import that fails leaves what it had found out by then.
struct SourceFacts {
    struct OpeningRow {
        Index number = 0;
        QStringList cells;
    };

    QString format;
    QStringList sheets;  ///< Empty for text.
    QString sheet;
    QString encoding;  ///< Empty for a binary workbook.
    std::optional<char> separator;
    std::optional<DecimalMark> decimalMark;  ///< The commoner, if any number is written with one.
    std::optional<DateOrder> dateOrder;      ///< Of the first column whose dates need one.
    CellRange range;                         ///< Of the table, header included.
    Index headerRow = 0;                     ///< As the file numbers it; 0 for none.
    Index unitsRow = 0;
    Index dataRow = 0;
    QStringList columns;                ///< Before any pivot.
    std::vector<Sentinel> sentinels;    ///< Suspected, and not treated as missing.
    std::optional<PivotOptions> pivot;  ///< As done, or as suggested for what looks like a long export.
    std::vector<OpeningRow> opening;    ///< The top left corner of the sheet, before any guess.
    QString shape;                      ///< The same for files of one format with the same header.
    QStringList warnings;
    QStringList visibleSheets;
    QStringList tables;       ///< Each one's range and first names, if the sheet holds several.
    Index table = 0;          ///< From 1; 0 unless it holds several.
    bool hasTitles = false;   ///< Over blocks of rows. They were left out.
    bool rearranged = false;  ///< The table's rows and columns are not the file's.
};

}  // namespace covaria::io
