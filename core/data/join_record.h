#pragma once

#include "core/data/table.h"

#include <QVariantMap>

#include <map>

namespace covaria::inline data {

/// The readings behind each row of a table, such as those of a batch.
struct Traces {
    /// Places in the order, from `begin` up to, and not including, `end`.
    struct Segment {
        Index phase = 0;
        Index begin = 0;
        Index end = 0;
    };

    std::shared_ptr<const Table> table;
    Indices order;       ///< Of its rows: by key, and then by time.
    QStringList phases;  ///< In their usual order. Without any, a trace is one segment.
    std::map<std::int32_t, std::vector<Segment>> segments;  ///< By the row's number in the first file.
};

/// What a joined column summarises.
struct TraceSummary {
    enum class Kind { Whole, PhaseMean, PhaseSlope, PhaseDuration };

    Kind kind = Kind::Whole;
    Index tag = -1;  ///< The column of the traces' table, if it has one.
    Index phase = -1;
};

/// How a second file's columns came into a table.
struct JoinRecord {
    QString file;
    QVariantMap settings;  ///< With those that were left open settled.
    QVariantMap reading;   ///< The file's import settings.
    QString sentence;      ///< How it was joined, and how many rows matched.
    QStringList warnings;
    Index matched = 0;
    std::vector<std::int32_t> unmatchedRows;  ///< By their numbers in the first file.

    /// If the columns are a log's last readings: that log, in which delays are looked for.
    std::shared_ptr<const Table> log;
    Index logStamps = 0;
    QString stamps;    ///< The first table's.
    double clock = 0;  ///< How far the log's stamps are ahead.

    Traces traces;                              ///< Without a table, unless several readings were summarised.
    std::map<QString, TraceSummary> summaries;  ///< By the names of the columns.
};

/// In the order of their columns.
std::vector<const JoinRecord*> joinsOf(const Table& table);
QStringList joinSentences(const Table& table);

/// Null unless the column summarises a trace.
const TraceSummary* traceSummaryOf(const Column& column);
bool summarisesPhase(const Column& column);

/// For the summary of a phase, that of the same tag over the whole trace. Any other column is its own.
Index wholeSummaryOf(const Table& table, Index column);

/// The name of the trace's column that it summarises, or else its own.
QString tagOf(const Column& column);

}  // namespace covaria::inline data
