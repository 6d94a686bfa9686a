#pragma once

#include "core/stats/drivers/mixed_fit.h"

namespace covaria::drivers {

/// How far an estimate could be off: by the model of the noise, and by the scatter between clusters of rows,
/// which holds even where that model is wrong. Whichever is worse counts.
struct Uncertainty {
    double error = infinity;
    double freedom = infinity;
    double robustError = 0;
    double robustFreedom = infinity;
    double skewness = 0;
    Whitener::Strata strata;

    /// Half the width of a 95% interval.
    double margin() const;
    /// The z-score that is as unlikely as this estimate, were the truth 0.
    double zScoreOf(double estimate) const;
};

/// The coefficient that a further column would get.
struct ScoreTest {
    double estimate = 0;
    Uncertainty uncertainty;
    double tolerance = 0;  ///< Of the whitened column, that the others do not explain.

    double zScore() const { return uncertainty.zScoreOf(estimate); }
};

/// What a variance allows for, beyond the model of the noise.
struct Allowances {
    std::vector<Indices> clusterings;  ///< Each labels the rows that may err together.
    /// For each row, if any has a gap: what the error of the imputation model adds to the variance of its
    /// linear predictor.
    Vector imputationVariances;
};

inline const Allowances noAllowances;

/// A fit, ready to be asked about its coefficients and about further columns.
class Adjusted {
public:
    /// The arguments must outlive it, but for `columns`.
    Adjusted(const MixedFit& fit, const Matrix& columns, const Allowances& allowances = noAllowances);

    const MixedFit& fit() const { return fit_; }
    /// Whitened.
    const Vector& residuals() const { return residuals_; }

    ScoreTest adding(const Vector& column) const;
    /// For further columns that are added together: each is given as what it adds to the fit and to those
    /// before it, whitened and of length 1.
    std::vector<ScoreTest> addingTogether(const Matrix& directions) const;

    /// Of a weighted sum of the coefficients.
    Uncertainty uncertaintyOf(const Vector& weights) const;

    /// How all coefficients move when one is moved by 1 and the others are fitted again.
    Vector withOthersRefitted(Index column) const { return inverse_.col(column) / inverse_(column, column); }

    /// With a link, the curvature at a fit hides what a strong effect is worth (Hauck and Donner 1977). This
    /// is the true loss from dropping one of the fit's columns, over the loss that the curvature predicts.
    double understatementOf(Index column, const Matrix& columns, const Vector& y) const;

    /// What the fit's columns leave of another, whitened.
    Vector ownPart(const Vector& column) const;
    /// The same, of one that is whitened already.
    Vector leftOf(const Vector& whitened) const;

    /// The noise's variance, given the residuals of a model with `added` more columns.
    double noiseVariance(const Vector& residuals, Index added) const;
    /// The same, once a further column has taken `gain` off the sum of squares.
    double noiseVarianceAfter(double gain) const;

private:
    /// Of the estimate that is the product of `influences` with the whitened response.
    Uncertainty uncertaintyFrom(const Vector& influences, const Vector& residuals, Index added) const;

    double spareRows(Index added) const;

    const MixedFit& fit_;
    const Allowances& allowances_;
    Matrix whitened_;
    Matrix inverse_;
    Vector residuals_;
};

/// The skewness of a weighted sum of whitened rows.
double skewnessOfSum(const Vector& weights, const MixedFit& fit);

}  // namespace covaria::drivers
