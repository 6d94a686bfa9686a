#include "core/stats/missing/gaussian_distribution.h"

#include "core/base/kernels.h"
#include "core/stats/missing/small_matrices.h"

#include <cmath>

namespace covaria::missing {

namespace {

void conditionBlock(const GaussianDistribution::Block& block, const Matrix& z, RowRange rows,
                    const ConditionalSink& sink) {
    const Index size = std::ssize(block.columns);
    Conditional gaps;
    Indices missing;
    Indices lastMissing;
    Vector offsets(size);
    Vector gradient;
    for (Index row = rows.first; row < rows.last; ++row) {
        missing.clear();
        for (Index j = 0; j < size; ++j) {
            offsets[j] = z(row, block.columns[j]) - block.mean[j];
            if (std::isnan(offsets[j])) {
                offsets[j] = 0;
                missing.push_back(j);
            }
        }
        if (missing.empty()) {
            continue;
        }
        // An outage leaves the same gaps in row after row.
        if (missing != lastMissing) {
            lastMissing = missing;
            gaps.columns = elementsAt(block.columns, missing);
            gaps.covariance = block.precision(missing, missing);
            invertInPlace(gaps.covariance);
        }
        gradient.resize(std::ssize(missing));
        gaps.mean.resize(gradient.size());
        for (Index k = 0; k < gradient.size(); ++k) {
            gradient[k] = kernels::dot(block.precision.col(missing[k]).data(), offsets.data(), size);
        }
        for (Index k = 0; k < gradient.size(); ++k) {
            gaps.mean[k] = block.mean[missing[k]] -
                           kernels::dot(gaps.covariance.col(k).data(), gradient.data(), gradient.size());
        }
        sink(row, gaps);
    }
}

}  // namespace

void GaussianDistribution::condition(const Matrix& z, RowRange rows, const ConditionalSink& sink) const {
    for (const Block& block : blocks) {
        conditionBlock(block, z, rows, sink);
    }
}

void GaussianDistribution::draw(const Matrix& z, RowRange rows, Random& random, Matrix& drawn) const {
    condition(z, rows, [&](Index row, const Conditional& gaps) {
        drawn(row, gaps.columns) = (gaps.mean + drawGaussian(gaps.covariance, random)).transpose();
    });
}

GaussianDistribution independentGaussian(Index columns) {
    GaussianDistribution distribution;
    for (Index j = 0; j < columns; ++j) {
        distribution.blocks.push_back({{j}, Vector::Zero(1), Matrix::Ones(1, 1)});
    }
    return distribution;
}

}  // namespace covaria::missing
