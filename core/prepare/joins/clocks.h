#pragma once

#include "core/prepare/joins/matching.h"

namespace covaria::prepare {

/// Says so if the two files' clocks seem to be a whole number of hours apart; otherwise empty. The plan is by
/// time.
QString clockWarning(const Table& first, const Table& second, const JoinPlan& plan, const Matching& matching);

}  // namespace covaria::prepare
