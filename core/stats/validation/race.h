#pragma once

#include "core/base/matrix.h"

#include <optional>

namespace covaria::validation {

/// A simpler model is preferred for as long as its loss is higher by no more than this share.
inline constexpr double priceOfSimplicity = 0.03;

/// The same for a linear model against any other, if the rows drift: the plant will leave the states that it
/// has been in, and a straight line goes least wrong there.
inline constexpr double priceOfStraightness = 0.1;

/// A linear model is simpler than any other, and then the one with fewer columns is.
std::pair<bool, double> complexityRank(bool linear, double columns);

/// A model in a cross-validation that is under way.
struct RaceCandidate {
    Vector losses;  ///< Of each row tested so far.
    std::pair<bool, double> complexity;
    Vector errors;  ///< Of the same rows. Without them, it is taken to add nothing to an average.
};

struct Elimination {
    Index winner = 0;   ///< A candidate that goes on.
    double pValue = 1;  ///< That the loser is in truth no worse than it.
};

/// For each candidate, the elimination that shows that it can be neither the best, nor the simplest of the
/// nearly best, nor of use in an average, if there is one. Only a linear model eliminates a linear one, so
/// that the best equation is always known. `clusters` labels the tested rows whose errors go together.
std::vector<std::optional<Elimination>> findEliminations(const std::vector<RaceCandidate>& candidates,
                                                         const Indices& clusters);

}  // namespace covaria::validation
