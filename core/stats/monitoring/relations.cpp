#include "core/stats/monitoring/relations.h"

#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/products.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

namespace covaria::monitoring {
namespace {

/// Even a copy or a total is only trusted to a thousandth of its column's deviation.
constexpr double leastResidualVariance = 1e-6;
constexpr double twinShare = 0.9;  // The squared partial correlation above which one column predicts another.
constexpr Index rowsAtATime = 128;

/// Turns the columns into the free ones and the residuals, each of variance 1.
Matrix residualMaker(const Matrix& covariance, const std::vector<correg::SubRegression>& equations) {
    Matrix maker = Matrix::Identity(covariance.rows(), covariance.cols());
    for (const correg::SubRegression& equation : equations) {
        Matrix gram = covariance(equation.predictors, equation.predictors);
        gram.diagonal().array() += 1e-9;
        maker(equation.predictors, equation.response) =
            -gram.llt().solve(covariance(equation.predictors, equation.response));
    }
    for (Index j = 0; j < maker.cols(); ++j) {
        const Indices parts = supportOf(maker.col(j));
        const Vector weights = maker(parts, j);
        const double variance = weights.dot(covariance(parts, parts) * weights);
        maker.col(j) /= covariance(j, j) > 1e-12 ? std::sqrt(std::max(variance, leastResidualVariance)) : 1;
    }
    return maker;
}

/// Rows with the same gaps follow each other, and then share a decomposition.
class GapFiller {
public:
    explicit GapFiller(const Matrix& precision) : precision_(precision) {}

    /// Returns the number of gaps. If they are most of the row, they become 0.
    Index fill(Matrix& block, Index row) {
        Vector values = block.row(row);
        const Indices gaps = supportOf(values.array().isNaN().cast<double>());
        values(gaps).setZero();
        if (!gaps.empty() && 2 * std::ssize(gaps) <= values.size()) {
            if (gaps != gaps_) {
                gaps_ = gaps;
                factor_.compute(precision_(gaps, gaps));
            }
            Vector gradient(std::ssize(gaps));
            std::ranges::transform(gaps, gradient.begin(),
                                   [&](Index j) { return -precision_.col(j).dot(values); });
            values(gaps) = Vector(factor_.solve(gradient));
        }
        block.row(row) = values;
        return std::ssize(gaps);
    }

private:
    const Matrix& precision_;
    Indices gaps_;
    Eigen::LLT<Matrix> factor_;
};

/// Each column with any other that nearly alone predicts it.
std::vector<std::pair<Index, Index>> twinsIn(const Matrix& precision) {
    std::vector<std::pair<Index, Index>> twins;
    for (Index j = 0; j < precision.cols(); ++j) {
        for (Index k = 0; k < precision.cols(); ++k) {
            if (k != j && precision(k, j) * precision(k, j) > twinShare * precision(j, j) * precision(k, k)) {
                twins.emplace_back(j, k);
            }
        }
    }
    return twins;
}

}  // namespace

Relations::Reading Relations::read(Matrix z, const RunContext& context) const {
    const Index rows = z.rows();
    const Index columns = z.cols();
    Reading reading{std::move(z), Matrix(rows, columns), Vector(rows)};
    const std::vector<std::pair<Index, Index>> twins = twinsIn(precision);
    const Index blocks = (rows + rowsAtATime - 1) / rowsAtATime;
    parallelFor(blocks, [&](Index k) {
        const Index first = k * rowsAtATime;
        const Index count = std::min(rowsAtATime, rows - first);
        auto levels = reading.levels.middleRows(first, count);
        auto conditionalResiduals = reading.conditionalResiduals.middleRows(first, count);
        levels.rowwise() -= means.transpose();
        Matrix block = levels;
        Vector observed = Vector::Constant(count, static_cast<double>(columns));
        GapFiller filler(precision);
        for (Index row = block.hasNaN() ? 0 : count; row < count; ++row) {
            observed[row] -= static_cast<double>(filler.fill(block, row));
        }
        Vector squares = Vector::Zero(count);
        for (Index j = 0; j < columns; ++j) {
            const Vector own = combineColumns(block, precision.col(j));
            squares += own.cwiseProduct(block.col(j));
            conditionalResiduals.col(j) = own + 0 * levels.col(j);
        }
        // Without its twin, a column's conditional residual is another quantity.
        for (const auto& [column, twin] : twins) {
            conditionalResiduals.col(column) += 0 * levels.col(twin);
        }
        for (Index row = 0; row < count; ++row) {
            const bool enough = 2 * observed[row] >= static_cast<double>(columns);
            reading.distances[first + row] = enough ? squares[row] / observed[row] : missingValue;
            if (!enough) {
                conditionalResiduals.row(row).setConstant(missingValue);
            }
        }
        context.advance(1 / static_cast<double>(blocks));
    });
    return reading;
}

RelationFit::RelationFit(const Matrix& z, const Indices& rows,
                         const std::vector<correg::SubRegression>& equations, const RunContext& context)
    : means_(z(rows, Eigen::indexing::all).colwise().mean()) {
    const Matrix covariance = crossProducts(z, rows, means_, context) / static_cast<double>(rows.size());
    const Matrix maker = residualMaker(covariance, equations);
    Matrix correlations = maker.transpose() * covariance * maker;
    correlations.diagonal().setOnes();
    const Eigen::SelfAdjointEigenSolver<Matrix> spectrum(correlations);
    if (spectrum.info() != Eigen::Success) {
        throw NumericalError("the relations of the reference");
    }
    axes_ = maker * spectrum.eigenvectors();
    variances_ = spectrum.eigenvalues().cwiseMax(0);
}

Relations RelationFit::at(double shrinkage) const {
    const Vector weights = (1 + shrinkage) / (variances_.array() + shrinkage);
    return {means_, axes_ * weights.asDiagonal() * axes_.transpose()};
}

Vector RelationFit::misfits(const Matrix& rows, const Vector& shrinkages) const {
    const Matrix squares = ((rows.rowwise() - means_.transpose()) * axes_).cwiseAbs2();
    const auto columns = static_cast<double>(variances_.size());
    return shrinkages.unaryExpr([&](double shrinkage) {
        const Vector weights = (1 + shrinkage) / (variances_.array() + shrinkage);
        return columns * ((squares * weights).array() / columns + 0.05).log().mean() -
               weights.array().log().sum();
    });
}

}  // namespace covaria::monitoring
