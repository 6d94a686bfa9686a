#include "core/stats/boosting/boosted_trees.h"

#include "core/base/parallel.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace covaria::boosting {

namespace {

/// Every tree reads the same rows, so they are taken in stretches that stay in the cache.
constexpr Index rowsAtOnce = 128;

/// The rows go down together and without a branch, which the processor could not foresee.
void addLeaves(const std::vector<BoostedTrees::Node>& tree, const std::array<const double*, 2>& sources,
               Index stride, std::span<double> sums) {
    std::array<std::int32_t, rowsAtOnce> places{};
    for (bool descending = tree.size() > 1; descending;) {
        descending = false;
        for (std::size_t row = 0; row < sums.size(); ++row) {
            const BoostedTrees::Node& node = tree[places[row]];
            const double* source =
                sources[static_cast<std::size_t>(node.gaps != BoostedTrees::Gaps::AsFilled)];
            const double value = source[std::max(node.column, 0) * stride + row];
            const int high =
                static_cast<int>(value >= node.value) +
                static_cast<int>(std::isnan(value)) * static_cast<int>(node.gaps == BoostedTrees::Gaps::High);
            const int splits = static_cast<int>(node.column >= 0);
            places[row] += splits * (node.firstChild + high - places[row]);
            descending |= tree[places[row]].column >= 0;
        }
    }
    for (std::size_t row = 0; row < sums.size(); ++row) {
        sums[row] += tree[places[row]].value;
    }
}

}  // namespace

Vector BoostedTrees::evaluate(const Matrix& filled, const Matrix& recorded) const {
    Vector sum = Vector::Zero(filled.rows());
    parallelFor((filled.rows() + rowsAtOnce - 1) / rowsAtOnce, [&](Index part) {
        const Index first = part * rowsAtOnce;
        const std::span<double> sums(sum.data() + first, std::min(rowsAtOnce, filled.rows() - first));
        for (const std::vector<Node>& tree : trees) {
            addLeaves(tree, {filled.data() + first, recorded.data() + first}, filled.rows(), sums);
        }
    });
    return sum;
}

Indices BoostedTrees::columnsRead() const {
    std::set<Index> columns;
    for (const std::vector<Node>& tree : trees) {
        std::ranges::transform(tree, std::inserter(columns, columns.end()), &Node::column);
    }
    return {columns.lower_bound(0), columns.end()};
}

void BoostedTrees::renumber(const Indices& numbers) {
    for (std::vector<Node>& tree : trees) {
        for (Node& node : tree) {
            node.column = node.column < 0 ? -1 : static_cast<std::int32_t>(numbers[node.column]);
        }
    }
}

}  // namespace covaria::boosting
