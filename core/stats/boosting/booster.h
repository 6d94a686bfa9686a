#pragma once

#include "core/stats/boosting/histogram_grower.h"

namespace covaria::boosting {

/// What trees are to learn.
struct BoostingTask {
    const BinnedColumns& bins;
    Indices columns;  ///< Those that may be split.
    const Vector& y;
    const Vector& start;  ///< The linear predictor that the trees add to.
    Family family;
    double unit;  ///< Of y, so that the settings mean the same in any.
};

/// Adds one tree after another, each a Newton step on a random part of the training rows (Friedman 2002).
class Booster {
public:
    /// The task must outlive it. `held` may be empty.
    Booster(const BoostingTask& task, const Indices& training, const Indices& held, const Growth& growth,
            const RunContext& context);

    void grow(Index rounds);
    Index rounds() const { return std::ssize(trees_); }

    /// The linear predictor of each held row.
    Vector heldPredictors() const { return predictorsFrom(training_, std::ssize(rows_) - training_); }

    BoostedTrees trees() const;
    /// What the splits on each column took off the loss.
    Vector gains() const;

private:
    Vector predictorsFrom(Index first, Index count) const;
    /// Of the trees' values.
    double step() const { return task_.family.isGaussian() ? task_.unit : 1; }

    const BoostingTask& task_;
    RunContext context_;
    Random random_;
    HistogramGrower grower_;
    Indices rows_;  ///< The training rows, and then the held ones.
    Index training_;
    Vector y_;
    Vector start_;
    Vector sums_;
    std::vector<BinnedTree> trees_;
};

}  // namespace covaria::boosting
