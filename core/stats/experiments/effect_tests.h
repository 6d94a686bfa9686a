#pragma once

#include "core/base/run_context.h"
#include "core/stats/drivers/verdict.h"
#include "core/stats/experiments/strata.h"

namespace covaria::experiments {

/// The level of each single test, as is usual for a trial.
inline constexpr double trialTestLevel = 0.05;

struct ErrorEstimate {
    enum class Method { None, Residuals, Lenth };

    Method method = Method::None;
    double deviation = missingValue;  ///< Of one run, or of the mean of one whole plot.
    Index freedom = 0;                ///< By Lenth's method, the number of contrasts.
    double critical = missingValue;   ///< The standard errors that a 95% interval reaches either way.
};

struct EffectTest {
    /// A probable effect passes its own test. A clear one also allows for the number of effects that were
    /// tested.
    enum class Strength { None, Hint, Probable, Clear };

    Effect effect;
    std::vector<Effect> aliases;
    std::vector<Effect> ties;  ///< The aliases that explain it as well.
    Vector coefficients;       ///< Of each of its contrasts.

    /// From the low setting to the high one, or from the lowest level to the highest. That of an interaction
    /// is half the difference between one factor's effects at the two ends of the other. That of a square is
    /// the mean of the ends less the middle.
    drivers::IntervalEstimate change;
    std::pair<Index, Index> extremes;  ///< Those levels, of a category.

    double ratio = 0;  ///< To its standard error; the root of F if it has several contrasts.
    double pValue = 1;
    double familywisePValue = 1;
    Strength strength = Strength::None;
    Index stratum = 0;
    bool fitted = true;  ///< It is in the model that gives the error.

    bool isActive() const { return strength >= Strength::Probable; }
    bool isCredited() const { return isActive() && ties.empty(); }
};

struct TestedEffects {
    std::vector<EffectTest>
        tests;  ///< Of every main effect and square, and of the others that were fitted or selected.
    std::vector<ErrorEstimate> errors;  ///< Of each stratum.
    std::vector<Effect> confounded;     ///< With the blocks.
    bool selected = false;         ///< The interactions are partly aliased, so they were selected one by one.
    Index inestimableFactor = -1;  ///< If there is one, nothing was tested.

    /// Null if that factor is an alias of another, or is confounded with the blocks.
    const EffectTest* mainEffectOf(Index factor) const;
};

TestedEffects testEffects(const Trial& trial, const Vector& y, const RunContext& context);

}  // namespace covaria::experiments
