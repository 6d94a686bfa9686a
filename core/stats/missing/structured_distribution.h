#pragma once

#include "core/stats/correg/mixture.h"
#include "core/stats/correg/sub_regression.h"
#include "core/stats/missing/conditional.h"

namespace covaria::missing {

/// CorReg's model of standardised columns: independent mixtures, and sub-regressions on them.
struct StructuredDistribution {
    /// Keeps an exact relation, or a stuck value, within what doubles can invert.
    static constexpr double smallestNoise = 1e-10;
    static constexpr double smallestComponent = 1e-6;

    std::vector<correg::Mixture> mixtures;  ///< Of every column; a redundant column's is not used.
    /// The variance of each one's noise is 1 - r2.
    std::vector<correg::SubRegression> equations;

    /// As GaussianDistribution's. The same row always gets the same answer.
    void condition(const Matrix& z, RowRange rows, const ConditionalSink& sink) const;
    void draw(const Matrix& z, RowRange rows, Random& random, Matrix& drawn) const;
};

}  // namespace covaria::missing
