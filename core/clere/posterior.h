#pragma once

#include "core/clere/clere.h"
#include "core/clere/problem.h"

namespace covaria {

/// Samples Z given θ, starting from `groupOf`, for the likelihood, the memberships and the coefficients.
ClereModel samplePosterior(const ClereProblem& problem, const ClereParameters& theta, Indices groupOf,
                           const RunContext& context);

/// The two ends of each β's 95% interval. They allow for the error of β₀ and b, but not of the variances.
Matrix effectIntervals(const ClereProblem& problem, const ClereModel& model, const RunContext& context);

/// Works out the entropy, AIC, BIC and ICL from the model's likelihood and memberships.
void setCriteria(ClereModel& model, Index observations);

}  // namespace covaria
