#include "core/stats/tree/tree.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/stats/tree/growing.h"
#include "core/stats/tree/pruning.h"

#include <set>

namespace covaria::tree {
namespace {

/// A price between each two strengths, falling, and no more than a curve needs.
std::vector<double> pricesToTry(const Tree& tree) {
    std::set<double, std::greater<>> distinct{0};
    for (const TreeNode& node : tree.nodes) {
        distinct.insert(node.strength);
    }
    const std::vector<double> strengths(distinct.begin(), distinct.end());
    std::vector<double> prices{infinity};
    for (Index k = 1; k < std::ssize(strengths); k += 1 + k / 16) {
        prices.push_back(std::sqrt(strengths[k - 1]) * std::sqrt(strengths[k]));
    }
    return prices;
}

/// Each row's squared error, a column for each price.
Matrix heldOutErrors(const TreeGrower& grower, const Matrix& x, const Vector& y, const Folds& folds,
                     const std::vector<double>& prices, const RunContext& context) {
    Matrix errors(y.size(), std::ssize(prices));
    parallelFor(std::ssize(folds), [&](Index fold) {
        Tree tree = grower.grow(folds[fold], context);
        rankSplits(tree);
        const double share = static_cast<double>(tree.nodes[0].rows) / static_cast<double>(y.size());
        for (const Index row : folds[fold]) {
            const TreeNode* node = tree.nodes.data();
            for (Index k = 0; k < errors.cols(); ++k) {
                while (node->strength > share * prices[k]) {
                    node = &tree.nodes[node->childFor(x, row)];
                }
                errors(row, k) = std::pow(y[row] - node->mean, 2);
            }
        }
        context.advance(1 / static_cast<double>(folds.size()));
    });
    return errors;
}

}  // namespace

Vector Tree::evaluate(const Matrix& filled, const Matrix& /*recorded*/) const {
    Vector values(filled.rows());
    for (Index row = 0; row < filled.rows(); ++row) {
        const TreeNode* node = nodes.data();
        while (!node->isLeaf()) {
            node = &nodes[node->childFor(filled, row)];
        }
        values[row] = node->mean;
    }
    return values;
}

Indices Tree::columnsRead() const {
    std::set<Index> columns;
    for (const TreeNode& node : nodes) {
        columns.insert(node.column);
    }
    return {columns.lower_bound(0), columns.end()};
}

TreeResult fitTree(const Matrix& x, const Vector& y, const TreeOptions& options, const RunContext& context) {
    const TreeGrower grower(x, y, options);
    Tree whole = grower.grow({}, context);
    rankSplits(whole);
    const double total = (y.array() - y.mean()).square().sum();
    if (options.price) {
        context.advance(1);
        return {pruned(whole, *options.price * total), *options.price};
    }
    const std::vector<double> prices = pricesToTry(whole);
    const Matrix errors = heldOutErrors(
        grower, x, y, foldsFor(y.size(), 10, options.scheme, context.random()), prices, context);
    TreeResult result{.leafCounts = Vector(errors.cols()),
                      .errors = errors.colwise().mean(),
                      .standardErrors = Vector(errors.cols())};
    Index lowest = 0;
    result.errors.minCoeff(&lowest);
    Index chosen = lowest;
    const auto standardError = [](const Vector& values) { return standardErrorOfMean(spanOf(values)); };
    for (Index k = errors.cols() - 1; k >= 0; --k) {
        result.leafCounts[k] = static_cast<double>(pruned(whole, prices[k]).leafCount());
        result.standardErrors[k] = standardError(errors.col(k));
        if (k < lowest &&
            result.errors[k] - result.errors[lowest] <= standardError(errors.col(k) - errors.col(lowest))) {
            chosen = k;
        }
    }
    result.tree = pruned(whole, prices[chosen]);
    result.price = std::min(prices[chosen] / total, 1.0);
    return result;
}

}  // namespace covaria::tree
