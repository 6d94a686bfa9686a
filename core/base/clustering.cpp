#include "core/base/clustering.h"

#include <algorithm>
#include <utility>

namespace covaria {

std::vector<Merge> averageLinkage(Matrix similarities) {
    const Index count = similarities.rows();
    similarities.diagonal().setConstant(-infinity);
    Vector sizes = Vector::Ones(count);
    std::vector<Merge> tree;
    // A chain of nearest neighbours ends in a pair that may be merged at once. Cluster 0 always survives.
    Indices chain;
    for (Index left = count; left > 1;) {
        if (chain.empty()) {
            chain.push_back(0);
        }
        const Index tip = chain.back();
        Index nearest = 0;
        const double closest = similarities.col(tip).maxCoeff(&nearest);
        if (chain.size() < 2 || similarities(chain[chain.size() - 2], tip) < closest) {
            chain.push_back(nearest);
            continue;
        }
        const Index kept = std::min(tip, chain[chain.size() - 2]);
        const Index gone = std::max(tip, chain[chain.size() - 2]);
        chain.resize(chain.size() - 2);
        const double share = sizes[gone] / (sizes[gone] + sizes[kept]);
        const Vector merged = (1 - share) * similarities.col(kept) + share * similarities.col(gone);
        similarities.col(kept) = merged;
        similarities.row(kept) = merged.transpose();
        similarities.col(gone).setConstant(-infinity);
        similarities.row(gone).setConstant(-infinity);
        sizes[kept] += sizes[gone];
        tree.push_back({kept, gone, closest});
        --left;
    }
    // Rounding must not lift a merge above those that made its two clusters.
    Vector lowest = Vector::Constant(count, infinity);
    for (Merge& merge : tree) {
        merge.similarity = std::min({merge.similarity, lowest[merge.kept], lowest[merge.gone]});
        lowest[merge.kept] = merge.similarity;
    }
    std::ranges::stable_sort(tree, std::greater(), &Merge::similarity);
    return tree;
}

std::vector<Indices> cutTree(const std::vector<Merge>& tree, Index count) {
    auto clusters = mapped(firstIndices(std::ssize(tree) + 1), [](Index leaf) { return Indices{leaf}; });
    for (const Merge& merge : std::span(tree).first(clusters.size() - count)) {
        std::ranges::copy(std::exchange(clusters[merge.gone], {}), std::back_inserter(clusters[merge.kept]));
    }
    std::erase(clusters, Indices());
    return clusters;
}

Indices clusteredOrder(Matrix similarities) {
    return similarities.rows() > 0 ? cutTree(averageLinkage(std::move(similarities)), 1).front() : Indices();
}

}  // namespace covaria
