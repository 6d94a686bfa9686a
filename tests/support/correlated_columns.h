#pragma once

#include "core/simulation/generators.h"

namespace covaria::test {

struct SubRegressionDesign {
    Index rows = 100;
    Index columns = 40;
    Index redundant = 16;
    Index predictors = 2;  ///< Of each redundant column.
    double r2 = 0.7;       ///< Of each sub-regression.
};

/// Free columns are Gaussian mixtures, and redundant ones noisy sums of them (Théry 2015, §4.8.1).
simulation::CorrelatedColumns simulateSubRegressions(const SubRegressionDesign& design, Random& random);

}  // namespace covaria::test
