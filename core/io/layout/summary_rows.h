#pragma once

#include "core/io/layout/row_labels.h"

#include <set>

namespace covaria::io {

/// The subtotals and closing statistics among the rows from `first` up to `end`, in rising order. Those in
/// `strays` are known to be no observations.
Indices findSummaryRows(const RawSheet& sheet, const BodyProfile& body, Index first, Index end,
                        const std::set<Index>& strays);

/// The most rows that limits, or closing statistics, take.
inline constexpr Index tallestStrayBlock = 20;

}  // namespace covaria::io
