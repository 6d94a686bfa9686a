#pragma once

#include "core/base/moments.h"
#include "core/stats/missing/completion.h"

namespace covaria::missing {

/// The mean and standard deviation of each column's observed cells; both 0 for a column that has none.
ColumnScales observedScales(const Matrix& x);

/// Gaps stay gaps, and a constant column becomes 0. Columns beyond those of the scales are left out.
Matrix standardize(const Matrix& x, const ColumnScales& scales);

/// Says what a row's gaps may hold, given its other cells. All values are in the data's units. A row may
/// go on with columns that it does not know, if those have no gaps.
struct GapModel {
    ColumnScales scales;
    RowDistribution distribution;
    double widening = 1;  ///< Multiplies every deviation, for the error of the model itself.

    /// Copies, conversions and totals, which filled rows must keep: least squares would magnify the slightest
    /// residual. They are in the data's units.
    std::vector<correg::SubRegression> exactRelations;

    /// x with its expectation in each gap. `deviations`, if given, gets their uncertainty, and 0 elsewhere.
    Matrix fill(Matrix x, const RunContext& context, Matrix* deviations = nullptr) const;
    /// x with a random value in each gap.
    Matrix draw(Matrix x, const RunContext& context) const;
    /// For each row that lacks a category, the probability of each of its indicators, written into `filled`.
    /// A Gaussian's expectations would never favour a level that lies between two others.
    void weighLevels(const Matrix& x, const Indices& indicators, Matrix& filled,
                     const RunContext& context) const;
    /// For each row, the variance that its gaps give to x * coefficients.
    Vector addedVariance(const Matrix& x, const Vector& coefficients, const RunContext& context) const;
};

}  // namespace covaria::missing
