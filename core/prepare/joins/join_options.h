#pragma once

#include "core/data/table.h"
#include "core/options/options.h"

namespace covaria::prepare {

/// In the order of the setting's choices. The last two are of the rows, not of a column.
enum class Statistic { Mean, Least, Greatest, Spread, First, Last, Sum, Slope, Count, Duration };

/// As in the setting, and in a column's name.
QString statisticKey(Statistic statistic);

OptionSpecs joinOptionSpecs();

/// The settings that only a join by time has.
QStringList keysOfTimeJoins();

/// A column of the first table, and its fellow in the second.
struct ColumnPair {
    Index first = 0;
    Index second = 0;

    bool operator==(const ColumnPair&) const = default;
};

/// Reads entries such as "batch", "Time=Stamp" or "line,coil". Throws a DataError for a name that a table
/// lacks.
std::vector<ColumnPair> pairsNamed(const Table& first, const Table& second, const QStringList& entries);
QStringList namesOfPairs(const Table& first, const Table& second, const std::vector<ColumnPair>& pairs);

/// A join's settings, read against its two tables. Times are in the unit of the stamps.
struct JoinPlan {
    /// Throws a UsageError or a DataError. The setting "on" is given.
    JoinPlan(const Table& first, const Table& second, const Settings& settings);

    /// Whether a row takes single readings from a log, rather than summaries.
    bool takesLastReading() const { return time && !window && !start; }
    /// So much time, for people.
    QString lengthText(double length) const;

    std::vector<ColumnPair> keys;
    std::optional<ColumnPair> time;
    std::optional<Index> start;  ///< In the first table.
    std::optional<double> window;
    std::optional<double> maxAge;
    double offset = 0;
    double clock = 0;
    double secondsInUnit = missingValue;
    bool skipsStops = false;
    std::vector<Statistic> statistics;  ///< Empty if they are left open.
    Indices taken;                      ///< Of the second table; empty for all.
};

}  // namespace covaria::prepare
