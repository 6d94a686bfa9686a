#include "core/stats/missing/gaussian_em.h"

#include "core/base/cholesky.h"
#include "core/base/folds.h"
#include "core/base/kernels.h"
#include "core/base/parallel.h"

#include <algorithm>
#include <cmath>

namespace covaria::missing {

namespace {

/// Grows each block by the column that is most correlated with any of its members.
std::vector<Indices> correlatedBlocks(const Matrix& z, const RunContext& context) {
    const Index columns = z.cols();
    const Index largest = columns <= 1024 ? 256 : 64;
    const Index count = (columns + largest - 1) / largest;
    Indices left = firstIndices(columns);
    if (count == 1) {
        return {left};
    }
    Matrix sample = z(spreadRows(z.rows(), 500), Eigen::indexing::all);
    sample = sample.array().isNaN().select(0, sample);
    std::vector<Indices> blocks(count);
    for (Index b = 0; b < count; ++b) {
        Vector closeness = Vector::Zero(columns);
        while (std::ssize(left) > columns - (b + 1) * columns / count) {
            context.throwIfCancelled();
            const auto closest = std::ranges::max_element(left, {}, [&](Index j) { return closeness[j]; });
            const double* added = sample.col(*closest).data();
            blocks[b].push_back(*closest);
            left.erase(closest);
            for (const Index j : left) {
                closeness[j] = std::max(closeness[j],
                                        std::abs(kernels::dot(added, sample.col(j).data(), sample.rows())));
            }
        }
        std::ranges::sort(blocks[b]);
    }
    return blocks;
}

Matrix ridgeInverse(Matrix scatter, double penalty) {
    scatter.diagonal().array() += penalty;
    return Cholesky(std::move(scatter)).inverse();
}

GaussianDistribution::Block maximize(const ExpectedRows& expected, double penalty) {
    return {firstIndices(expected.mean.size()), expected.mean,
            (static_cast<double>(expected.z.rows()) + penalty) * ridgeInverse(expected.scatter, penalty)};
}

}  // namespace

GaussianEm::GaussianEm(const Matrix& z, const RunContext& context) {
    for (Indices& columns : correlatedBlocks(z, context)) {
        Matrix own = z(Eigen::indexing::all, columns);
        ExpectedRows expected = expectRows(independentGaussian(own.cols()), own, context);
        parts_.push_back({std::move(columns), std::move(own), std::move(expected)});
    }
}

GaussianDistribution GaussianEm::fit(double penalty, const RunContext& context) {
    GaussianDistribution distribution{std::vector<GaussianDistribution::Block>(parts_.size())};
    parallelFor(std::ssize(parts_), [&](Index b) {
        Part& part = parts_[b];
        for (int step = 0; step < 25 && part.expected.uncertainty > 0; ++step) {
            ExpectedRows next =
                expectRows(GaussianDistribution{{maximize(part.expected, penalty)}}, part.z, context);
            // Moves that are small beside the gaps' own uncertainty change nothing that matters.
            const bool settled = (next.z - part.expected.z).squaredNorm() < 2e-3 * next.uncertainty;
            part.expected = std::move(next);
            if (settled) {
                break;
            }
        }
        distribution.blocks[b] = maximize(part.expected, penalty);
        distribution.blocks[b].columns = part.columns;
    });
    return distribution;
}

double GaussianEm::leaveOneOutError(double penalty) const {
    Vector errors = Vector::Zero(std::ssize(parts_));
    double cells = 0;
    for (const Part& part : parts_) {
        cells += static_cast<double>(part.z.size());
    }
    parallelFor(errors.size(), [&](Index b) {
        // One inverse holds the ridge regression of every column on the others, and every row's leverage.
        const ExpectedRows& expected = parts_[b].expected;
        const Matrix inverse = ridgeInverse(expected.scatter, penalty);
        const Eigen::ArrayXd pivots = inverse.diagonal();
        const auto rows = static_cast<double>(expected.z.rows());
        Vector gradient(pivots.size());
        for (Index i = 0; i < expected.z.rows(); i += 1 + expected.z.rows() / 500) {
            const Vector row = expected.z.row(i).transpose() - expected.mean;
            for (Index j = 0; j < gradient.size(); ++j) {
                gradient[j] = kernels::dot(inverse.col(j).data(), row.data(), row.size());
            }
            const Eigen::ArrayXd residuals = gradient.array() / pivots;
            errors[b] += (residuals / (1 - 1 / rows - row.dot(gradient) + residuals * gradient.array()))
                             .square()
                             .sum();
        }
    });
    const Index stride = 1 + parts_.front().z.rows() / 500;
    return errors.sum() * static_cast<double>(stride) / cells;
}

GaussianDistribution fitGaussianByEm(const Matrix& z, double penalty, const RunContext& context) {
    GaussianEm em(z, context);
    const bool hasGaps = z.hasNaN();
    for (const double larger : gaussianPenalties) {
        if (hasGaps && larger > penalty && larger < 100 * std::sqrt(penalty)) {
            em.fit(larger, context);
        }
    }
    GaussianDistribution distribution = em.fit(penalty, context);
    context.advance(1);
    return distribution;
}

}  // namespace covaria::missing
