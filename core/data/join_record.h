#pragma once

#include "core/data/table.h"

#include <QVariantMap>

namespace covaria::inline data {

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
};

/// In the order of their columns.
std::vector<const JoinRecord*> joinsOf(const Table& table);
QStringList joinSentences(const Table& table);

}  // namespace covaria::inline data
