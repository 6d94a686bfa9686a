#pragma once

#include "core/study/rows.h"

#include <QJsonObject>

#include <optional>

namespace covaria::study {

/// The mean of some rows of a response, and how well it is known when consecutive rows are correlated.
struct ResponseLevel {
    double mean = missingValue;
    double standardError = missingValue;
    double independentRows = 0;

    /// The values are in time order.
    static ResponseLevel of(const std::vector<double>& values);
};

/// What a result keeps of its response, so that a run on a later file can be compared with it.
struct ResponseRecord {
    ResponseLevel level;
    QString outcome;                 ///< Of a yes/no response: the one that counts as 1.
    double lastTime = missingValue;  ///< If the rows have dates.
    Index rows = 0;
    QString checksum;  ///< Of the response in all those rows.

    static ResponseRecord of(const Rows& rows, const Design& design);
    /// Nothing for a result from before it was kept.
    static std::optional<ResponseRecord> from(const QJsonValue& json);
    QJsonObject json() const;

    /// The rows of a later design that the recorded one lacked: those with later dates or, if the file begins
    /// with the recorded rows, the rest. Otherwise all are taken to be new.
    Indices newRowsOf(const Rows& later, const Design& design) const;
};

}  // namespace covaria::study
