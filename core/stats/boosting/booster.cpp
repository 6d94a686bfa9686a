#include "core/stats/boosting/booster.h"

namespace covaria::boosting {
namespace {

constexpr double rowShare = 0.8;  ///< That each tree learns from.
/// Where a rate is near zero, so is its information, and a whole Newton step would overshoot.
constexpr double longestStepOnLink = 2;
constexpr double leastRowWeight = 1e-7;

Growth growthFor(Growth growth, Family family) {
    growth.longestStep = family.isGaussian() ? infinity : longestStepOnLink;
    return growth;
}

}  // namespace

Booster::Booster(const BoostingTask& task, const Indices& training, const Indices& held, const Growth& growth,
                 const RunContext& context)
    : task_(task), context_(context), random_(context.random()),
      grower_(task.bins, task.columns, growthFor(growth, task.family), context.part(0, 0).random()),
      rows_(concatenated(std::vector{training, held})), training_(std::ssize(training)), y_(task.y(training)),
      start_(task.start(rows_)), sums_(Vector::Zero(start_.size())) {}

Vector Booster::predictorsFrom(Index first, Index count) const {
    return start_.segment(first, count) + step() * sums_.segment(first, count);
}

void Booster::grow(Index rounds) {
    const double perUnit = 1 / task_.unit;
    const double perWeight = task_.family.isGaussian() ? 1 : perUnit;
    std::vector<WeightedRow> sample(training_);
    for (Index round = 0; round < rounds; ++round) {
        context_.throwIfCancelled();
        const Vector means = task_.family.means(predictorsFrom(0, training_));
        const Vector weights = task_.family.slopes(means);
        std::size_t count = 0;
        std::uint64_t bits = 0;
        for (Index k = 0; k < training_; ++k) {
            bits = k % 8 == 0 ? random_.bits() : bits >> 8U;  // A byte decides for each row.
            sample[count] = {static_cast<float>((y_[k] - means[k]) * perUnit),
                             static_cast<float>(std::max(weights[k] * perWeight, leastRowWeight)),
                             static_cast<std::int32_t>(rows_[k])};
            count += static_cast<std::size_t>((bits & 255U) < static_cast<std::uint64_t>(256 * rowShare));
        }
        trees_.push_back(grower_.grow(std::span(sample).first(count)));
        trees_.back().addTo(sums_, task_.bins, rows_);
    }
}

BoostedTrees Booster::trees() const {
    BoostedTrees boosted;
    boosted.trees = mapped(trees_, [&](const BinnedTree& tree) { return tree.inUnits(task_.bins, step()); });
    return boosted;
}

Vector Booster::gains() const {
    Vector gains = Vector::Zero(std::ssize(task_.bins));
    for (const BinnedTree& tree : trees_) {
        for (const BinnedTree::Node& node : tree.nodes) {
            if (node.column >= 0) {
                gains[node.column] += node.value;
            }
        }
    }
    return gains;
}

}  // namespace covaria::boosting
