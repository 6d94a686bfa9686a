#pragma once

#include "core/stats/tree/tree.h"

namespace covaria::tree {

/// Sorts each column once, for every tree that is grown on any of the rows.
class TreeGrower {
public:
    TreeGrower(const Matrix& x, const Vector& y, TreeOptions options);

    /// The unpruned tree of all the rows but `heldOut`.
    Tree grow(const Indices& heldOut, const RunContext& context) const;

private:
    const Matrix& x_;
    const Vector& y_;
    TreeOptions options_;
    std::vector<std::vector<std::int32_t>> sorted_;
};

}  // namespace covaria::tree
