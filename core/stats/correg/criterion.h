#pragma once

#include "core/stats/correg/evidence.h"
#include "core/stats/correg/knowledge.h"
#include "core/stats/correg/search_options.h"

#include <array>

namespace covaria::correg {

/// How many sub-regressions have 0, 1, 2... predictors; the entry for 0 counts the free columns.
using SizeCounts = std::array<Index, predictorLimit + 1>;

/// BIC_H or BIC_U (Théry 2015, §5.2), from the correlations alone: no score's cost depends on the rows.
class StructureCriterion {
public:
    /// Below this share of variance left unexplained, a relation is exact and scores no better.
    static constexpr double exactShare = 1e-12;
    /// A predictor with less of its own variance than this adds only rounding error.
    static constexpr double collinearShare = 1e-10;

    /// The evidence must outlive the criterion. Imposed sub-regressions stand above the options' limits.
    StructureCriterion(const Evidence& evidence, const Knowledge& knowledge, const SearchOptions& options);
    StructureCriterion(Evidence&& evidence, const Knowledge& knowledge,
                       const SearchOptions& options) = delete;

    Index columns() const { return marginalBic_.size(); }
    double rows() const { return static_cast<double>(evidence_->moments.rows); }
    Index maxPredictors() const { return maxPredictors_; }
    Index maxRedundant() const { return maxRedundant_; }
    const Matrix& correlations() const { return evidence_->moments.correlations; }
    double marginalBic(Index column) const { return marginalBic_[column]; }
    bool isInert(Index column) const { return evidence_->isInert(column); }
    const LinkRules& rules() const { return rules_; }
    bool mayExplain(Index predictor, Index response) const { return rules_.mayExplain(predictor, response); }

    bool pricesLinks() const { return linkFactors_.size() > 0; }
    /// What gaps, autocorrelation and lots add to the score of a sub-regression.
    double linkPrice(Index predictor, Index response) const {
        return pricesLinks() ? evidence_->linkPrices(predictor, response) : 0;
    }
    double linkPrice(const Predictors& predictors, Index response) const;
    /// The same price, as a factor on the share that is left unexplained.
    double linkFactor(Index predictor, Index response) const {
        return pricesLinks() ? linkFactors_(predictor, response) : 1;
    }

    /// 1 - R² of the regression of `response` on `predictors`.
    double unexplained(Index response, const Predictors& predictors) const;
    /// A sub-regression's BIC, less its term n ln(unexplained) and the price of its links.
    double baseBic(Index response, Index predictorCount) const {
        return gaussianBic_[response] + static_cast<double>(predictorCount) * logRows_;
    }
    /// Less the price of its links.
    double subRegressionBic(Index response, Index predictorCount, double unexplained) const;
    /// Of a sub-regression, or of the column's mixture when there is no predictor.
    double columnBic(Index column, const Predictors& predictors) const;

    /// The prior's price for choosing `chosen` predictors among `available` free columns.
    double choicePenalty(Index available, Index chosen) const;
    /// -2 ln P(S); infinite with too many redundant columns.
    double priorPenalty(const SizeCounts& counts) const;

    double score(const Structure& structure) const;

private:
    const Evidence* evidence_;
    LinkRules rules_;
    Vector marginalBic_;
    Index inertColumns_;
    Index maxPredictors_;
    Index largestSize_;
    Index maxRedundant_;
    double logRows_;
    Vector gaussianBic_;
    Matrix linkFactors_;
    std::vector<double> logFactorials_;  ///< Times the prior's weight; all zero under the uniform prior.
};

}  // namespace covaria::correg
