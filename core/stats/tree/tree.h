#pragma once

#include "core/base/folds.h"
#include "core/stats/estimation/estimator.h"

#include <optional>

namespace covaria::tree {

struct TreeNode {
    double mean = 0;
    Index rows = 0;
    Index column = -1;     ///< -1 in a leaf.
    double threshold = 0;  ///< A row below it goes to the first child.
    Index firstChild = 0;  ///< The second follows it.
    double gain = 0;       ///< How far the split lowers the sum of squares.
    double strength = 0;   ///< The complexity parameter α, or price of a leaf, that prunes the split.

    bool isLeaf() const { return column < 0; }
    Index childFor(const Matrix& x, Index row) const {
        return firstChild + (x(row, column) < threshold ? 0 : 1);
    }
};

/// The root comes first, and every node before its children.
struct Tree : NonlinearComponent {
    std::vector<TreeNode> nodes;

    Vector evaluate(const Matrix& filled, const Matrix& recorded) const override;
    Indices columnsRead() const override;
    Index leafCount() const { return (std::ssize(nodes) + 1) / 2; }
};

struct TreeOptions {
    Index leafRows = 7;  ///< The fewest in a leaf. A node needs three times as many to be split.
    Index depth = 12;
    std::optional<double> price;  ///< Of a leaf, as a share of the total sum of squares. Tuned unless given.
    FoldScheme scheme;
};

struct TreeResult {
    Tree tree;
    double price = 0;
    Vector leafCounts;  ///< Of each pruning tried, rising; empty if the price was given.
    Vector errors;      ///< The cross-validated mean squared error of each.
    Vector standardErrors;
};

/// CART (Breiman et al. 1984; Théry 2015, §3.1.3). It keeps the smallest tree whose cross-validated error is
/// within a standard error of the lowest, the errors being paired by row.
TreeResult fitTree(const Matrix& x, const Vector& y, const TreeOptions& options, const RunContext& context);

}  // namespace covaria::tree
