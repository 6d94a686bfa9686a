#pragma once

#include "core/stats/clere/parameters.h"

namespace covaria::test {

/// CLERE's model worked out with dense matrices and every partition, as the paper defines it.
struct ExactPosterior {
    double logLikelihood = 0;           ///< log p(y)
    double publishedLogLikelihood = 0;  ///< log E[p(y, Z) | y]
    Matrix membership;
    Vector effects;  ///< E[β | y]
};

double denseLogLikelihood(const Matrix& x, const Vector& y, const clere::ClereParameters& theta,
                          const Indices& groupOf);
ExactPosterior enumeratePartitions(const Matrix& x, const Vector& y, const clere::ClereParameters& theta);

/// Climbs the exact log p(y) from `theta`, one parameter at a time. There are two groups.
clere::ClereParameters exactMaximum(const Matrix& x, const Vector& y, clere::ClereParameters theta);

}  // namespace covaria::test
