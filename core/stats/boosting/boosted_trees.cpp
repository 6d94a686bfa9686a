#include "core/stats/boosting/boosted_trees.h"

#include "core/base/parallel.h"

#include <algorithm>
#include <cmath>

namespace covaria::boosting {

namespace {

/// Every tree reads the same rows, so they are taken in stretches that stay in the cache.
constexpr Index rowsAtOnce = 256;

/// A node as rows pass through it. A leaf leads to itself, so that all rows take as many steps.
struct Passage {
    double threshold;
    std::int32_t source;  ///< Where the values that it reads begin.
    std::int32_t firstChild;
};

/// The rows go down together and without a branch, which the processor could not foresee.
void addLeaves(const std::vector<BoostedTrees::Node>& tree, const std::vector<Passage>& passages,
               const double* values, std::span<double> sums) {
    std::array<std::int32_t, rowsAtOnce> places{};
    // The first splitting node of each level leads to the next level.
    for (std::size_t k = 0; k < tree.size();) {
        if (tree[k].column < 0) {
            ++k;
            continue;
        }
        k = tree[k].firstChild;
        for (std::size_t row = 0; row < sums.size(); ++row) {
            const Passage& passage = passages[places[row]];
            places[row] = passage.firstChild +
                          static_cast<std::int32_t>(values[passage.source + row] >= passage.threshold);
        }
    }
    for (std::size_t row = 0; row < sums.size(); ++row) {
        sums[row] += tree[places[row]].value;
    }
}

}  // namespace

Vector BoostedTrees::evaluate(const Matrix& filled, const Matrix& recorded) const {
    // Each column is laid out once for each way of reading its gaps, so that a step is one comparison.
    constexpr Index ways = 3;
    std::vector<std::pair<Index, Gaps>> sources;
    std::vector<std::int32_t> places(ways * filled.cols(), -1);
    const Index stride = std::min(rowsAtOnce, filled.rows());
    const std::vector<std::vector<Passage>> passages = mapped(trees, [&](const std::vector<Node>& tree) {
        std::int32_t own = -1;
        return mapped(tree, [&](const Node& node) -> Passage {
            ++own;
            if (node.column < 0) {
                return {missingValue, 0, own};
            }
            std::int32_t& place = places[ways * node.column + static_cast<Index>(node.gaps)];
            if (place < 0) {
                place = static_cast<std::int32_t>(stride * std::ssize(sources));
                sources.emplace_back(node.column, node.gaps);
            }
            return {node.value, place, node.firstChild};
        });
    });
    Vector sum = Vector::Zero(filled.rows());
    parallelFor((filled.rows() + rowsAtOnce - 1) / rowsAtOnce, [&](Index part) {
        const Index first = part * rowsAtOnce;
        const Index count = std::min(rowsAtOnce, filled.rows() - first);
        Matrix values(stride, std::ssize(sources));
        for (Index k = 0; k < values.cols(); ++k) {
            const auto [column, gaps] = sources[k];
            const auto own =
                (gaps == Gaps::AsFilled ? filled : recorded).col(column).segment(first, count).array();
            values.col(k).head(count) = own.isNaN().select(gaps == Gaps::High ? infinity : -infinity, own);
        }
        for (std::size_t t = 0; t < trees.size(); ++t) {
            addLeaves(trees[t], passages[t], values.data(), std::span(sum.data() + first, count));
        }
    });
    return sum;
}

Indices BoostedTrees::columnsRead() const {
    std::vector<bool> read;
    for (const std::vector<Node>& tree : trees) {
        for (const Node& node : tree) {
            read.resize(std::max<Index>(std::ssize(read), node.column + 2));
            read[node.column + 1] = true;
        }
    }
    return indicesWhere(std::ssize(read) - 1, [&](Index j) { return read[j + 1]; });
}

void BoostedTrees::renumber(const Indices& numbers) {
    for (std::vector<Node>& tree : trees) {
        for (Node& node : tree) {
            node.column = node.column < 0 ? -1 : static_cast<std::int32_t>(numbers[node.column]);
        }
    }
}

}  // namespace covaria::boosting
