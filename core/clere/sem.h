#pragma once

#include "core/clere/chain.h"
#include "core/clere/clere.h"

namespace covaria {

/// The maximum-likelihood fit with one group, which needs no sampling.
ClereModel fitOneGroup(const RotatedData& data, bool sparse);

/// A chain whose groups cut a random perturbation of the one-group effects.
ClereChain randomStart(const RotatedData& data, const ClereModel& oneGroup, Index groups, bool sparse,
                       Random& random);

/// Alternates Gibbs sweeps and M steps, and records θ.
ClereTrace runSem(ClereChain& chain, const ClereOptions& options, const RunContext& context,
                  const std::function<void(const ClereTrace&)>& observer);

/// Samples Z given θ, starting from `groupOf`, for the likelihood, the memberships and the coefficients.
ClereModel samplePosterior(const RotatedData& data, const ClereParameters& theta, Indices groupOf,
                           const ClereOptions& options, const RunContext& context);

}  // namespace covaria
