#pragma once

#include "core/stats/estimation/estimator.h"

#include <cstdint>

namespace covaria::boosting {

/// A sum of small trees.
struct BoostedTrees : NonlinearComponent {
    /// Where a row goes if the column was not recorded.
    enum class Gaps : std::uint8_t { AsFilled, Low, High };

    struct Node {
        double value = 0;             ///< What a leaf adds. Of a split, the least value that counts as high.
        std::int32_t column = -1;     ///< Negative in a leaf.
        std::int32_t firstChild = 0;  ///< The low one. The high one follows it.
        Gaps gaps = Gaps::AsFilled;
    };

    /// Each lists its nodes level by level.
    std::vector<std::vector<Node>> trees;

    Vector evaluate(const Matrix& filled, const Matrix& recorded) const override;
    Indices columnsRead() const override;

    /// Column j becomes column numbers[j].
    void renumber(const Indices& numbers);
};

}  // namespace covaria::boosting
