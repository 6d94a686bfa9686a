#pragma once

#include "core/base/random.h"
#include "core/stats/missing/conditional.h"

namespace covaria::missing {

/// Standardised columns as independent blocks, each of them jointly Gaussian.
struct GaussianDistribution {
    struct Block {
        Indices columns;
        Vector mean;
        Matrix precision;
    };
    std::vector<Block> blocks;

    /// Reports every gap in these rows of z once.
    void condition(const Matrix& z, RowRange rows, const ConditionalSink& sink) const;
    /// Writes a random value to `drawn` for every gap in these rows of z.
    void draw(const Matrix& z, RowRange rows, Random& random, Matrix& drawn) const;
};

/// Fills each gap with its column's mean.
GaussianDistribution independentGaussian(Index columns);

}  // namespace covaria::missing
