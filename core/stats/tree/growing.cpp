#include "core/stats/tree/growing.h"

#include "core/base/parallel.h"

#include <algorithm>
#include <numeric>

namespace covaria::tree {
namespace {

using Rows = std::vector<std::int32_t>;

/// A node's rows take the same stretch of every column's order.
struct Stretch {
    Index first = 0;
    Index depth = 0;
};

/// Makes the node split on this column, if that gains more than its present split.
void trySplits(std::span<const std::int32_t> rows, const double* values, const Vector& y, Index column,
               Index leafRows, TreeNode& node) {
    const auto n = static_cast<double>(node.rows);
    double sum = 0;
    for (Index below = 1; below <= node.rows - leafRows; ++below) {
        sum += y[rows[below - 1]] - node.mean;
        const auto count = static_cast<double>(below);
        // Rounding alone must not prefer a later column that cuts the rows alike.
        if (below >= leafRows && sum * sum * n > node.gain * (1 + 1e-10) * count * (n - count)) {
            const double low = values[rows[below - 1]];
            const double high = values[rows[below]];
            if (low < high) {
                node.column = column;
                node.threshold = std::max(std::midpoint(low, high), std::nextafter(low, high));
                node.gain = sum * sum * n / (count * (n - count));
            }
        }
    }
}

/// Moves the rows that go to the first child to the front, each side keeping its order.
void partition(std::span<std::int32_t> rows, const std::vector<std::uint8_t>& goesFirst, Rows& spare) {
    Index kept = 0;
    Index moved = 0;
    for (const std::int32_t row : rows) {
        rows[kept] = row;
        spare[moved] = row;
        kept += goesFirst[row];
        moved += 1 - goesFirst[row];
    }
    std::copy_n(spare.begin(), moved, rows.begin() + kept);
}

}  // namespace

TreeGrower::TreeGrower(const Matrix& x, const Vector& y, TreeOptions options)
    : x_(x), y_(y), options_(std::move(options)), sorted_(x.cols(), Rows(x.rows())) {
    parallelFor(x.cols(), [&](Index j) {
        std::iota(sorted_[j].begin(), sorted_[j].end(), 0);
        std::ranges::stable_sort(sorted_[j], {}, [&](std::int32_t row) { return x(row, j); });
    });
}

Tree TreeGrower::grow(const Indices& heldOut, const RunContext& context) const {
    std::vector<std::uint8_t> marked(y_.size(), 0);
    for (const Index row : heldOut) {
        marked[row] = 1;
    }
    std::vector<Rows> orders = sorted_;
    for (Rows& order : orders) {
        std::erase_if(order, [&](std::int32_t row) { return marked[row] != 0; });
    }
    const double rounding = 1e-12 * (y_.array() - y_.mean()).square().sum();
    Rows spare(y_.size() + 1);
    Tree tree;
    tree.nodes.push_back({.rows = std::ssize(orders[0])});
    std::vector<Stretch> stretches(1);
    for (Index k = 0; k < std::ssize(tree.nodes); ++k) {
        context.throwIfCancelled();
        TreeNode node = tree.nodes[k];
        const Stretch stretch = stretches[k];
        const auto rowsBy = [&](Index j) { return std::span(orders[j]).subspan(stretch.first, node.rows); };
        for (const std::int32_t row : rowsBy(0)) {
            node.mean += y_[row];
        }
        node.mean /= static_cast<double>(node.rows);
        node.gain = rounding;
        for (Index j = 0;
             j < x_.cols() && node.rows >= 3 * options_.leafRows && stretch.depth < options_.depth; ++j) {
            trySplits(rowsBy(j), x_.col(j).data(), y_, j, options_.leafRows, node);
        }
        if (node.isLeaf()) {
            tree.nodes[k].mean = node.mean;
            continue;
        }
        Index below = 0;
        for (const std::int32_t row : rowsBy(0)) {
            marked[row] = x_(row, node.column) < node.threshold ? 1 : 0;
            below += marked[row];
        }
        for (Index j = 0; j < x_.cols(); ++j) {
            partition(rowsBy(j), marked, spare);
        }
        node.firstChild = std::ssize(tree.nodes);
        tree.nodes[k] = node;
        tree.nodes.insert(tree.nodes.end(), {{.rows = below}, {.rows = node.rows - below}});
        stretches.insert(stretches.end(),
                         {{stretch.first, stretch.depth + 1}, {stretch.first + below, stretch.depth + 1}});
    }
    return tree;
}

}  // namespace covaria::tree
