#include "core/stats/linear/inference.h"

#include "core/base/products.h"
#include "core/base/statistics.h"

#include <Eigen/Cholesky>

namespace covaria::linear {

namespace {

constexpr double exactInflation = 1e10;  ///< From this VIF on, the other columns determine a column.

}  // namespace

Inference inferenceFor(const Fit& fit, const Matrix& x, const Vector& y, const RunContext& context) {
    require(x.rows() >= x.cols() + 2, "inference needs spare rows");
    const Eigen::ArrayXd fitted = fit.predict(x);
    const bool linear = fit.family.isGaussian();
    const Vector weights = fit.family.slopes(fitted).cwiseMax(1e-12);
    const Vector centre = dotColumns(x, weights) / weights.sum();
    const Matrix gram =
        gramOf(weights.cwiseSqrt().asDiagonal() * (x.rowwise() - centre.transpose()), context);
    const Vector norms = gram.diagonal().cwiseSqrt();

    // Each exact relation adds 1 / jitter to the trace of the inverse, which counts them.
    constexpr double jitter = 1e-13;
    Matrix correlations = gram.cwiseQuotient(norms * norms.transpose());
    correlations.diagonal().array() += jitter;
    const Eigen::LLT<Matrix> factor(correlations);
    if (factor.info() != Eigen::Success) {
        throw NumericalError("Cholesky");
    }
    const Eigen::ArrayXd inflations =
        factor.matrixL().solve(Matrix::Identity(x.cols(), x.cols())).colwise().squaredNorm();
    const double freedom =
        static_cast<double>(x.rows() - x.cols() - 1) + std::round(jitter * inflations.sum());

    Inference inference{.inflations = (inflations < exactInflation).select(inflations, infinity)};
    if (linear) {
        const double squares = (y.array() - fitted).square().sum();
        inference.residualDeviation = std::sqrt(squares / freedom);
        inference.r2 = 1 - squares / (y.array() - y.mean()).square().sum();
    }
    // Counts of defects are mostly overdispersed.
    const double dispersion =
        fit.family.givesProbability() ? 1 : ((y.array() - fitted).square() / weights.array()).sum() / freedom;
    inference.standardErrors =
        (inflations < exactInflation).select((dispersion * inflations).sqrt() / norms.array(), missingValue);
    inference.pValues = fit.coefficients.cwiseQuotient(inference.standardErrors).unaryExpr([&](double t) {
        return linear ? studentPValue(t, freedom) : 2 * normalCdf(-std::abs(t));
    });
    const Vector margins =
        (linear ? studentQuantile(0.975, freedom) : normalQuantile(0.975)) * inference.standardErrors;
    inference.intervals.resize(x.cols(), 2);
    inference.intervals << fit.coefficients - margins, fit.coefficients + margins;
    return inference;
}

}  // namespace covaria::linear
