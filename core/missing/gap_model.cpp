#include "core/missing/gap_model.h"
#include "core/base/statistics.h"
#include <cmath>

namespace covaria {

namespace {

/// A stretch at a time, so that a large table is never copied whole.
void conditionTable(const GapModel& model, const Matrix& x, const ConditionalSink& sink, const RunContext& context) {
    constexpr Index stretch = 8192;
    for (Index first = 0; first < x.rows(); first += stretch) {
        conditionRows(model.law, standardize(x.middleRows(first, std::min(stretch, x.rows() - first)), model.scales),
                      [&](Index row, const Conditional& gaps) { sink(first + row, gaps); }, context);
    }
}

}  // namespace

ColumnScales observedScales(const Matrix& x) {
    ColumnScales scales{Vector::Zero(x.cols()), Vector::Zero(x.cols())};
    for (Index j = 0; j < x.cols(); ++j) {
        if (const std::vector<double> observed = observedValues(columnOf(x, j)); !observed.empty()) {
            const ColumnScales own = columnScales(Eigen::Map<const Matrix>(observed.data(), std::ssize(observed), 1));
            scales.means[j] = own.means[0];
            scales.deviations[j] = own.deviations[0];
        }
    }
    return scales;
}

Matrix standardize(const Matrix& x, const ColumnScales& scales) {
    Matrix z(x.rows(), x.cols());
    for (Index j = 0; j < x.cols(); ++j) {
        z.col(j) = (x.col(j).array() - scales.means[j]) * (scales.deviations[j] > 0 ? 1 / scales.deviations[j] : 0);
    }
    return z;
}

Matrix GapModel::fill(Matrix x, const RunContext& context, Matrix* deviations) const {
    if (deviations) { deviations->setZero(x.rows(), x.cols()); }
    if (!x.hasNaN()) { return x; }
    const ConditionalSink write = [&](Index row, const Conditional& gaps) {
        for (Index k = 0; k < gaps.mean.size(); ++k) {
            const Index j = gaps.columns[k];
            x(row, j) = scales.means[j] + scales.deviations[j] * gaps.mean[k];
            if (deviations) { (*deviations)(row, j) = widening * scales.deviations[j] * std::sqrt(std::max(gaps.covariance(k, k), 0.0)); }
        }
    };
    conditionTable(*this, x, write, context);
    return x;
}

Matrix GapModel::draw(Matrix x, const RunContext& context) const {
    const Matrix drawn = drawRows(law, standardize(x, scales), context);
    const Matrix expected = fill(x, context);
    for (Index j = 0; j < x.cols(); ++j) {
        const auto offsets = scales.means[j] - expected.col(j).array() + scales.deviations[j] * drawn.col(j).array();
        x.col(j) = x.col(j).array().isNaN().select(expected.col(j).array() + widening * offsets, x.col(j));
    }
    return x;
}

Vector GapModel::addedVariance(const Matrix& x, const Vector& coefficients, const RunContext& context) const {
    const Vector effects = widening * coefficients.cwiseProduct(scales.deviations);
    Vector variances = Vector::Zero(x.rows());
    const ConditionalSink add = [&](Index row, const Conditional& gaps) {
        const Vector own = effects(gaps.columns);
        variances[row] += std::max(own.dot(gaps.covariance.lazyProduct(own)), 0.0);
    };
    conditionTable(*this, x, add, context);
    return variances;
}

}  // namespace covaria
