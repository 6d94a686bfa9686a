#pragma once

#include "core/base/matrix.h"

namespace covaria::roles {

/// Tests of conditional independence among a few columns, by Fisher's z.
class PartialCorrelations {
public:
    /// The columns have a mean of 0. If the rows are `ordered`, Bartlett's formula allows for any
    /// autocorrelation that two columns share.
    PartialCorrelations(const Matrix& columns, bool ordered);
    PartialCorrelations(const std::vector<Vector>& columns, bool ordered);

    double operator()(Index one, Index other, const Indices& given = {}) const;
    /// Without its sign.
    double zScore(Index one, Index other, const Indices& given = {}) const;
    /// How many independent rows the correlation of the two rests on.
    double effectiveRows(Index one, Index other) const;

    double rSquared(Index target, const Indices& predictors) const;
    /// Of the least squares fit, in the columns' own units.
    Vector slopes(Index target, const Indices& predictors) const;
    /// Forward selection: up to `most` of the candidates, each of which adds to the given columns by that
    /// z-score.
    Indices select(Index target, Indices candidates, const Indices& given, double leastZ, Index most) const;

private:
    Matrix correlations_;
    Vector lengths_;
    Vector autocorrelations_;
    double rows_;
};

/// The columns but one.
inline Indices allBut(Indices columns, Index column) {
    std::erase(columns, column);
    return columns;
}

}  // namespace covaria::roles
