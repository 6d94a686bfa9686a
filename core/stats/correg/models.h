#pragma once

#include "core/stats/correg/sub_regression.h"
#include "core/stats/estimation/estimator.h"

namespace covaria::correg {

/// CorReg's three regressions of the response.
enum class ModelKind {
    Complete,  ///< On every column.
    Marginal,  ///< On the free columns (Théry 2015, §4.3).
    PlugIn,    ///< The marginal model, then its residuals on those of the sub-regressions (§8.2).
};

Indices freeColumns(Index columns, const std::vector<SubRegression>& subRegressions);

Fit fitMarginal(const Estimator& estimator, const Matrix& x, const Vector& y,
                const std::vector<SubRegression>& subRegressions, const RunContext& context,
                const Origin& origin = {});

/// Extends a marginal fit to the plug-in model, expressed on the original columns.
Fit fitPlugIn(const Estimator& estimator, const Matrix& x, const Vector& y,
              const std::vector<SubRegression>& subRegressions, const Fit& marginal,
              const RunContext& context, const Origin& origin = {});

/// A nonlinear component of the plug-in model's second stage: for a redundant column it reads the residual of
/// its sub-regression.
struct ResidualComponent : NonlinearComponent {
    std::shared_ptr<const NonlinearComponent> inner;
    std::vector<SubRegression> subRegressions;

    Vector evaluate(const Matrix& filled, const Matrix& recorded) const override;
    Indices columnsRead() const override;
};

}  // namespace covaria::correg
