#pragma once

#include "core/base/types.h"

#include <QStringList>

#include <array>
#include <cstdint>
#include <memory>
#include <optional>

namespace covaria::inline data {

enum class ColumnKind { Numeric, Text, DateTime, Boolean };

inline constexpr std::array columnKinds{ColumnKind::Numeric, ColumnKind::Text, ColumnKind::DateTime,
                                        ColumnKind::Boolean};

/// As in JSON and on the command line.
QString kindKey(ColumnKind kind);
QString kindLabel(ColumnKind kind);

enum class Transform { Log, LogOfOnePlus, SquareRoot, Square, Reciprocal, Absolute };

/// How a column was computed from others, so that it can be computed again in a new file.
struct Derivation {
    QString source;
    Transform transform = Transform::Log;
    QString formula;     ///< If there is one, it takes the place of those two.
    QString stamps;      ///< The time column for a formula's earlier values; empty to have it guessed.
    bool typed = false;  ///< Just now, so a likely slip is refused. It is not stored.
};

struct Column;
struct JoinRecord;

/// What a column owes to other columns and files. The edits give it, so it is not stored.
struct Lineage {
    QStringList roots;  ///< All the columns that went into it, itself included; empty if none did.
    std::shared_ptr<const JoinRecord> join;
    std::shared_ptr<const Column> past;  ///< Its values in each row of the join's log.
    bool namesFiles = false;             ///< It only tells which file a row came from.
    bool ofOneClass = false;  ///< It sets one class against the good parts, so the other classes are gaps.
};

/// Where and how a column's values stand in its file.
struct Cells {
    static constexpr Index inOrder = -1;  ///< As if the table were written out from A.
    static constexpr Index nowhere = -2;  ///< No column of the file holds them as they are.

    struct Spelling {
        double value = 0;
        QString text;
    };

    Index column = inOrder;
    bool inDays = false;           ///< A spreadsheet holds a duration in days, and the table in seconds.
    std::vector<double> gapCodes;  ///< Numbers in the file that are gaps in the table.
    QString dateOrder;             ///< As --date-order spells it, if the dates have one that matters.
    bool orderGuessed = false;
    bool zoned = false;               ///< The stamps name their time zone, and were turned into UTC.
    std::vector<Spelling> spellings;  ///< Of numbers that may be labels, such as 007, in rising order.
    QStringList confused;             ///< Two such labels that are the same number.
    QStringList formerNames;          ///< If it was renamed. They find the column too.
};

struct Column {
    QString name;
    QString unit;
    ColumnKind kind = ColumnKind::Numeric;
    /// NaN in a gap. Text is an index into `levels`, a boolean 0 or 1, a date the seconds since 1970.
    std::vector<double> values;
    QStringList levels;
    bool timeOnly = false;  ///< Times of day or durations, without a date.
    Index unreadCells = 0;  ///< The gaps where the file has a status word, an error or other text.
    std::optional<Derivation> derivation;
    QString description;  ///< What else the header calls it. It finds the column too.
    Cells cells;
    Lineage lineage;

    Index missingCount() const;

    /// The same column, with other values.
    Column withValues(std::vector<double> others) const;

    /// Those of its lineage, or else its own name.
    QStringList roots() const { return lineage.roots.isEmpty() ? QStringList(name) : lineage.roots; }

    /// A cell as files hold it, whatever the locale; empty for a gap.
    QString text(Index row) const;

    /// The levels that occur in the given rows.
    QStringList levelsIn(const Indices& rows) const;

    /// The name, with the unit if there is one.
    QString label() const;
};

enum class StampDetail { Days, Seconds, Milliseconds, Microseconds };

/// The least that writes a time stamp in full. A gap needs none.
StampDetail detailOfStamp(double seconds);

/// Seconds since 1970 in ISO order. Parts that are zero are left out, unless `least` asks for them.
QString dateTimeText(double seconds, bool timeOnly, StampDetail least = StampDetail::Days);

/// Column names are unique and not empty, and all columns have the same length.
struct Table {
    QString name;  ///< Of the file or example, for people.
    std::vector<Column> columns;
    std::vector<std::int32_t> sourceRows;  ///< Each row's number in its file, from 1.
    QStringList warnings;                  ///< What the user should know of how it was read.

    /// The numbers of the file's rows, among the data, that hold nothing. They are not rows of the table.
    std::vector<std::int32_t> emptyRows;

    Index rowCount() const { return std::ssize(sourceRows); }
    Index columnCount() const { return std::ssize(columns); }
    Index missingCount() const;
    bool hasUnits() const;
    QStringList namesOf(const Indices& chosen) const;
    /// "coils.xlsx: 3,000 rows, 205 columns, 1.2% missing". It reads every cell.
    QString summary() const;

    /// Numbers the column's name if it is taken.
    void append(Column column);

    Table withRows(const Indices& rows) const;

    /// A copy with the empty rows back in their places, for an output that must line up with the file.
    Table withEmptyRows() const;

    /// By exact name, or else by the only name that differs in case, spacing or Unicode form alone; or
    /// else by a former name, or by its description.
    std::optional<Index> find(const QString& columnName) const;

    /// As find(), but throws a DataError that suggests what was meant.
    Index indexOf(const QString& columnName) const;
};

/// A unit that is not known differs from none.
inline bool unitsDiffer(const QString& one, const QString& other) {
    return !one.isEmpty() && !other.isEmpty() && one != other;
}

}  // namespace covaria::inline data
