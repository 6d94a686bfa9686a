#include "core/base/clustering.h"

namespace covaria {

Indices clusteredOrder(Matrix similarities) {
    const Index count = similarities.rows();
    similarities.diagonal().setConstant(-infinity);
    std::vector<Indices> members(count);
    for (Index i = 0; i < count; ++i) {
        members[i] = {i};
    }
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
        const double share = static_cast<double>(members[gone].size()) /
                             static_cast<double>(members[gone].size() + members[kept].size());
        const Vector merged = (1 - share) * similarities.col(kept) + share * similarities.col(gone);
        similarities.col(kept) = merged;
        similarities.row(kept) = merged.transpose();
        similarities.col(gone).setConstant(-infinity);
        similarities.row(gone).setConstant(-infinity);
        members[kept].insert(members[kept].end(), members[gone].begin(), members[gone].end());
        --left;
    }
    return count > 0 ? members.front() : Indices();
}

}  // namespace covaria
