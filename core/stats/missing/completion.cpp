#include "core/stats/missing/completion.h"

#include "core/base/moments.h"
#include "core/base/parallel.h"

#include <algorithm>

namespace covaria::missing {

namespace {

/// The pieces depend on the data alone, so that results do not depend on the number of threads.
std::vector<RowRange> piecesOf(const Matrix& z, Index most) {
    const Index count = std::clamp<Index>(z.size() / 8192, 1, most);
    return mapped(firstIndices(count),
                  [&](Index k) { return RowRange{k * z.rows() / count, (k + 1) * z.rows() / count}; });
}

void conditionPiece(const RowDistribution& distribution, const Matrix& z, RowRange rows,
                    const ConditionalSink& sink, const RunContext& context) {
    const ConditionalSink cancellable = [&](Index row, const Conditional& gaps) {
        context.throwIfCancelled();
        sink(row, gaps);
    };
    std::visit([&](const auto& kind) { kind.condition(z, rows, cancellable); }, distribution);
}

}  // namespace

void conditionRows(const RowDistribution& distribution, const Matrix& z, const ConditionalSink& sink,
                   const RunContext& context) {
    const std::vector<RowRange> pieces = piecesOf(z, 64);
    parallelFor(std::ssize(pieces),
                [&](Index k) { conditionPiece(distribution, z, pieces[k], sink, context); });
}

Matrix drawRows(const RowDistribution& distribution, const Matrix& z, const RunContext& context) {
    Matrix drawn = z;
    const std::vector<RowRange> pieces = piecesOf(z, 256);
    parallelFor(std::ssize(pieces), [&](Index k) {
        context.throwIfCancelled();
        Random random = context.part(k, 0).random();
        std::visit([&](const auto& kind) { kind.draw(z, pieces[k], random, drawn); }, distribution);
    });
    return drawn;
}

ExpectedRows expectRows(const RowDistribution& distribution, const Matrix& z, const RunContext& context) {
    ExpectedRows expected{z, {}, Matrix::Zero(z.cols(), z.cols())};
    const std::vector<RowRange> pieces = piecesOf(z, z.cols() > 1000 ? 1 : 8);
    std::vector<Matrix> spreads(pieces.size(), expected.scatter);
    parallelFor(std::ssize(pieces), [&](Index k) {
        const ConditionalSink add = [&](Index row, const Conditional& gaps) {
            for (Index a = 0; a < gaps.mean.size(); ++a) {
                expected.z(row, gaps.columns[a]) = gaps.mean[a];
                for (Index b = 0; b < gaps.mean.size(); ++b) {
                    spreads[k](gaps.columns[b], gaps.columns[a]) += gaps.covariance(b, a);
                }
            }
        };
        conditionPiece(distribution, z, pieces[k], add, context);
    });
    for (const Matrix& spread : spreads) {
        expected.scatter += spread;
    }
    expected.uncertainty = expected.scatter.trace();
    expected.mean = expected.z.colwise().mean();
    expected.scatter += crossProducts(expected.z, firstIndices(z.rows()), expected.mean, context);
    return expected;
}

Matrix sampleRows(const Matrix& x, Index most, Random random) {
    if (x.rows() <= most) {
        return x;
    }
    Indices rows = random.permutation(x.rows());
    rows.resize(most);
    std::ranges::sort(rows);
    return x(rows, Eigen::indexing::all);
}

}  // namespace covaria::missing
