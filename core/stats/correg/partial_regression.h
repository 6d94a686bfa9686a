#pragma once

#include "core/stats/correg/criterion.h"

namespace covaria::correg {

/// One column regressed on a growing set of predictors, with what each further candidate would add.
/// Adding a predictor is a Cholesky update across all candidates at once.
class PartialRegression {
public:
    explicit PartialRegression(const StructureCriterion& criterion);

    /// Starts with no predictor. `candidates` is sorted, and must outlive the use.
    void reset(Index response, const Indices& candidates);

    /// Adds the candidate at this position, unless it is collinear with those already added.
    void add(Index position);

    const Predictors& predictors() const { return predictors_; }  ///< In the order added.
    double unexplained() const { return unexplained_; }

    /// The share of the response's variance that a candidate would explain; 0 if it is collinear.
    double gain(Index position) const {
        const double variance = variances_[position];
        const double covariance = covariances_[position];
        return variance > StructureCriterion::collinearShare ? covariance * covariance / variance : 0;
    }

    struct Option {
        Index column = -1;
        Index position = -1;
        double share = 0;
    };

    /// The allowed candidate that would explain most, for its price.
    Option bestAddition() const;

    /// The predictor whose removal would leave least unexplained, and that added share.
    Option cheapestRemoval() const;

    /// For each candidate (a row), what it would leave unexplained in the place of each predictor (a column),
    /// and then beside them all, as a share of what is left now.
    void sharesAfterOneChange(Matrix& shares) const;

private:
    using SmallVector = Eigen::Matrix<double, predictorLimit, 1>;

    Option bestPricedAddition() const;

    const StructureCriterion* criterion_;
    const Indices* candidates_ = nullptr;
    Index response_ = 0;
    Predictors predictors_;
    Predictors positions_;
    double unexplained_ = 1;
    Matrix factor_;  ///< Candidates x predictors: the Cholesky factor, extended to every candidate.
    /// The transposed inverse of the predictors' own factor. Predictor j has row j, from the diagonal on.
    Eigen::Matrix<double, predictorLimit, predictorLimit> inverse_ = decltype(inverse_)::Zero();
    SmallVector coefficients_ = SmallVector::Zero();
    SmallVector inverseVariances_ = SmallVector::Zero();  ///< Of each predictor, given the others.
    Vector projections_;                                  ///< The factor's row for the response.
    Vector covariances_;  ///< Of each candidate with the response, given the predictors.
    Vector variances_;    ///< Of each candidate, given the predictors.
};

}  // namespace covaria::correg
