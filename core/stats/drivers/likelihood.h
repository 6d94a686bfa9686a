#pragma once

#include "core/stats/estimation/link.h"

namespace covaria {

/// How the response scatters around its mean: normal, binomial, or for counts negative binomial.
struct Likelihood {
    Link link = Link::Identity;
    double overdispersion = 0;  ///< A count's variance is mean + overdispersion * mean².

    Vector variances(const Vector& means) const;
    /// What each row tells of its linear predictor.
    Vector weights(const Vector& means) const;
    /// Of each row's outcome. Not for the normal.
    Vector skewnesses(const Vector& means) const;
    double deviance(const Vector& y, const Vector& linear) const;

    /// Sets the overdispersion at which the residuals are as large as `freedom` of them should be.
    void matchScatter(const Vector& y, const Vector& means, double freedom);
};

}  // namespace covaria
