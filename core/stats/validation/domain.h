#pragma once

#include "core/stats/correg/sub_regression.h"

namespace covaria::validation {

/// Where a model's training rows lay: each column's range, and the sub-regressions that held between them.
struct ApplicabilityDomain {
    Vector low;
    Vector high;
    Vector typical;  ///< The medians.
    Vector deviations;
    Indices flags;  ///< The columns that only ever were 0 or 1.
    std::vector<correg::SubRegression> equations;
    Vector limits;  ///< Of each equation: the largest residual that is still ordinary.

    /// Whether a value lies beyond the column's range by more than a twentieth of it.
    bool extrapolates(Index column, double value) const;

    /// Whether many of the first columns lie far outside their ranges at once, as they do in a stop.
    bool isForeign(const Vector& row) const;

    /// The equations that a row breaks. One that meets a gap is not judged.
    Indices brokenBy(const Vector& row) const;

    /// The one column whose being wrong would best explain the broken equations.
    Index suspect(const Vector& row, const Indices& broken) const;
};

/// x may have gaps.
ApplicabilityDomain learnDomain(const Matrix& x, const std::vector<correg::SubRegression>& equations);

double residualOf(const correg::SubRegression& equation, const Vector& row);

}  // namespace covaria::validation
