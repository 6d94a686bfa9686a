#pragma once

#include "core/stats/boosting/bins.h"
#include "core/stats/boosting/boosted_trees.h"

namespace covaria::boosting {

struct Growth {
    Index depth = 6;
    double columnShare = 1;  ///< Offered to each split.
    double leafWeight = 1;   ///< The least information in a leaf, where a row of a number counts 1.
    double rate = 0.1;       ///< The share of each tree that is added.
    double penalty = 1.5;    ///< Added to each leaf's information, which shrinks the small leaves.
    /// Of the trees, in which each column offers one cut at random and not its best. That makes their sum
    /// smoother (Geurts et al. 2006).
    double randomCutShare = 0;
    double longestStep = infinity;  ///< Of a leaf, before the rate.
};

/// A row as a tree learns it. A leaf's value is the sum of its gradients over that of their weights.
struct WeightedRow {
    float gradient;
    float weight;
    std::int32_t row;
};

/// A tree whose splits are between bins. Its nodes come level by level.
struct BinnedTree {
    struct Node {
        double value = 0;  ///< What a leaf adds. Of a split, what it took off the loss.
        std::int32_t column = -1;
        std::int32_t firstChild = 0;
        std::uint8_t firstHigh = 0;  ///< The least bin that goes to the second child.
        bool gapsGoLow = false;

        /// The gaps' bin is the last, so that adding one makes it the first.
        bool isHigh(std::uint8_t bin) const {
            return static_cast<std::uint8_t>(bin + static_cast<int>(gapsGoLow)) >=
                   firstHigh + static_cast<int>(gapsGoLow);
        }
    };

    std::vector<Node> nodes;

    /// Adds its value for each of the rows to the sum in the same place.
    void addTo(Vector& sums, const BinnedColumns& bins, const Indices& rows) const;
    /// With the columns' own values for thresholds, and its leaves multiplied by `unit`.
    std::vector<BoostedTrees::Node> inUnits(const BinnedColumns& bins, double unit) const;
};

/// Grows regression trees from histograms (Chen and Guestrin 2016), with fresh columns for each split.
class HistogramGrower {
public:
    /// The bins must outlive it. Only the `columns` are split.
    HistogramGrower(const BinnedColumns& bins, Indices columns, const Growth& growth, Random random);

    /// It reorders the rows.
    BinnedTree grow(std::span<WeightedRow> rows);

private:
    struct Sums {
        float gradient = 0;
        float weight = 0;
    };
    struct Histogram {
        std::array<Sums, 256> sums{};  ///< All zero between uses.
        std::array<std::uint64_t, 4> occupied{};
    };
    struct Branch {
        std::span<WeightedRow> rows;
        double gradient = 0;
        double weight = 0;
        Index depth = 0;
    };
    static constexpr std::size_t columnsAtOnce = 4;

    BinnedTree::Node bestSplit(const Branch& branch);
    template <std::size_t Count>
    void fillHistograms(std::span<const WeightedRow> rows, const Index* columns);
    void improve(BinnedTree::Node& best, Index column, Histogram& histogram, const Branch& branch);
    std::pair<Branch, Branch> divide(const Branch& branch, const BinnedTree::Node& split);

    const BinnedColumns& bins_;
    Indices columns_;
    Growth growth_;
    Random random_;
    bool cutsAtRandom_ = false;  ///< In the tree that is being grown.
    std::array<Histogram, columnsAtOnce> histograms_;
    std::vector<WeightedRow> highRows_;
};

}  // namespace covaria::boosting
