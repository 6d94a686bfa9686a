#pragma once

#include "core/stats/clere/run.h"
#include "core/stats/clere/starts.h"

namespace covaria::clere {

/// How many starts a race has by default.
Index affordableStarts(const RotatedData& data, const ClereOptions& options);

struct Race {
    std::vector<ClereRun> finalists;  ///< Best first.
    std::vector<double> promises;     ///< Of every start, when it dropped out or the race ended.
};

/// Runs many starts briefly, drops the least promising, and so on until a few are left.
/// Better optima come from more starts, and not from longer ones.
Race race(const ClereProblem& problem, const Starter& starter, Index groups, Index starts,
          const TraceObserver& observer, const RunContext& context);

/// Doubles a run's length until its second half has settled, or a limit is reached.
void runUntilSettled(ClereRun& run, const TraceObserver& observer, const RunContext& context);

}  // namespace covaria::clere
