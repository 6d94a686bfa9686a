#pragma once

#include "core/stats/correg/sub_regression.h"

namespace covaria::monitoring {

/// A Gaussian distribution of the columns. Their sub-regressions hold in full, and the remaining correlations
/// of the free columns and the residuals are shrunk, so that it also serves where the rows are few.
struct Relations {
    Vector means;
    Matrix precision;

    /// What each row says of each column. Both have the gaps of the rows.
    struct Reading {
        Matrix levels;                ///< Less their means.
        Matrix conditionalResiduals;  ///< The levels times the precision: a column less what all others
                                      ///< predict, scaled.
        Vector distances;             ///< Mahalanobis's, squared, per cell. Missing if most of the row is.
    };

    /// A gap takes the value that the rest of its row predicts.
    Reading read(Matrix z, const RunContext& context) const;
};

/// Fits the relations to some rows, for any shrinkage.
class RelationFit {
public:
    /// z has no gaps. Only the structure of the equations is used.
    RelationFit(const Matrix& z, const Indices& rows, const std::vector<correg::SubRegression>& equations,
                const RunContext& context);

    /// At 0 the correlations are as measured, and at 1 they are halved.
    Relations at(double shrinkage) const;

    /// The loss of each shrinkage on these rows: a deviance with heavy tails, so that no single row decides.
    Vector misfits(const Matrix& rows, const Vector& shrinkages) const;

private:
    Vector means_;
    Matrix axes_;       ///< Turns a centred row into its principal components.
    Vector variances_;  ///< Of those components.
};

}  // namespace covaria::monitoring
