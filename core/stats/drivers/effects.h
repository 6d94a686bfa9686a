#pragma once

#include "core/stats/drivers/adjusted.h"
#include "core/stats/drivers/basis_functions.h"
#include "core/stats/drivers/drivers.h"

namespace covaria::drivers {

/// A column, with the near copies that move with it and count as one with it.
struct ColumnGroup {
    Indices columns;            ///< The first leads.
    std::vector<double> signs;  ///< Of each one's correlation with the first.

    bool isReadBy(const BasisFunction& function) const;
};

/// Reads effects, in the response's own unit, from a fit of basis functions. Its arguments must outlive it.
class Effects {
public:
    Effects(const Matrix& x, const Vector& y, const BasisFunctions& basis, const Adjusted& adjusted);

    struct Effect {
        IntervalEstimate mean;
        double size = 0;
    };

    Effect of(const ColumnGroup& group) const;

    /// How much higher the response would be in the given rows, were the term to hold that value.
    IntervalEstimate ofLevel(Index term, double value, const Vector& inRows) const;
    /// The standard deviation of what a term adds to the response.
    double spreadOf(Index term) const;
    /// Of a line or a level that is not in the fit, from its coefficient.
    IntervalEstimate ofScoreTest(const BasisFunction& line, const ScoreTest& score) const;

    /// What the group's functions add to each row's linear predictor.
    Vector contributionOf(const ColumnGroup& group) const;

    /// Fills in the moderators, the threshold and the curve, if the column has any.
    void describeShape(Index column, TermVerdict& verdict) const;

private:
    /// The expected response of each row, were the column to hold `values`, and how their weighted mean moves
    /// with each coefficient.
    std::pair<Vector, Vector> responseWith(Index column, const Vector& values,
                                           const Vector& weights = {}) const;
    /// How much each row's response moves for one standard deviation of the term.
    Vector changesAlong(Index column) const;
    std::optional<Moderation> moderationOf(Index column, const Indices& moderators) const;
    EffectCurve curveOf(Index column) const;
    /// Causes that each suffice add up in the rate, and only seem to act in pairs on the link's scale.
    bool showsInResponse(Index pair) const;

    const Matrix& x_;
    const BasisFunctions& basis_;
    const Adjusted& adjusted_;
    const MixedFit& fit_;
    Family family_;
    Vector slopes_;
    double rateError_;  ///< With a link: the relative error of the overall rate, which scales every effect.
};

}  // namespace covaria::drivers
