#include "core/stats/clere/run.h"

#include "core/base/statistics.h"
#include "core/stats/clere/probit.h"

#include <cmath>

namespace covaria::clere {

ClereRun::ClereRun(const ClereProblem& problem, ClereChain chain, Index start, Random random)
    : problem_(&problem), chain_(std::move(chain)), start_(start), random_(random),
      trace_(chain_.parameters().groups(), 0) {}

void ClereRun::iterate(Index sweeps, const RunContext& context) {
    const ClereOptions& options = problem_->options;
    if (const Vector* classes = problem_->classes) {
        // The M step estimates σ² too, and only the trace is put back to σ² = 1. That converges far faster.
        const LatentResponse latent = drawLatent(chain_, *classes, random_);
        chain_.setResponse(latent.rotated, 1 / latent.deviation);
    }
    const Index draws = options.algorithm == ClereAlgorithm::Mcem ? options.draws : 1;
    for (Index sweep = 1; sweep < sweeps + draws; ++sweep) {
        context.throwIfCancelled();
        if (sweep > sweeps) {
            chain_.keepDraw();
        }
        chain_.sweep(random_, ClereChain::Emptying::Forbidden);
    }
    chain_.maximize(2, 1e-2);  // θ moves little from one iteration to the next.
    const ClereParameters theta = chain_.parameters();
    trace_.append(problem_->classes ? theta.scaled(1 / std::sqrt(theta.residualVariance)) : theta);
    const double logLikelihood = chain_.completeLogLikelihood();
    latest_[trace_.iterations() % latest_.size()] = logLikelihood;
    promise_ += (logLikelihood - promise_) / std::min(static_cast<double>(trace_.iterations()), 8.0);
}

double ClereRun::noise() const {
    const std::vector<double> latest = observedValues(latest_);
    // The quartiles of a normal distribution lie 1.35 standard deviations apart.
    return latest.empty() ? 0 : 2 * (quantile(latest, 0.75) - quantile(latest, 0.25)) / 1.35;
}

void ClereRun::runTo(Index iterations, Index burnIn, const TraceObserver& observer,
                     const RunContext& context) {
    constexpr Index reportEvery = 16;
    const auto total = static_cast<double>(iterations - trace_.iterations());
    trace_.setBurnIn(burnIn);
    while (trace_.iterations() < iterations) {
        const Index count = std::min(reportEvery, iterations - trace_.iterations());
        for (Index k = 0; k < count; ++k) {
            iterate(trace_.iterations() < burnIn ? problem_->options.sweeps : 1, context);
        }
        context.advance(static_cast<double>(count) / total);
        if (observer) {
            observer(start_, trace_);
        }
    }
}

}  // namespace covaria::clere
