#include "core/stats/boosting/forest.h"

#include "core/base/parallel.h"
#include "core/stats/boosting/histogram_grower.h"

namespace covaria::boosting {
namespace {

constexpr Index deepestForestTree = 30;
/// These bound the time of a tree.
constexpr double mostRowsOfForestTree = 8000;
constexpr double mostColumnsOffered = 25;

/// With a bootstrap, a row weighs as often as it is drawn.
std::vector<WeightedRow> drawRows(const Vector& residuals, bool bootstrap, Random& random) {
    const Index rows = residuals.size();
    const double share = std::min(1.0, mostRowsOfForestTree / static_cast<double>(rows));
    std::vector<float> weights(rows);
    for (Index row = 0; row < rows; ++row) {
        weights[bootstrap ? random.below(rows) : row] += share == 1 || random.uniform() < share ? 1.0F : 0.0F;
    }
    std::vector<WeightedRow> drawn;
    for (std::int32_t row = 0; row < rows; ++row) {
        if (weights[row] > 0) {
            drawn.push_back({weights[row] * static_cast<float>(residuals[row]), weights[row], row});
        }
    }
    return drawn;
}

}  // namespace

BoostedTrees fitForest(const Matrix& x, const Vector& y, Index trees, Index mostLeaves,
                       const RunContext& context, const Origin& origin) {
    const BinnedColumns bins = binColumns(x, origin, context);
    const double unit = columnScales(y).deviations[0];
    const Vector residuals = (y.array() - y.mean()) / unit;
    const double leaf =
        std::min(static_cast<double>(y.size()), mostRowsOfForestTree) / static_cast<double>(mostLeaves);
    BoostedTrees forest;
    forest.trees.resize(trees);
    parallelFor(trees, [&](Index k) {
        const bool extreme = k % 2 == 0;
        const Growth growth{
            .depth = deepestForestTree,
            .columnShare = std::min(extreme ? 0.6 : 0.34, mostColumnsOffered / static_cast<double>(x.cols())),
            .leafWeight = std::max(extreme ? 1.0 : 2.0, std::floor(leaf)),
            .rate = 1 / static_cast<double>(trees),
            .penalty = 0,
            .randomCutShare = extreme ? 1.0 : 0.0};
        Random random = context.part(k, 0).random();
        std::vector<WeightedRow> rows = drawRows(residuals, !extreme, random);
        forest.trees[k] =
            HistogramGrower(bins, firstIndices(x.cols()), growth, random).grow(rows).inUnits(bins, unit);
        context.advance(1 / static_cast<double>(trees));
    });
    return forest;
}

}  // namespace covaria::boosting
