#include "core/stats/capability/multivariate_normal.h"

#include "core/base/statistics.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

#include <cmath>

namespace covaria::capability {

namespace {

/// A limit this many standard deviations away is never passed.
constexpr double unreachedScore = 6;

/// With fewer rows, a correlation is mostly chance, and counts as none.
constexpr Index fewestPairedErrors = 20;

/// Pairs taken from different rows can contradict each other, which shows as an eigenvalue near or below 0.
constexpr double leastEigenvalueOfErrors = 0.01;

/// The steps of a Kronecker sequence: the powers of the generalised golden ratio's inverse.
Vector kroneckerSteps(Index dimensions) {
    double ratio = 2;
    for (int step = 0; step < 30; ++step) {
        ratio = std::pow(1 + ratio, 1 / static_cast<double>(dimensions + 1));
    }
    return Vector::NullaryExpr(dimensions,
                               [&](Index k) { return std::pow(ratio, -static_cast<double>(k + 1)); });
}

/// Unlike the values themselves, they are not swayed by one wild row.
std::vector<double> normalScoresOf(std::vector<double> values) {
    const Indices known =
        indicesWhere(std::ssize(values), [&](Index row) { return !std::isnan(values[row]); });
    for (double rank = 0.5;
         const Index k : ascendingOrder(std::ssize(known), [&](Index i) { return values[known[i]]; })) {
        values[known[k]] = normalQuantile(rank++ / static_cast<double>(known.size()));
    }
    return values;
}

double pairedCorrelation(const std::vector<double>& one, const std::vector<double>& other) {
    const Indices rows = indicesWhere(std::min(std::ssize(one), std::ssize(other)),
                                      [&](Index row) { return !std::isnan(one[row] + other[row]); });
    if (std::ssize(rows) < fewestPairedErrors) {
        return 0;
    }
    const auto direction = [&](const std::vector<double>& values) -> Vector {
        const Vector own = Eigen::Map<const Vector>(values.data(), std::ssize(values))(rows);
        return (own.array() - own.mean()).matrix().normalized();
    };
    return direction(one).dot(direction(other));
}

}  // namespace

double normalProbability(const Matrix& correlations, const Vector& lower, const Vector& upper, Index points) {
    // The integrand varies least when the narrowest interval comes first.
    const Indices order = without(
        ascendingOrder(lower.size(), [&](Index k) { return normalCdf(upper[k]) - normalCdf(lower[k]); }),
        [&](Index k) { return lower[k] < -unreachedScore && upper[k] > unreachedScore; });
    const Index count = std::ssize(order);
    if (count < 2) {
        return count == 0 ? 1 : normalCdf(upper[order[0]]) - normalCdf(lower[order[0]]);
    }
    const Matrix root = Matrix(correlations(order, order)).llt().matrixL();
    const Vector steps = kroneckerSteps(count - 1);
    Vector drawn(count);
    double sum = 0;
    for (Index point = 0; point < points; ++point) {
        double product = 1;
        for (Index k = 0; k < count && product > 0; ++k) {
            const double mean = root.row(k).head(k).dot(drawn.head(k));
            const double below = normalCdf((lower[order[k]] - mean) / root(k, k));
            const double share = normalCdf((upper[order[k]] - mean) / root(k, k)) - below;
            product *= share;
            if (k + 1 < count) {
                const double step = k == 0 ? 1 / static_cast<double>(points) : steps[k];
                const double uniform = std::fmod((static_cast<double>(point) + 0.5) * step, 1.0);
                drawn[k] = normalQuantile(std::clamp(below + uniform * share, 1e-15, 1 - 1e-15));
            }
        }
        sum += product;
    }
    return sum / static_cast<double>(points);
}

Matrix correlationsOfErrors(const std::vector<std::vector<double>>& errors) {
    const std::vector<std::vector<double>> scores = mapped(errors, normalScoresOf);
    const Index count = std::ssize(errors);
    const Matrix pairs = Matrix::NullaryExpr(
        count, count, [&](Index k, Index l) { return k == l ? 1 : pairedCorrelation(scores[k], scores[l]); });
    const double least = Eigen::SelfAdjointEigenSolver<Matrix>(pairs).eigenvalues().minCoeff();
    const double shrinkage =
        least < leastEigenvalueOfErrors ? (leastEigenvalueOfErrors - least) / (1 - least) : 0;
    return (1 - shrinkage) * pairs + shrinkage * Matrix::Identity(count, count);
}

}  // namespace covaria::capability
