#pragma once

#include "core/base/autocorrelation.h"
#include "core/stats/drivers/random_effects.h"

namespace covaria::drivers {

/// The autoregression as a matrix that turns values into innovations.
BandMatrix filterMatrix(const Autoregression& autoregression, const Indices& stretches, Index rows);

/// Turns rows that share their noise into rows that do not, so that least squares on them is generalised
/// least squares. It appends one value for each shift of a random effect.
class Whitener {
public:
    /// Where a whitened column's sum of squares lies.
    struct Strata {
        double ofLots = 0;
        double ofDrift = 0;
        /// Of the variances that it leans on, beyond the rows' own (Satterthwaite 1946).
        double freedom = infinity;
    };

    Whitener() = default;

    /// `filter` leaves the rows' own noise independent and equal.
    Whitener(const BandMatrix& filter, const RandomEffects& effects, const VarianceComponents& components);

    Index rows() const { return filter_.rows(); }
    Index size() const { return rows() + shifts_.cols(); }

    Vector operator()(const Vector& values) const;

    /// Weights on the rows as they are: their product with any column is that of the two whitened ones.
    Vector rowWeights(const Vector& whitened) const;

    Strata strataOf(const Vector& whitened) const;

private:
    BandMatrix filter_;
    RunMatrix shifts_;  ///< Filtered, and scaled to a variance of 1.
    Matrix inverse_;
    std::vector<RandomEffects::Kind> kinds_;
    std::vector<double> freedoms_;
};

}  // namespace covaria::drivers
