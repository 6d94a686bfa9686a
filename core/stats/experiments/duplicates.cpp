#include "core/stats/experiments/duplicates.h"

#include "core/base/statistics.h"
#include "core/stats/experiments/lenth.h"

#include <cmath>

namespace covaria::experiments {

namespace {

/// The noise between runs can only be told from so many, as a median of their contrasts.
constexpr Index leastRunsToTellRepeats = 12;

/// Replicates give a ratio near 1, or up to 2 if many effects are real.
constexpr double leastRatioOfRepeats = 3;

/// A standard deviation of zero, from rounded readings, counts as this share of the pooled one.
constexpr double leastShareOfPooled = 0.1;

}  // namespace

Duplicates::Duplicates(const Trial& trial, const Vector& y) {
    const Layout& layout = trial.layout;
    Matrix keys = trial.nominal;
    for (const Indices* labels : {&layout.blocks, &layout.wholePlots}) {
        keys = labels->empty() ? keys
                               : sideBySide(keys, Eigen::Map<const Eigen::VectorX<Index>>(labels->data(),
                                                                                          std::ssize(*labels))
                                                      .cast<double>());
    }
    groups = groupsOfRows(keys);
    const Indices firsts = mapped(firstIndices(groupCount(groups)), [&](Index group) {
        return std::ranges::find(groups, group) - groups.begin();
    });
    distinct = {layout.withRuns(firsts), trial.nominal(firsts, Eigen::indexing::all), trial.mixture};
    means = deviations = Vector(std::ssize(firsts));
    for (Index group = 0; group < means.size(); ++group) {
        const Indices rows = indicesWhere(y.size(), [&](Index row) { return groups[row] == group; });
        const Summary summary = summarize(toStdVector(y(rows)));
        sizes.push_back(summary.count);
        means[group] = summary.mean;
        deviations[group] = summary.deviation;
        const Matrix actual = layout.settings(rows, Eigen::indexing::all);
        distinct.layout.settings.row(group) += (actual.rowwise() - actual.row(0)).colwise().mean();
    }
    if (any()) {
        pooledDeviation =
            (y - means(groups)).norm() / std::sqrt(static_cast<double>(y.size() - means.size()));
    }
}

bool Duplicates::lookLikeRepeats() const {
    const Layout& layout = distinct.layout;
    if (layout.runs() < leastRunsToTellRepeats || std::ranges::min(sizes) < 2) {
        return false;
    }
    ColumnSpace space(layout.runs());
    space.add(blockColumns(layout.blocks, layout.runs()));
    if (!layout.wholePlots.empty()) {
        space.add(groupIndicators(layout.wholePlots));
    }
    const Index first = space.rank();
    space.add(modelMatrix(contrastsOf(effectsUpTo(Order::Quadratic, layout.levels), layout.levels),
                          layout.settings));
    space.add(Matrix::Identity(layout.runs(), layout.runs()));
    const double between =
        pseudoStandardError(toStdVector(space.basis().rightCols(space.rank() - first).transpose() * means));
    return between > leastRatioOfRepeats * pooledDeviation *
                         std::sqrt(static_cast<double>(sizes.size()) / static_cast<double>(groups.size()));
}

std::vector<EffectTest> Duplicates::spreadTests(const RunContext& context) const {
    if (std::ranges::min(sizes) < 2 || std::ssize(sizes) <= leastLenthContrasts || !(pooledDeviation > 0)) {
        return {};
    }
    const Vector logarithms = deviations.array().max(leastShareOfPooled * pooledDeviation).log();
    return logarithms.maxCoeff() - logarithms.minCoeff() > 1e-9
               ? testEffects(distinct, logarithms, context).tests
               : std::vector<EffectTest>();
}

}  // namespace covaria::experiments
