#pragma once

#include "core/base/matrix.h"
#include "core/base/row_dependence.h"
#include "core/stats/drivers/seasonality.h"
#include "core/stats/drivers/sparse_matrices.h"

namespace covaria::drivers {

/// Shifts of the response that no column accounts for, and that many rows share: one for each lot, or one
/// for each knot of a line that wanders through time.
struct RandomEffects {
    /// Neighbouring columns of the design whose shifts have one variance.
    struct Kind {
        Index first = 0;
        Index count = 0;
        bool ofLots = false;
        /// Its shifts may be anything, so they take all that they can. Seasonal ones are not drawn at random:
        /// any column with the same period matches them at some delay.
        bool free = false;
    };

    RunMatrix design;
    std::vector<Kind> kinds;
};

/// A kind of lot that has too many for a shift each is left out. With `drifts`, and rows in time order, there
/// are lines that wander at several speeds, and the seasonality.
RandomEffects randomEffectsFor(const RowDependence& dependence, Index rows, bool drifts,
                               const Seasonality& seasonality = {});

/// Whether that kind of lot gets its shifts.
bool hasRandomEffects(const RowDependence& dependence, Index kind);

/// How much each kind of random effect varies.
struct VarianceComponents {
    Vector ratios;    ///< Its variance over that of a row's own noise; 0 if it does not show.
    Vector freedoms;  ///< How many of its shifts the data tells apart.
};

/// Henderson's equations for rows of independent noise: the fixed columns, then the random effects.
class MixedEquations {
public:
    /// The fixed coefficients get the penalty `ridge`. `kinds` must outlive the equations.
    MixedEquations(const Matrix& fixed, const Vector& ridge, const RunMatrix& random, const Vector& y,
                   const std::vector<RandomEffects::Kind>& kinds);

    /// The fixed coefficients, then the shifts.
    Vector solve(const VarianceComponents& components) const;

    /// Moves the components towards the restricted maximum likelihood (Wood and Fasiolo 2017). With
    /// `unitNoise` a row's own noise has a variance of 1; otherwise that is estimated too.
    void learn(VarianceComponents& components, bool unitNoise) const;

private:
    /// The unknowns that the components leave, and their equations.
    std::pair<Indices, Matrix> systemFor(const Vector& ratios) const;
    double noiseVariance(double explained, bool unitNoise) const;
    /// Gives a first ratio to each kind that has none, if its shifts are larger than chance.
    void wake(Vector& ratios, bool unitNoise) const;
    /// Returns whether the components still move.
    bool step(VarianceComponents& components, bool unitNoise) const;

    const std::vector<RandomEffects::Kind>& kinds_;
    Index fixed_;
    Index rows_;
    Matrix products_;
    Vector withResponse_;
    double squares_;
};

}  // namespace covaria::drivers
