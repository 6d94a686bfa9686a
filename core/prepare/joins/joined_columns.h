#pragma once

#include "core/data/join_record.h"
#include "core/prepare/joins/matching.h"

namespace covaria::prepare {

/// The second table's columns that a join brings: all but its keys, unless the plan names some.
Indices columnsBrought(const Table& second, const JoinPlan& plan, const Matching& matching);

/// How many columns they become.
Index joinedColumnCount(const Table& second, const Indices& brought, const JoinPlan& plan);

/// For each of `brought`, what it becomes; and then the columns that describe the rows themselves.
std::vector<std::vector<Column>> joinedColumns(const Table& second, const Indices& brought,
                                               const JoinPlan& plan, const Matching& matching,
                                               const RunContext& context);

/// The mean and the slope of each of the `tags` in each phase, and each phase's length. `first` gives the
/// rows.
std::vector<std::pair<Column, TraceSummary>> phaseColumns(const Table& first, const Traces& traces,
                                                          const Indices& tags, const Matching& matching,
                                                          const RunContext& context);

}  // namespace covaria::prepare
