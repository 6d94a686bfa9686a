#pragma once

#include "core/base/matrix.h"
#include "core/base/random.h"

#include <map>

/// Data with a known truth, after the papers' designs.
namespace covaria::simulation {

/// Independent standard normal values.
Matrix normalMatrix(Index rows, Index columns, Random& random);

struct CorrelatedColumns {
    Matrix x;
    std::map<Index, Indices> predictorsOf;  ///< Of each redundant column, in rising order.
};

/// x * coefficients, plus normal noise.
Vector noisyResponse(const Matrix& x, const Vector& coefficients, double noiseDeviation, Random& random);

}  // namespace covaria::simulation
