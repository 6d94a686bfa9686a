#pragma once

#include "core/model/goal.h"
#include "core/model/profiler.h"

namespace covaria::model {

/// A factor that may move, and how far. A category may take any of its levels.
struct FactorBounds {
    Index factor = 0;
    double low = 0;
    double high = 0;
};

struct Suggestion {
    OperatingPoint point;
    bool reaches = false;  ///< Otherwise it comes as near as it may.
};

enum class Territory {
    Known,     ///< Every column stays in its range, and their combination in what the plant has run.
    Anywhere,  ///< Only the bounds bind.
};

/// With each factor that may move set, and brought within its bounds.
OperatingPoint withinBounds(OperatingPoint start, const std::vector<FactorBounds>& bounds);

/// Cut to what the plant has run, if that is the territory. The point lies within them, and stays so.
std::vector<FactorBounds> boundsWithin(Territory territory, const Profiler& profiler,
                                       const OperatingPoint& point, std::vector<FactorBounds> bounds);

/// The smallest change, in standard deviations, that meets the goal. It is exact for a linear model that
/// meets no limit of the territory. Otherwise it is the best that a search finds. A category changes only if
/// the amounts fall short. With levers, no move is made whose gain could be none.
Suggestion suggestChange(const Profiler& profiler, const OperatingPoint& start, const Goal& goal,
                         std::vector<FactorBounds> bounds, Territory territory, const RunContext& context);

}  // namespace covaria::model
