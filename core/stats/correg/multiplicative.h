#pragma once

#include "core/stats/correg/sub_regression.h"

#include <optional>

namespace covaria::correg {

/// A sub-regression between the logarithms of its columns: a constant times a product of powers.
struct MultiplicativeForm {
    SubRegression inLogarithms;
    double bicGain = 0;  ///< Over the linear form, with the Jacobian of the logarithm.
};

/// On the rows without a gap in its columns, and with only the predictors that it needs. Nothing unless the
/// columns are positive and BIC clearly prefers it.
std::optional<MultiplicativeForm> multiplicativeFormOf(const Matrix& x, const SubRegression& linear,
                                                       const RunContext& context);

}  // namespace covaria::correg
