#pragma once

#include "core/stats/boosting/boosted_trees.h"

#include <cstdint>

namespace covaria::boosting {

/// A column cut at its quantiles. XGBoost reads single precision, in which a large reading would lose its
/// small changes, so it is given only the number of each value's bin.
struct BinnedColumn {
    static constexpr std::uint8_t gap = 255;

    std::vector<double> cuts;  ///< Halfway between two values. Bin k + 1 starts at cut k.
    std::vector<std::uint8_t> bins;
    bool keepsGaps = false;  ///< It has enough of them to learn what they mean. Otherwise they are filled.

    /// The least value whose bin is at least `bin`.
    double thresholdAt(double bin) const;
};

std::vector<BinnedColumn> binColumns(const Matrix& x, const Origin& origin, const RunContext& context);

/// What trees are to learn.
struct BoostingTask {
    const std::vector<BinnedColumn>& bins;
    Indices columns;  ///< Those that may be split.
    const Vector& y;
    const Vector& start;  ///< The linear predictor that the trees add to.
    Family family;
    double unit;  ///< Of y, so that the settings mean the same in any.
};

struct Growth {
    Index depth = 6;
    double columnShare = 1;  ///< Offered to each split.
    double leafWeight = 1;   ///< The least information in a leaf, where a row of a number counts 1.
    double rate = 0.1;       ///< The share of each tree that is added.
};

/// Grows trees with XGBoost, on one thread. It keeps state for each thread, so only the thread that made a
/// Booster may use it.
class Booster {
public:
    /// The task must outlive it. `held` may be empty.
    Booster(const BoostingTask& task, const Indices& training, const Indices& held, const Growth& growth,
            const RunContext& context);

    void grow(Index rounds);
    Index rounds() const { return rounds_; }

    /// The linear predictor of each held row.
    Vector heldPredictors() const;

    struct Grown {
        BoostedTrees trees;
        Vector gains;  ///< What the splits on each column took off the loss.
    };
    Grown grown() const;

private:
    using Handle = std::unique_ptr<void, int (*)(void*)>;

    Handle matrixOf(const Indices& rows) const;

    const BoostingTask& task_;
    RunContext context_;
    Indices heldRows_;
    Handle training_;
    Handle held_;
    Handle booster_;
    Index rounds_ = 0;
};

}  // namespace covaria::boosting
