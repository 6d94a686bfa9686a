#pragma once

#include "core/base/run_context.h"
#include "core/prepare/joins/keys.h"
#include "core/prepare/span_summaries.h"

namespace covaria::prepare {

/// Which rows of the second table belong to each row of the first.
struct Matching {
    /// Why a row has none.
    enum class Miss { None, NoKey, UnknownKey, NoStamp, EndsBeforeStart, BeforeLog, AfterLog, Stop, Break };

    Matching(const Table& first, const Table& second, const JoinPlan& plan, const RunContext& context);

    Index matched() const;

    KeyCodes keys;
    Indices stampColumns;       ///< Of the second table, if it has any.
    Indices order;              ///< The second table's rows that can match: by key, and then by time.
    std::vector<double> times;  ///< For each place in the order; without stamps, its row.
    std::vector<Span> groups;   ///< The places of each key.
    Index unstamped = 0;        ///< The rows left out of the order for want of a stamp,
    Index stopped = 0;          ///< and for lying in a stop.
    double maxAge = infinity;   ///< Of a last reading.

    // These have an entry for each row of the first table.
    std::vector<double> ends;  ///< The latest time that it may read, on the second table's clock.
    std::vector<Span> spans;   ///< For a last reading: those that are young enough.
    std::vector<Miss> misses;

private:
    void orderSecond(const Table& second, const JoinPlan& plan);
    void skipStops(const Table& second, const RunContext& context);
    void findGroups();
    void matchTimes(const Table& first, const JoinPlan& plan);
    Span spanBetween(Span group, double start, bool withStart, double end) const;
};

/// The longest usual step between the given places' times, within a key. Infinite if there is no step.
double usualAgeOf(const Matching& matching, const Indices& places);

}  // namespace covaria::prepare
