#pragma once

#include "core/base/matrix.h"
#include "core/base/random.h"

#include <map>

/// Data with a known truth, after the papers' designs.
namespace covaria {

/// Independent standard normal values.
Matrix normalMatrix(Index rows, Index columns, Random& random);

struct SubRegressionDesign {
    Index rows = 100;
    Index columns = 40;
    Index redundant = 16;
    Index predictors = 2;  ///< Of each redundant column.
    double r2 = 0.7;       ///< Of each sub-regression.
};

struct CorrelatedColumns {
    Matrix x;
    std::map<Index, Indices> predictorsOf;  ///< Of each redundant column, in rising order.
};

/// Free columns are Gaussian mixtures, and redundant ones noisy sums of them (Théry 2015, §4.8.1).
CorrelatedColumns simulateSubRegressions(const SubRegressionDesign& design, Random& random);

/// x * coefficients, plus normal noise.
Vector noisyResponse(const Matrix& x, const Vector& coefficients, double noiseDeviation, Random& random);

}  // namespace covaria
