#pragma once

#include "core/stats/missing/completion.h"

#include <array>

namespace covaria::missing {

/// EM for a Gaussian whose covariance is (scatter + penalty I) / (rows + penalty): as if `penalty` rows of
/// unrelated columns had been added. A wide table is cut into blocks of correlated columns.
class GaussianEm {
public:
    /// z is standardised, and may have gaps.
    GaussianEm(const Matrix& z, const RunContext& context);

    /// Continues from the last fit, so a falling series of penalties is cheap.
    GaussianDistribution fit(double penalty, const RunContext& context);

    /// For z without gaps: the mean squared error when each cell in turn is guessed, by a fit without its
    /// row.
    double leaveOneOutError(double penalty) const;

private:
    struct Part {
        Indices columns;
        Matrix z;
        ExpectedRows expected;
    };
    std::vector<Part> parts_;
};

/// The penalties worth trying, falling.
inline constexpr std::array gaussianPenalties{256.0, 64.0, 16.0, 4.0,  1.0, 0.25,
                                              0.05,  0.01, 1e-3, 1e-4, 1e-5};

/// Comes down to `penalty` through the larger ones, which converge faster.
GaussianDistribution fitGaussianByEm(const Matrix& z, double penalty, const RunContext& context);

}  // namespace covaria::missing
