#pragma once

#include "core/base/matrix.h"
#include "core/base/random.h"
#include "core/stats/correg/mixture.h"

#include <array>

namespace covaria::missing {

/// Gibbs sampling of the mixture components of one row's missing free cells (Théry 2015, §9.3.2).
/// The cells themselves are integrated out, since a strong sub-regression would otherwise hold them in place.
class LabelSampler {
public:
    /// The observed cells' likelihood is exp(gradient' x - x' precision x / 2).
    void reset(const std::vector<const correg::Mixture*>& mixtures, const Matrix& precision,
               const Vector& gradient);

    /// Runs a short chain. Afterwards mean() and covariance() are those given its last components.
    void sample(Random& random);
    /// Runs several. Afterwards mean() and covariance() are averaged over the components: exactly so, if
    /// only one cell has several.
    void average(Random& random);

    const Vector& mean() const { return now_.mean; }
    const Matrix& covariance() const { return now_.covariance; }

private:
    struct Posterior {
        std::vector<kernels::GaussianComponent> priors;
        Vector mean;
        Matrix covariance;
    };
    /// One cell given each of its components; the weights are their probabilities.
    std::span<const kernels::GaussianComponent> alternatives(Index cell);
    void redraw(Index cell, Random& random);
    void accumulate(Index cell);

    std::vector<const correg::Mixture*> mixtures_;
    Indices undecided_;  ///< The cells with several components.
    Posterior start_;    ///< With one Gaussian standing in for each mixture.
    Posterior now_;
    std::array<kernels::GaussianComponent, kernels::maxMixtureComponents> alternatives_{};
    Vector column_;
    Vector meanSum_;
    Matrix squareSum_;
};

}  // namespace covaria::missing
