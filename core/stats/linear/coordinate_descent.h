#pragma once

#include "core/stats/estimation/covariances.h"

namespace covaria::linear {

/// absolute |beta|₁ + squared |beta|² / 2.
struct Penalty {
    double absolute = 0;
    double squared = 0;

    double of(const Vector& beta) const {
        return absolute * beta.lpNorm<1>() + squared * beta.squaredNorm() / 2;
    }
};

/// Minimises beta' Q beta / 2 - linear' beta + penalty, from the given beta. It stops when no coordinate
/// moves the fitted values by more than `tolerance` in variance. Where strong correlations stall the
/// coordinates, it takes Newton steps on the columns in the model.
void descend(const Covariances& q, const Vector& linear, Penalty penalty, double tolerance, Vector& beta,
             const RunContext& context);

}  // namespace covaria::linear
