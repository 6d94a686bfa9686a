#pragma once

#include "core/base/matrix.h"
#include "core/base/run_context.h"

namespace covaria {

struct SearchOptions {
    Index starts = 10;        ///< Independent walks; the best structure of any wins.
    Index steps = 1000;       ///< Per walk.
    Index maxPredictors = 8;  ///< Per sub-regression; never more than a third of the rows.

    void validate() const;
};

/// One redundant column as a linear function of free ones, in the data's units.
struct SubRegression {
    Index response = 0;
    Indices predictors;
    double intercept = 0;
    Vector coefficients;
    double r2 = 0;

    /// Nothing but rounding is left: a copy, a unit conversion or a total.
    bool exact() const { return r2 > 1 - 1e-8; }

    Vector residuals(const Matrix& x) const;
};

struct SearchResult {
    std::vector<SubRegression> subRegressions;  ///< By rising response.
    double bic = 0;                             ///< BIC_H
    double emptyBic = 0;                        ///< BIC_H with every column free.
    Vector marginalBic;                         ///< Of each column's mixture; missing for a constant.
};

/// Finds the sub-regressions that minimise BIC_H (Théry 2015, chapter 5). x has no gaps; constant columns
/// take no part. Columns with equal `families` never explain each other; leave it empty for no such rule.
SearchResult searchStructure(const Matrix& x, const Indices& families, const SearchOptions& options,
                             const RunContext& context);

}  // namespace covaria
