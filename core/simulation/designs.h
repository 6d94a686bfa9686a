#pragma once

#include "core/simulation/generators.h"

#include <optional>

namespace covaria::simulation {

enum class StudyDesign {
    SubRegressions,  ///< Théry 2015, §4.8.1.
    Running,         ///< Its running example: X3 = X1 + X2 + noise among five columns.
    Consistency,     ///< Its §8.3, where the lasso is not consistent.
    Effects,         ///< Yengo et al. 2016: effects of 0, 3 and 15.
    Decaying,        ///< Yu and Li 2014, example 1: correlations that halve with distance.
    Equicorrelated,  ///< Their example 2.
    Grouped,         ///< Their example 3: three groups of five near copies, and 25 columns of noise.
    Latent,          ///< Their paths' example: nine readings of three hidden causes.
};

enum class ResponseOn { All, Free, Redundant };

/// What is not given is as in the design's paper.
struct Scenario {
    StudyDesign design = StudyDesign::SubRegressions;
    std::optional<Index> rows;
    std::optional<Index> columns;  ///< For SubRegressions and Effects, which keep their proportions.
    double r2 = 0.7;               ///< Of the sub-regressions, for the first two designs.
    ResponseOn responseOn = ResponseOn::All;
    std::optional<double> noise;  ///< The standard deviation of the response's noise.

    Index trainingRows() const;
};

struct Simulated : CorrelatedColumns {
    Vector y;
    Vector coefficients;
};

/// The scenario's training rows, then `extraRows` more from the same model.
Simulated simulate(const Scenario& scenario, Index extraRows, Random& random);

}  // namespace covaria::simulation
