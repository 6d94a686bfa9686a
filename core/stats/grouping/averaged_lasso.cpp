#include "core/stats/grouping/averaged_lasso.h"

#include "core/base/clustering.h"
#include "core/base/moments.h"
#include "core/base/products.h"

#include <set>

namespace covaria::grouping {
namespace {

/// Each mean is scaled to the variance of its members, so that the penalty treats clusters of all sizes
/// alike.
Blend meansOf(const std::vector<Indices>& clusters, const Moments& moments) {
    Blend blend;
    for (const Indices& members : clusters) {
        const Vector deviations = moments.scales.deviations(members);
        const double variance = deviations.dot(moments.correlations(members, members) * deviations);
        const double typical = deviations.squaredNorm() / static_cast<double>(members.size());
        blend.blocks.push_back(
            {members, Matrix::Constant(deviations.size(), 1,
                                       variance > 1e-9 * typical ? std::sqrt(typical / variance) : 0)});
    }
    return blend;
}

/// Counts in equal ratios, and those that the tree has at a few correlations.
std::set<Index> levelsToTry(const std::vector<Merge>& tree) {
    const Index columns = std::ssize(tree) + 1;
    std::set<Index> levels;
    for (const double count : geometricSteps(1, static_cast<double>(columns), 8)) {
        levels.insert(std::lround(count));
    }
    for (const double correlation : {0.9, 0.7, 0.5, 0.3}) {
        levels.insert(columns - std::ranges::count_if(tree, [&](const Merge& merge) {
                          return merge.similarity > correlation;
                      }));
    }
    return levels;
}

}  // namespace

ClusteredFit fitAveragedLasso(const Matrix& x, const Vector& y, std::optional<Index> clusters,
                              const TuningOptions& options, const RunContext& context) {
    const Moments moments = computeMoments(x, context);
    const std::vector<Merge> tree = averageLinkage(moments.correlations);
    const std::vector<Blend> blends =
        mapped(clusters ? std::set{std::min(*clusters, x.cols())} : levelsToTry(tree),
               [&](Index level) { return meansOf(cutTree(tree, level), moments); });
    return fitBestBlend(Tuner(x, y, options, context), blends, 0,
                        [&](Index k) { return std::vector{static_cast<double>(blends[k].blocks.size())}; });
}

}  // namespace covaria::grouping
