#include "core/stats/gp/gaussian_process.h"

#include "core/base/cholesky.h"
#include "core/base/kernels.h"
#include "core/base/parallel.h"
#include "core/base/products.h"
#include "core/stats/gp/gp_kernels.h"
#include "core/stats/gp/hyperparameter_search.h"

namespace covaria::gp {
namespace {

constexpr Index rowsCorrelatedAtOnce = 128;
/// Of the diagonal. Centres that nearly coincide would otherwise make the equations singular.
constexpr double jitter = 1e-11;
constexpr double startOfTail = 2;  ///< In standard deviations.

Matrix correlationsBetween(const Matrix& points, const Matrix& others) {
    Matrix values = squaredDistancesBetween(points, others);
    kernels::maternCorrelations(values.data(), nullptr, values.size());
    return values;
}

/// Each returns the intercept.
double solveExactly(const TrainingRows& rows, const Hyperparameters& parameters, GaussianProcess& process) {
    const double perColumn = parameters.straight / static_cast<double>(rows.lines.cols());
    Matrix covariance = (parameters.smooth * correlationsBetween(process.centres, process.centres) +
                         perColumn * gramOf(rows.lines.transpose(), RunContext()))
                            .array() +
                        1;
    covariance.diagonal().array() += parameters.noise;
    const Vector weights = Cholesky(std::move(covariance)).solve(rows.y);
    process.heights = parameters.smooth * weights;
    process.slopes = perColumn * dotColumns(rows.lines, weights);
    return weights.sum();
}

/// By the subset of regressors, which is a ridge regression on the bumps, the columns and a constant.
double solveOnCentres(const TrainingRows& rows, const Hyperparameters& parameters, GaussianProcess& process,
                      const RunContext& context) {
    const Index bumps = process.centres.rows();
    const Index columns = rows.lines.cols();
    const Index size = bumps + columns + 1;
    const Index count = rows.y.size();
    constexpr Index parts = 4;  // A fixed number, so that threads do not change the sums.
    std::vector<Matrix> sums(parts, Matrix::Zero(size + 1, size + 1));
    parallelFor(parts, [&](Index part) {
        for (Index first = part * count / parts, end = (part + 1) * count / parts; first < end;
             first += rowsCorrelatedAtOnce) {
            context.throwIfCancelled();
            const Index taken = std::min(rowsCorrelatedAtOnce, end - first);
            Matrix block(size + 1, taken);
            block << correlationsBetween(process.centres,
                                         rows.places.middleRows(first, taken) * process.scales.asDiagonal()),
                rows.lines.middleRows(first, taken).transpose(), Matrix::Ones(1, taken),
                rows.y.segment(first, taken).transpose();
            for (Index k = 0; k <= size; k += 4) {
                const Index width = std::min<Index>(4, size + 1 - k);
                kernels::addProducts({&sums[part](0, k), size + 1, k + width, width}, 1, block.data(),
                                     &block(k, 0), size + 1, taken);
            }
        }
    });
    const Matrix total = sums[0] + sums[1] + sums[2] + sums[3];
    Matrix normal = total.topLeftCorner(size, size);
    normal.topLeftCorner(bumps, bumps) +=
        parameters.noise / parameters.smooth * correlationsBetween(process.centres, process.centres);
    normal.diagonal().segment(bumps, columns).array() +=
        parameters.noise * static_cast<double>(columns) / parameters.straight;
    normal(size - 1, size - 1) += parameters.noise;
    normal.diagonal() *= 1 + jitter;
    const Vector weights = Cholesky(std::move(normal)).solve(total.col(size).head(size));
    process.heights = weights.head(bumps);
    process.slopes = weights.segment(bumps, columns);
    return weights[size - 1];
}

}  // namespace

Matrix placesOf(const Matrix& standardized) {
    return standardized.unaryExpr([](double value) { return startOfTail * std::asinh(value / startOfTail); });
}

Vector GaussianProcess::evaluate(const Matrix& filled, const Matrix& /*recorded*/) const {
    Vector means(filled.rows());
    parallelFor((filled.rows() + rowsCorrelatedAtOnce - 1) / rowsCorrelatedAtOnce, [&](Index part) {
        const auto rows = Eigen::seq(part * rowsCorrelatedAtOnce,
                                     std::min((part + 1) * rowsCorrelatedAtOnce, filled.rows()) - 1);
        Matrix lines = filled(rows, columns);
        standard.standardize(lines);
        means(rows) =
            combineColumns(lines, slopes) +
            dotColumns(correlationsBetween(centres, placesOf(lines) * scales.asDiagonal()), heights);
    });
    return means;
}

GaussianProcessFit fitGaussianProcess(const Matrix& x, const Vector& y, Index mostCentres, bool inTimeOrder,
                                      const RunContext& context) {
    GaussianProcessFit fit;
    GaussianProcess& process = fit.process;
    process.columns = firstIndices(x.cols());
    process.standard = columnScales(x);
    const double unit = columnScales(y).deviations[0];
    TrainingRows rows{x, {}, (y.array() - y.mean()) / unit};
    process.standard.standardize(rows.lines);
    rows.places = placesOf(rows.lines);
    fit.parameters = chooseHyperparameters(rows, inTimeOrder, context.part(0, 0.7));
    process.scales = fit.parameters.scales;
    Indices centres = context.part(1, 0).random().permutation(y.size());
    centres.resize(std::min(mostCentres, y.size()));
    std::ranges::sort(centres);
    process.centres = rows.places(centres, Eigen::indexing::all) * process.scales.asDiagonal();
    fit.intercept =
        y.mean() + unit * (y.size() <= mostCentres ? solveExactly(rows, fit.parameters, process)
                                                   : solveOnCentres(rows, fit.parameters, process, context));
    process.heights *= unit;
    process.slopes *= unit;
    context.advance(0.3);
    return fit;
}

}  // namespace covaria::gp
