#include "core/stats/validation/envelope.h"

#include "core/base/folds.h"
#include "core/base/moments.h"
#include "core/base/statistics.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <numbers>

namespace covaria::validation {
namespace {

constexpr double insideShare = 0.95;  ///< Of the rows themselves.
/// Between the dense clumps of a log or of repeated recipes, a model still interpolates safely.
constexpr double leastNeighbourDistance = 0.5;

/// One stray row makes no operating region.
constexpr Index neighboursNeeded = 3;

}  // namespace

Envelope::Envelope(const Matrix& rows, Shape shape) : shape_(shape) {
    if (rows.cols() == 0 || rows.rows() <= 2 * neighboursNeeded) {
        return;
    }
    const ColumnScales scales = columnScales(rows);
    centre_ = scales.means;
    const Vector perDeviation = (scales.deviations.array() > 0).select(scales.deviations.cwiseInverse(), 0);
    const Matrix standard = perDeviation.asDiagonal() * (rows.rowwise() - centre_.transpose()).transpose();
    Matrix correlations = standard.lazyProduct(standard.transpose()) / static_cast<double>(rows.rows());
    correlations.diagonal().array() += 0.01;  // Or rounding would decide along an exact relation.
    const Eigen::LLT<Matrix> root(correlations);
    whitener_ = root.matrixL().solve(Matrix(perDeviation.asDiagonal()));
    points_ = root.matrixL().solve(standard);
    if (shape == Shape::Ellipsoid) {
        limit_ = (1 + 1e-9) * points_.colwise().norm().maxCoeff();
        return;
    }
    const std::vector<double> distances = mapped(spreadRows(rows.rows(), 300), [&](Index row) {
        return distanceToNeighbour(points_.col(row), neighboursNeeded + 1);
    });

    limit_ = std::max(quantile(distances, insideShare), leastNeighbourDistance);
}

double Envelope::distanceToNeighbour(const Vector& whitened, Index rank) const {
    Vector squares = (points_.colwise() - whitened).colwise().squaredNorm();
    std::partial_sort(squares.begin(), squares.begin() + rank, squares.end());
    return std::sqrt(squares[rank - 1]);
}

double Envelope::noveltyScore(const Vector& point) const {
    if (points_.size() == 0) {
        return 0;
    }
    const Vector whitened = whitener_ * (point - centre_);
    return (shape_ == Shape::Ellipsoid ? whitened.norm() : distanceToNeighbour(whitened, neighboursNeeded)) /
           limit_;
}

Indices nearestRows(const Matrix& rows, const Vector& point, const Vector& deviations, Index count) {
    Vector squares = Vector::Zero(rows.rows());
    for (Index j = 0; j < rows.cols(); ++j) {
        if (deviations[j] > 0) {
            squares.array() += ((rows.col(j).array() - point[j]) / deviations[j]).square();
        }
    }
    Indices order = firstIndices(rows.rows());
    count = std::min(count, rows.rows());
    // Of many rows that are equally near, the first would all be from one stretch of time.
    std::ranges::partial_sort(order, order.begin() + count, {}, [&](Index row) {
        return std::pair(squares[row], std::fmod(static_cast<double>(row) * std::numbers::phi, 1));
    });
    order.resize(count);
    return order;
}

}  // namespace covaria::validation
