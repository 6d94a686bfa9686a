#pragma once

#include "core/base/run_context.h"
#include "core/data/table.h"

namespace covaria::rows {

/// A number that lies far from the rest of its column, and that nothing else in the table bears out.
struct WildCell {
    Index row = 0;  ///< Of the table, as the column is.
    Index column = 0;
    QString name;
    std::int32_t sourceRow = 0;
    double value = 0;
    double least = 0;  ///< Of the column's ordinary values.
    double greatest = 0;
    bool amongLikeRows = false;  ///< Those two are of the rows that are most like its own.
};

using WildCells = std::vector<WildCell>;

/// Among the numbers of `columns`, in the given rows, which are in time order if `ordered`. The response has
/// none, but may bear one out. They come by row, and then by name.
WildCells findWildCells(const Table& table, const Indices& columns, std::optional<Index> response,
                        const Indices& rows, bool ordered, const RunContext& context);

}  // namespace covaria::rows
