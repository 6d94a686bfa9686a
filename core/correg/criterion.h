#pragma once

#include "core/base/moments.h"
#include "core/correg/structure.h"

#include <array>

namespace covaria {

/// How many sub-regressions have 0, 1, 2... predictors; the entry for 0 counts the free columns.
using SizeCounts = std::array<Index, predictorLimit + 1>;

/// BIC_H (Théry 2015, §5.2.4), from the correlations alone: no score's cost depends on the number of rows.
class StructureCriterion {
public:
    /// Below this share of variance left unexplained, a relation is exact and scores no better.
    static constexpr double exactShare = 1e-12;
    /// A predictor with less of its own variance than this adds only rounding error.
    static constexpr double collinearShare = 1e-10;

    /// Columns of one family, the dummies of a category, never explain each other. None is constant.
    StructureCriterion(Moments moments, Vector marginalBic, Indices families, Index maxPredictors);

    Index columns() const { return marginalBic_.size(); }
    double rows() const { return static_cast<double>(moments_.rows); }
    Index maxPredictors() const { return maxPredictors_; }
    const Matrix& correlations() const { return moments_.correlations; }
    double marginalBic(Index column) const { return marginalBic_[column]; }
    bool mayExplain(Index predictor, Index response) const {
        return families_[predictor] != families_[response];
    }

    /// 1 - R² of the regression of `response` on `predictors`.
    double unexplained(Index response, const Predictors& predictors) const;

    /// A sub-regression's BIC, less its term n ln(unexplained).
    double baseBic(Index response, Index predictorCount) const {
        return gaussianBic_[response] + static_cast<double>(predictorCount) * logRows_;
    }

    double subRegressionBic(Index response, Index predictorCount, double unexplained) const;

    /// Of a sub-regression, or of the column's mixture when there is no predictor.
    double columnBic(Index column, const Predictors& predictors) const;

    /// The prior's price for choosing `chosen` predictors among `available` free columns.
    double choicePenalty(Index available, Index chosen) const;

    /// -2 ln P_H(S).
    double priorPenalty(const SizeCounts& counts) const;

    double score(const Structure& structure) const;

private:
    Moments moments_;
    Vector marginalBic_;
    Indices families_;
    Index maxPredictors_;
    double logRows_;
    Vector gaussianBic_;
    std::vector<double> logFactorials_;
};

}  // namespace covaria
