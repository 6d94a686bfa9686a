#pragma once

#include "core/data/table.h"

namespace covaria::rows {

/// Responses that lie so far from all others that they cannot be chance.
struct Extremes {
    /// Those that nothing accounts for, as rows of the table.
    Indices errors;
    /// Those that a column accounts for, or that last over several rows. They are the defect itself.
    Indices real;
    std::optional<Index> explainer;  ///< The column that is extreme with the real ones.
    double least = missingValue;     ///< Of the other responses.
    double greatest = missingValue;
    bool slippedDecimals = false;  ///< Each error is an ordinary value times a power of ten.
};

/// `rows` have a response. They are in time order if `ordered`.
Extremes findExtremes(const Table& table, Index response, const Indices& explaining, const Indices& rows,
                      bool ordered);

}  // namespace covaria::rows
