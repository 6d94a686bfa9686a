#pragma once

#include "core/stats/clere/clere.h"
#include "core/stats/clere/problem.h"

namespace covaria::clere {

/// Samples Z given θ, starting from `groupOf`, for the likelihood, the memberships and the coefficients.
ClereModel samplePosterior(const ClereProblem& problem, const ClereParameters& theta, Indices groupOf,
                           const RunContext& context);

/// The two ends of each β's 95% interval. β₀, b, σ² and γ² are sampled too: at their estimates, above
/// all at γ² = 0, the intervals would be far too narrow.
Matrix effectIntervals(const ClereProblem& problem, const ClereModel& model, const RunContext& context);

/// Works out the entropy, AIC, BIC and ICL from the model's likelihood and memberships.
void setCriteria(ClereModel& model, Index observations);

}  // namespace covaria::clere
