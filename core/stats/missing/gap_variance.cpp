#include "core/stats/missing/gap_variance.h"

#include "core/base/products.h"
#include "core/base/statistics.h"
#include "core/stats/missing/small_matrices.h"

namespace covaria::missing {
namespace {

constexpr Index drawsPerRow = 64;

/// A Latin hypercube: each column holds the same normal quantiles, of variance 1, in an order of its own.
Matrix fixedDraws(Index columns) {
    Vector quantiles(drawsPerRow);
    for (Index k = 0; k < drawsPerRow; ++k) {
        quantiles[k] = normalQuantile((static_cast<double>(k) + 0.5) / drawsPerRow);
    }
    quantiles *= std::sqrt(drawsPerRow / quantiles.squaredNorm());
    Random random(1);
    Matrix draws(drawsPerRow, columns);
    for (Index j = 0; j < columns; ++j) {
        draws.col(j) = quantiles(random.permutation(drawsPerRow));
    }
    return draws;
}

/// Each row over and over, once for each draw.
Matrix repeatedRows(const Matrix& x) {
    Matrix repeated(x.rows() * drawsPerRow, x.cols());
    repeated.reshaped(drawsPerRow, x.size()).rowwise() = x.reshaped().transpose();
    return repeated;
}

Vector varianceOverDraws(const GapModel& gaps, const Matrix& x, const Fit& fit, const Indices& used,
                         const Matrix& draws, const RunContext& context) {
    const Matrix filled = gaps.fill(x, context);
    const Matrix recorded = repeatedRows(x);
    Matrix drawn = repeatedRows(filled);
    const ConditionalSink scatter = [&](Index row, const Conditional& block) {
        const Indices read = indicesWhere(std::ssize(block.columns), [&](Index k) {
            return std::ranges::binary_search(used, block.columns[k]);
        });
        const Matrix root = lowerRoot(block.covariance(read, read));
        for (Index a = 0; a < root.rows(); ++a) {
            const Index j = block.columns[read[a]];
            for (Index b = 0; b <= a; ++b) {
                drawn.col(j).segment(row * drawsPerRow, drawsPerRow) +=
                    gaps.widening * gaps.scales.deviations[j] * root(a, b) *
                    draws.col(block.columns[read[b]]);
            }
        }
    };
    conditionRows(gaps.distribution, standardize(x, gaps.scales), scatter, context);
    const Vector errors =
        fit.linearPredictor(drawn, &recorded) - repeatedRows(fit.linearPredictor(filled, &x));
    return errors.cwiseAbs2().reshaped(drawsPerRow, x.rows()).colwise().mean();
}

}  // namespace

Indices rowsWithGaps(const Matrix& x, const Indices& columns) {
    return supportOf(x(Eigen::indexing::all, columns).array().isNaN().rowwise().any().cast<double>());
}

Vector gapVariance(const GapModel& gaps, const Matrix& x, const Fit& fit, const RunContext& context) {
    if (fit.nonlinear.empty()) {
        return gaps.addedVariance(x, fit.coefficients, context);
    }
    const Indices used = fit.columnsUsed();
    const Indices gappy = rowsWithGaps(x, used);
    const Matrix draws = fixedDraws(x.cols());
    const Index stretch = std::max<Index>(1, 1'000'000 / draws.size());
    Vector variances = Vector::Zero(x.rows());
    for (Index first = 0; first < std::ssize(gappy); first += stretch) {
        const Indices rows(gappy.begin() + first,
                           gappy.begin() + std::min(first + stretch, std::ssize(gappy)));
        variances(rows) = varianceOverDraws(gaps, x(rows, Eigen::indexing::all), fit, used, draws, context);
    }
    return variances;
}

}  // namespace covaria::missing
