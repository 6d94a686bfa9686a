#include "core/stats/tree/pruning.h"

#include <algorithm>

namespace covaria::tree {

void rankSplits(Tree& tree) {
    // Splits that fall together. A split takes with it those below it that are stronger than it is.
    struct Bundle {
        double gain = 0;
        double splits = 0;

        double strength() const { return gain / splits; }
    };
    std::vector<TreeNode>& nodes = tree.nodes;
    std::vector<std::vector<Bundle>> bundles(nodes.size());  // Of each subtree, strongest last.
    for (Index k = std::ssize(nodes) - 1; k >= 0; --k) {
        if (nodes[k].isLeaf()) {
            continue;
        }
        std::vector<Bundle>& below = bundles[k];
        std::ranges::merge(bundles[nodes[k].firstChild], bundles[nodes[k].firstChild + 1],
                           std::back_inserter(below), {}, &Bundle::strength, &Bundle::strength);
        Bundle own{nodes[k].gain, 1};
        for (; !below.empty() && below.back().strength() >= own.strength(); below.pop_back()) {
            own = {own.gain + below.back().gain, own.splits + below.back().splits};
        }
        below.push_back(own);
        nodes[k].strength = own.strength();
    }
    for (const TreeNode& node : nodes) {
        for (Index side = 0; side < 2 && !node.isLeaf(); ++side) {
            double& strength = nodes[node.firstChild + side].strength;
            strength = std::min(strength, node.strength);
        }
    }
}

Tree pruned(const Tree& tree, double price) {
    Tree kept;
    kept.nodes = {tree.nodes.front()};
    for (Index k = 0; k < std::ssize(kept.nodes); ++k) {
        const TreeNode node = kept.nodes[k];
        if (node.isLeaf() || node.strength <= price) {
            kept.nodes[k] = {node.mean, node.rows};
        } else {
            kept.nodes[k].firstChild = std::ssize(kept.nodes);
            kept.nodes.insert(kept.nodes.end(),
                              {tree.nodes[node.firstChild], tree.nodes[node.firstChild + 1]});
        }
    }
    return kept;
}

}  // namespace covaria::tree
