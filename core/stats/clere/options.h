#pragma once

#include "core/base/matrix.h"

#include <optional>

namespace covaria::clere {

/// The least noise, as a share of the response's variance.
inline constexpr double usualNoiseFloor = 1e-10;

enum class GroupCriterion { Aic, Bic, Icl };

enum class ClereAlgorithm { Sem, Mcem };

/// The first guess at each column's effect, which the starts perturb and cut into groups.
enum class FirstEffects {
    Mixed,  ///< Ridge and Random by turns.
    Ridge,
    Random,
    Univariate,
    Lasso
};

struct ClereOptions {
    Index minGroups = 1;
    Index maxGroups = 5;  ///< Held to the number of columns.
    GroupCriterion criterion = GroupCriterion::Aic;
    bool sparse = false;  ///< Fixes the first group's mean at 0.
    bool probit = false;  ///< For a response of 0 and 1.
    ClereAlgorithm algorithm = ClereAlgorithm::Sem;
    Index draws = 25;  ///< Of Z in each E step of MCEM.

    FirstEffects firstEffects = FirstEffects::Mixed;
    Vector givenEffects;  ///< If not empty, in place of firstEffects.
    Vector givenMeans;    ///< If not empty, b at every start; its size is the number of groups.

    std::optional<Index>
        starts;  ///< For each number of groups. If absent, as many as the data's size affords.
    /// If given, every start runs that many. Otherwise they race, and the best runs until it settles.
    std::optional<Index> iterations;
    std::optional<Index> burnIn;  ///< With `iterations`; half of them if absent.
    Index sweeps = 1;             ///< Gibbs sweeps per iteration during burn-in; there is one afterwards.
    Index samples = 300;          ///< Draws of Z for the likelihood and the memberships.
    Index thin = 1;               ///< Sweeps per draw.
    bool intervals = false;       ///< Whether the chosen model gets them.
};

}  // namespace covaria::clere
