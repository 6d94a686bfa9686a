#pragma once

#include "core/stats/correg/partial_regression.h"

namespace covaria::correg {

/// One column regressed on a few others by the sweep operator (Goodnight 1979). Unlike a PartialRegression it
/// knows no further candidates, and takes a predictor out as cheaply as it put it in.
class SweptRegression {
public:
    /// A predictor that is collinear with those before it is left out.
    SweptRegression(const StructureCriterion& criterion, Index response, const Predictors& offered);

    Index size() const { return size_; }
    Predictors predictors() const;
    double unexplained() const { return swept_(last_, last_); }

    /// As a PartialRegression's.
    PartialRegression::Option cheapestRemoval() const;
    void remove(Index position);

private:
    void sweep(Index position);

    const StructureCriterion& criterion_;
    Index response_;
    const Predictors& offered_;
    Index last_;  ///< The response's position.
    Index size_ = 0;
    std::array<bool, predictorLimit> isIn_{};
    /// Its lower triangle. Swept twice, a position returns with its signs changed, which nothing here reads.
    Eigen::Matrix<double, predictorLimit + 1, predictorLimit + 1> swept_;
};

}  // namespace covaria::correg
