#pragma once

#include "core/base/time_grid.h"
#include "core/data/sampling_interval.h"
#include "core/rows/stops.h"

#include <functional>

namespace covaria::rows {

/// All that is known of a table's past, on equal steps of time: its own rows, and those of the logs that
/// were joined to it. The finest log then sets the step and the breaks. The grid numbers the table's rows
/// first. The table must outlive it.
class ResampledHistory {
public:
    ResampledHistory() = default;
    /// `columns` are those whose past is wanted. The timeline is ordered.
    ResampledHistory(const Table& table, const Indices& columns, const Timeline& timeline,
                     const std::vector<Stop>& stops, const RunContext& context);
    /// For another table, at the sampling interval that a model learned. It warns if the table lacks the
    /// stamps, or has another interval.
    ResampledHistory(const Table& table, const Indices& columns, SamplingInterval sampling,
                     QStringList& warnings);

    const SamplingInterval& sampling() const { return sampling_; }
    const TimeGrid& grid() const { return grid_; }
    Index rowCount() const { return rowCount_; }

    /// For every row of the grid: what `read` makes of the column or, if it comes from a log, of its past.
    std::vector<double> valuesOf(const Column& column,
                                 const std::function<std::vector<double>(const Column&)>& read) const;

private:
    struct Log {
        const JoinRecord* join;
        Timeline timeline;  ///< On the table's clock.
        Index firstRow = 0;
    };

    void findLogs(const Table& table, const Indices& columns, const Timeline& timeline);
    /// That of the finest log, or else the table's own.
    SamplingInterval naturalInterval(const Table& table, const Timeline& timeline) const;
    void layOut(const Timeline& timeline, const std::vector<Stop>& stops, const RunContext& context);
    void interleave(const Timeline& timeline, const Indices& stretchesOfFinest);

    std::vector<Log> logs_;  ///< The finest first.
    Index rowCount_ = 0;
    SamplingInterval sampling_;
    TimeGrid grid_;
};

}  // namespace covaria::rows
