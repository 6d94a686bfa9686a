#pragma once

#include "core/stats/clere/chain.h"
#include "core/stats/clere/clere.h"
#include "core/stats/clere/problem.h"

#include <array>

namespace covaria::clere {

/// One start of SEM or MCEM, which can be run in instalments.
class ClereRun {
public:
    ClereRun(const ClereProblem& problem, ClereChain chain, Index start, Random random);

    /// Runs on until the trace has that many iterations, of which the first `burnIn` are left out.
    void runTo(Index iterations, Index burnIn, const TraceObserver& observer, const RunContext& context);

    Index start() const { return start_; }
    const ClereTrace& trace() const { return trace_; }
    const ClereChain& chain() const { return chain_; }
    ClereParameters estimate() const { return trace_.mean(trace_.burnIn(), trace_.iterations()); }
    /// A running mean of log p(y, Z) over the latest iterations: what a race is judged on.
    double promise() const { return promise_; }
    /// About two standard deviations of log p(y, Z) over the latest iterations, whatever one jump among them.
    double noise() const;

private:
    void iterate(Index sweeps, const RunContext& context);

    const ClereProblem* problem_;
    ClereChain chain_;
    Index start_;
    Random random_;
    ClereTrace trace_;
    double promise_ = 0;
    std::array<double, 16> latest_{};  ///< log p(y, Z), written round and round.
};

}  // namespace covaria::clere
