#pragma once

#include "core/base/matrix.h"

namespace covaria {

/// Two clusters become one, which keeps the lower of their numbers. A leaf's number is its own.
struct Merge {
    Index kept = 0;
    Index gone = 0;
    double similarity = 0;
};

/// The average-linkage tree, its most similar merge first.
std::vector<Merge> averageLinkage(Matrix similarities);

/// The clusters that the first merges of a tree leave, when they leave `count` of them.
std::vector<Indices> cutTree(const std::vector<Merge>& tree, Index count);

/// The leaves of an average-linkage tree, in an order in which every cluster is one stretch.
Indices clusteredOrder(Matrix similarities);

}  // namespace covaria
