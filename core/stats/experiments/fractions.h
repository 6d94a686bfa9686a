#pragma once

#include "core/stats/experiments/layout.h"

#include <array>
#include <optional>

namespace covaria::experiments {

/// A two-level plan whose main effects are orthogonal.
struct OrthogonalPlan {
    Layout layout;  ///< In standard order, with every factor coded -1 and 1.

    /// Of a regular fraction: how many words of 3, 4, 5 and 6 letters its defining relation has.
    std::array<Index, 4> wordLengths{};
};

/// The regular fraction of minimum aberration, as far as a local search finds it, or a full factorial that is
/// repeated to fill the runs. `runs` and `blocks` are powers of two. There is none unless it keeps the terms
/// of that order apart from each other and from the blocks.
std::optional<OrthogonalPlan> regularFraction(Index factors, Index runs, Index blocks, Order order);

/// Columns of a Hadamard matrix, by Paley's constructions and by doubling. There is none for a number of runs
/// that these do not reach.
std::optional<OrthogonalPlan> plackettBurman(Index factors, Index runs);

}  // namespace covaria::experiments
