#pragma once

#include "core/base/run_context.h"
#include "core/stats/experiments/layout.h"

namespace covaria::experiments {

/// Factors that are set together, to one of some points. A factor without constraints is alone in its group.
struct FactorGroup {
    Indices factors;
    Matrix points;              ///< A row for each.
    bool hardToChange = false;  ///< It is set once for each whole plot.
};

/// The variance between whole plots that a plan assumes, as a multiple of that within them. A plan hardly
/// depends on it.
inline constexpr double wholePlotVarianceRatio = 1;

struct ExchangeProblem {
    Layout layout;  ///< Its blocks and its whole plots stay, and so do its first runs.
    Index frozenRuns = 0;
    std::vector<FactorGroup> groups;
    std::vector<Contrast> contrasts;

    /// Points that fill the region, for the least mean prediction variance over them (I-optimality). Without
    /// any, the determinant is maximised (D-optimality).
    Matrix region;
};

/// The best settings that coordinate exchange finds, with simulated annealing and from several starts.
Matrix optimalSettings(const ExchangeProblem& problem, const RunContext& context);

}  // namespace covaria::experiments
