#pragma once

#include "core/data/table.h"

#include <QMap>

#include <limits>
#include <optional>

namespace covaria::io {

enum class DecimalMark { Point, Comma };
enum class DateOrder { DayFirst, MonthFirst, YearFirst };
/// What stands for a result such as "<0.010".
enum class BelowLimit { Half, Limit, Zero, Gap };

/// Rows are numbered from 1 and columns from 0. Both ends are included.
struct CellRange {
    static constexpr Index open = std::numeric_limits<std::int32_t>::max();

    Index firstRow = 1;
    Index lastRow = open;
    Index firstColumn = 0;
    Index lastColumn = open;
};

/// How a long export, with a row for each reading, becomes one column for each tag.
struct PivotOptions {
    enum class Summary { Mean, Last };

    QString tag;  ///< Like the next two, the name of a column, or empty to have it guessed.
    QString time;
    QString value;
    double interval = 0;  ///< In seconds; 0 for the tags' usual one.
    Summary summary = Summary::Mean;
    bool hold = false;  ///< A tag keeps its last value until its next reading.
};

/// How to read a file. Whatever is left unset is detected.
struct ImportOptions {
    QString sheet;
    QString encoding;
    std::optional<char> separator;  ///< ' ' stands for spaces, and '\0' for one column only.
    std::optional<DecimalMark> decimalMark;
    std::optional<DateOrder> dateOrder;
    std::optional<CellRange> range;
    std::optional<Index> headerRow;  ///< As the file numbers it; 0 for none.
    std::optional<Index> unitsRow;   ///< Likewise.
    std::optional<Index> dataRow;    ///< The first.
    bool keepTotals = false;         ///< And footers and comments.
    QMap<QString, ColumnKind> types;
    QStringList categories;      ///< Columns that a model knows as text, however their cells look here.
    QStringList renames;         ///< Each as OLD=NEW, in order.
    bool keepTitles = false;     ///< Of blocks of rows, as a column.
    bool typesMustExist = true;  ///< Otherwise a type for a column that the file lacks is passed over.
    QStringList missingCodes;    ///< Words, or numbers with a decimal point.
    bool sentinelsMissing = false;
    std::optional<PivotOptions> pivot;
    std::optional<Index> table;  ///< From 1, among several on a sheet.
    bool allSheets = false;
    bool transpose = false;
    QStringList filledDown;  ///< Columns whose empty cells take the value above.
    BelowLimit belowLimit = BelowLimit::Half;
    bool keepBad = false;  ///< The readings that a column of qualities marks.
    bool align = true;     ///< By time, if each tag has stamps of its own.
};

}  // namespace covaria::io
