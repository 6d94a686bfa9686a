#include "core/stats/validation/extrapolation.h"

#include "core/base/moments.h"
#include "core/base/products.h"
#include "core/base/statistics.h"

#include <Eigen/Cholesky>

namespace covaria::validation {
namespace {

constexpr Index mostEllipsoidColumns = 24;
/// Of the total variance, added along each axis. A move that small changes no prediction.
constexpr double leastAxisVariance = 2e-3;
constexpr double shareInsideEllipsoid = 0.98;
/// Out there the columns may act as before, or not at all, so the error is about half of what they would do.
constexpr double errorPerExcess = 0.5;

}  // namespace

TrainingEllipsoid::Distances TrainingEllipsoid::distancesOf(const Matrix& rows) const {
    const Matrix weighted = (rows.rowwise() - centre.transpose()) * weights.asDiagonal();
    const Vector radii = weighted.lazyProduct(whitener).rowwise().norm();
    return {radii, weighted.rowwise().norm().array() * (1 - radii.array().max(1).inverse())};
}

Vector varianceOfExcesses(const Vector& excesses) {
    return (errorPerExcess * excesses).cwiseAbs2();
}

Indices mostInfluential(const Vector& influences) {
    Indices columns = supportOf(influences);
    std::ranges::stable_sort(columns, std::greater(), [&](Index j) { return influences[j]; });
    columns.resize(std::min(mostEllipsoidColumns, std::ssize(columns)));
    std::ranges::sort(columns);
    return columns;
}

TrainingEllipsoid ellipsoidAround(const Matrix& rows, const Indices& columns, const Vector& influences) {
    const ColumnScales scales = columnScales(rows);
    const Index count = rows.cols();
    TrainingEllipsoid ellipsoid{
        columns, scales.means,
        (scales.deviations.array() > 0).select(influences.cwiseQuotient(scales.deviations), 0),
        Matrix::Identity(count, count)};
    Matrix covariance = ellipsoid.weights.asDiagonal() *
                        crossProducts(rows, firstIndices(rows.rows()), scales.means, RunContext()) *
                        ellipsoid.weights.asDiagonal() / static_cast<double>(rows.rows());
    if (!(covariance.trace() > 0)) {
        return ellipsoid;
    }
    covariance.diagonal().array() += leastAxisVariance * covariance.trace();
    covariance.llt().matrixU().solveInPlace(ellipsoid.whitener);
    ellipsoid.whitener /=
        std::max(quantile(toStdVector(ellipsoid.distancesOf(rows).radii), shareInsideEllipsoid), 1.0);
    return ellipsoid;
}

}  // namespace covaria::validation
