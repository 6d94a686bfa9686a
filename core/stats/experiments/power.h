#pragma once

#include "core/stats/experiments/strata.h"

namespace covaria::experiments {

/// The chance of finding an effect that a plan should have.
inline constexpr double usualPower = 0.8;

/// How well a plan will show one effect. Sizes are changes, as an EffectTest has them, in standard deviations
/// of the noise.
struct EffectPower {
    Effect effect;
    std::vector<Effect> aliases;
    bool ofWholePlots = false;
    double noncentrality = 0;  ///< For a size of 1.
    double contrasts = 1;
    double freedom = 0;  ///< 0 if it cannot be tested.

    /// By the noncentral F distribution, which for one contrast is the square of the noncentral t.
    double power(double size) const;

    /// The least that has the usual power.
    double detectableSize() const;
};

struct PlanPower {
    std::vector<EffectPower> effects;  ///< Those that were asked for.
    std::vector<Effect> confounded;    ///< With the blocks.

    /// The largest correlation of a main effect with an interaction that is not fitted, and is no alias of
    /// it.
    double partialAliasing = 0;
    bool byLenth = false;

    /// Of the main effects, the one that is hardest to find.
    const EffectPower& weakest() const;
};

/// For the tests that testEffects() will make.
PlanPower powerOf(const Layout& layout, Order order);

}  // namespace covaria::experiments
