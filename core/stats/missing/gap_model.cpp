#include "core/stats/missing/gap_model.h"

#include "core/base/statistics.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>

namespace covaria::missing {

namespace {

/// A stretch at a time, so that a large table is never copied whole.
void conditionTable(const GapModel& model, const Matrix& x, const ConditionalSink& sink,
                    const RunContext& context) {
    constexpr Index stretch = 8192;
    for (Index first = 0; first < x.rows(); first += stretch) {
        conditionRows(
            model.distribution,
            standardize(x.middleRows(first, std::min(stretch, x.rows() - first)), model.scales),
            [&](Index row, const Conditional& gaps) { sink(first + row, gaps); }, context);
    }
}

using GapMask = Eigen::Array<bool, Eigen::Dynamic, Eigen::Dynamic>;

/// Moves a row's filled predictors as little as it takes to meet an observed response.
void meetResponse(const correg::SubRegression& relation, const Vector& deviations, const GapMask& gaps,
                  Index row, Matrix& x) {
    double left = x(row, relation.response) - relation.intercept;
    double reach = 0;
    for (Index k = 0; k < relation.coefficients.size(); ++k) {
        const Index j = relation.predictors[k];
        left -= relation.coefficients[k] * x(row, j);
        reach += gaps(row, j) ? std::pow(relation.coefficients[k] * deviations[j], 2) : 0;
    }
    for (Index k = 0; k < relation.coefficients.size() && reach > 0; ++k) {
        const Index j = relation.predictors[k];
        x(row, j) +=
            gaps(row, j) ? left * relation.coefficients[k] * deviations[j] * deviations[j] / reach : 0;
    }
}

void keepExactRelations(const GapModel& model, const GapMask& gaps, Matrix& x) {
    // Alternating projections, since relations may share a gap.
    for (int round = 0; round < (model.exactRelations.size() > 1 ? 20 : 1); ++round) {
        for (const correg::SubRegression& relation : model.exactRelations) {
            for (Index row = 0; row < x.rows(); ++row) {
                if (!gaps(row, relation.response)) {
                    meetResponse(relation, model.scales.deviations, gaps, row, x);
                }
            }
        }
    }
    for (const correg::SubRegression& relation : model.exactRelations) {
        x.col(relation.response) -= gaps.col(relation.response).select(relation.residuals(x), 0);
    }
}

/// The log-density of each level's indicators, the reference level last; empty unless `gaps` has them all.
Vector levelDensities(const Conditional& gaps, const Indices& indicators, const ColumnScales& scales) {
    const Indices positions = mapped(indicators, [&](Index j) -> Index {
        return std::ranges::find(gaps.columns, j) - gaps.columns.begin();
    });
    if (std::ranges::count(positions, std::ssize(gaps.columns)) > 0) {
        return {};
    }
    const Index count = std::ssize(indicators);
    Matrix offsets = Matrix::Identity(count, count + 1);
    for (Index k = 0; k < count; ++k) {
        offsets.row(k) =
            (offsets.row(k).array() - scales.means[indicators[k]]) / scales.deviations[indicators[k]] -
            gaps.mean[positions[k]];
    }
    return -0.5 * Matrix(gaps.covariance(positions, positions))
                      .llt()
                      .matrixL()
                      .solve(offsets)
                      .colwise()
                      .squaredNorm();
}

}  // namespace

ColumnScales observedScales(const Matrix& x) {
    ColumnScales scales{Vector::Zero(x.cols()), Vector::Zero(x.cols())};
    for (Index j = 0; j < x.cols(); ++j) {
        if (const std::vector<double> observed = observedValues(columnOf(x, j)); !observed.empty()) {
            const ColumnScales own =
                columnScales(Eigen::Map<const Matrix>(observed.data(), std::ssize(observed), 1));
            scales.means[j] = own.means[0];
            scales.deviations[j] = own.deviations[0];
        }
    }
    return scales;
}

Matrix standardize(const Matrix& x, const ColumnScales& scales) {
    Matrix z(x.rows(), scales.means.size());
    for (Index j = 0; j < z.cols(); ++j) {
        z.col(j) =
            (x.col(j).array() - scales.means[j]) * (scales.deviations[j] > 0 ? 1 / scales.deviations[j] : 0);
    }
    return z;
}

Matrix GapModel::fill(Matrix x, const RunContext& context, Matrix* deviations) const {
    if (deviations) {
        deviations->setZero(x.rows(), x.cols());
    }
    if (!x.hasNaN()) {
        return x;
    }
    const ConditionalSink write = [&](Index row, const Conditional& gaps) {
        for (Index k = 0; k < gaps.mean.size(); ++k) {
            const Index j = gaps.columns[k];
            x(row, j) = scales.means[j] + scales.deviations[j] * gaps.mean[k];
            if (deviations) {
                (*deviations)(row, j) =
                    widening * scales.deviations[j] * std::sqrt(std::max(gaps.covariance(k, k), 0.0));
            }
        }
    };
    const GapMask mask = exactRelations.empty() ? GapMask() : GapMask(x.array().isNaN());
    conditionTable(*this, x, write, context);
    keepExactRelations(*this, mask, x);
    return x;
}

Matrix GapModel::draw(Matrix x, const RunContext& context) const {
    const Matrix drawn = drawRows(distribution, standardize(x, scales), context);
    const Matrix expected = fill(x, context);
    const GapMask mask = x.array().isNaN();
    for (Index j = 0; j < x.cols(); ++j) {
        const auto offsets =
            scales.means[j] - expected.col(j).array() + scales.deviations[j] * drawn.col(j).array();
        x.col(j) = x.col(j).array().isNaN().select(expected.col(j).array() + widening * offsets, x.col(j));
    }
    keepExactRelations(*this, mask, x);
    return x;
}

void GapModel::weighLevels(const Matrix& x, const Indices& indicators, Matrix& filled,
                           const RunContext& context) const {
    // By Bayes' rule: each level's share, times what the row adds to the Gaussian's density at that level.
    Vector base;
    const ConditionalSink takeBase = [&](Index /*row*/, const Conditional& gaps) {
        if (const Vector densities = levelDensities(gaps, indicators, scales); densities.size() > 0) {
            base = -densities;
        }
    };
    if (std::holds_alternative<GaussianDistribution>(distribution)) {
        conditionTable(*this, Matrix::Constant(1, x.cols(), missingValue), takeBase, context);
    }
    if (base.size() == 0) {
        return;
    }
    const Index count = std::ssize(indicators);
    const Vector shares = scales.means(indicators);
    base.head(count).array() += shares.array().log();
    base[count] += std::log(1 - shares.sum());
    const ConditionalSink weigh = [&](Index row, const Conditional& gaps) {
        if (const Vector densities = levelDensities(gaps, indicators, scales); densities.size() > 0) {
            const Vector weights = ((base + densities).array() - (base + densities).maxCoeff()).exp();
            filled(row, indicators) = weights.head(count).transpose() / weights.sum();
        }
    };
    conditionTable(*this, x, weigh, context);
}

Vector GapModel::addedVariance(const Matrix& x, const Vector& coefficients, const RunContext& context) const {
    const Vector effects = widening * coefficients.head(scales.means.size()).cwiseProduct(scales.deviations);
    Vector variances = Vector::Zero(x.rows());
    const ConditionalSink add = [&](Index row, const Conditional& gaps) {
        const Vector own = effects(gaps.columns);
        variances[row] += std::max(own.dot(gaps.covariance.lazyProduct(own)), 0.0);
    };
    conditionTable(*this, x, add, context);
    return variances;
}

}  // namespace covaria::missing
