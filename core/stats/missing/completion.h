#pragma once

#include "core/base/run_context.h"
#include "core/stats/missing/gaussian_distribution.h"
#include "core/stats/missing/structured_distribution.h"

#include <variant>

namespace covaria::missing {

/// A distribution of standardised rows.
using RowDistribution = std::variant<GaussianDistribution, StructuredDistribution>;

/// Reports every gap of z, from several threads; one thread has all of a row.
void conditionRows(const RowDistribution& distribution, const Matrix& z, const ConditionalSink& sink,
                   const RunContext& context);

/// z with a random value in each gap.
Matrix drawRows(const RowDistribution& distribution, const Matrix& z, const RunContext& context);

/// The E step: what the complete rows are expected to be.
struct ExpectedRows {
    Matrix z;  ///< With its expectation in each gap.
    Vector mean;
    Matrix scatter;          ///< The expected cross-products about the mean.
    double uncertainty = 0;  ///< The sum of the gaps' variances.
};

ExpectedRows expectRows(const RowDistribution& distribution, const Matrix& z, const RunContext& context);

/// More rows than this would make a model of the gaps slower, and hardly better.
inline constexpr Index mostRowsFitted = 20'000;

/// At most `most` rows of x, at random and in their order.
Matrix sampleRows(const Matrix& x, Index most, Random random);

}  // namespace covaria::missing
