#pragma once

#include "core/stats/clere/chain.h"

namespace covaria::clere {

struct LatentResponse {
    Vector rotated;
    double deviation = 0;
};

/// Draws the latent response given the chain's state and the classes (Albert and Chib 1993).
LatentResponse drawLatent(ClereChain& chain, const Vector& classes, Random& random);

/// log P(classes | Z, θ) with σ² = 1, by expectation propagation (Minka 2001). It is worked out for one
/// value of M t, and its Gaussian sites then serve for the others.
class ProbitLikelihood {
public:
    ProbitLikelihood(const RotatedData& data, const Vector& classes, double effectVariance, Vector reference,
                     const RunContext& context);

    /// `means` is M t, in rotated coordinates.
    double operator()(const Vector& means) const;

    /// What is unknown of a row's linear predictor when that row is left out, as a mean variance.
    double predictiveVariance() const { return predictiveVariance_; }

private:
    Vector reference_;
    double atReference_ = 0;
    Vector slope_;
    Matrix curvature_;
    double predictiveVariance_ = 0;
};

}  // namespace covaria::clere
