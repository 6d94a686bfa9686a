#pragma once

#include "core/stats/tree/tree.h"

namespace covaria::tree {

/// Cost-complexity pruning: gives each split its strength, as cutting the weakest link again and again would.
/// No split is stronger than its parent.
void rankSplits(Tree& tree);

/// Without the splits that are no stronger than the price.
Tree pruned(const Tree& tree, double price);

}  // namespace covaria::tree
