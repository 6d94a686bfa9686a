#pragma once

#include "core/base/matrix.h"
#include "core/base/run_context.h"
#include "core/stats/correg/structure.h"

namespace covaria::correg {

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

/// By least squares, in order of their responses. x has no gaps.
std::vector<SubRegression> estimateSubRegressions(const Matrix& x, const Structure& structure,
                                                  const RunContext& context);

}  // namespace covaria::correg
