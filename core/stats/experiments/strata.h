#pragma once

#include "core/stats/experiments/layout.h"

#include <algorithm>
#include <optional>

namespace covaria::experiments {

/// Amounts whose weighted sum is the same in every run. One of them can only rise if the others give way.
struct Mixture {
    Indices components;  ///< None if there is no mixture. The last one gets no column, since the others
                         ///< determine it.
    Vector weights;

    bool holds(Index factor) const { return std::ranges::count(components, factor) > 0; }
};

Mixture findMixture(const Layout& layout);

struct Trial {
    Layout layout;
    Matrix nominal;  ///< The settings as they were meant, where some were missed a little. They tell the
                     ///< aliases.
    Mixture mixture;
};

/// Effects that the runs cannot tell apart.
struct AliasChain {
    Effect effect;
    std::vector<Effect> aliases;
    Indices kept;    ///< Those of its contrasts that the stratum can estimate.
    Matrix columns;  ///< Their values, less what the blocks or the whole plots explain.

    bool isMain() const { return effect.size() == 1; }
};

/// A least-squares fit of some chains.
struct StratumFit {
    Indices chains;
    Indices firstColumns;  ///< Of each, and then the end.
    Vector coefficients;
    Matrix inverse;  ///< Their covariance, for a variance of 1.
    Vector residuals;
    Index freedom = 0;
};

/// The comparisons that share one error: those between runs, or those between whole plots.
class ErrorStratum {
public:
    /// The first compares runs within their blocks or whole plots. A split plot has a second.
    static std::vector<ErrorStratum> of(const Trial& trial);

    const std::vector<AliasChain>& chains() const { return chains_; }
    Indices mainChains() const;

    /// The effects that the blocks or the whole plots hide here.
    const std::vector<Effect>& confounded() const { return confounded_; }

    /// A factor that the others determine, so that nothing can be fitted; or -1.
    Index inestimableFactor() const { return inestimable_; }

    /// Whether all chains can be fitted together. Otherwise they are partly aliased, and must be selected.
    bool isComplete() const { return complete_; }

    /// From a value for each run to what this stratum sees of it.
    Matrix view(const Matrix& ofRuns) const;

    /// The degrees of freedom that the blocks or the whole plots leave.
    Index freedom() const { return nuisance_.basis().rows() - nuisance_.rank(); }

    /// Nothing if their columns depend on each other. `y` is a view.
    std::optional<StratumFit> fit(const Indices& chosen, const Vector& y) const;

    /// The contrasts of a fit's residuals that complete an orthonormal basis.
    Vector residualContrasts(const StratumFit& fitted) const;

    /// A row for each combination of the coefficients that is zero if that chain has no effect.
    Matrix hypothesis(const StratumFit& fitted, Index chain) const;

    /// Makes one of its aliases the effect of a chain.
    void credit(Index chain, const Effect& alias);

private:
    ErrorStratum(const Trial& trial, const std::vector<Effect>& effects, Matrix averaging,
                 const Matrix& nuisance);

    AliasChain chainOf(const Effect& effect, const Matrix& settings) const;
    Matrix columnsOf(const Indices& chosen) const;
    bool canFitAll() const;

    const Trial* trial_;
    Matrix averaging_;  ///< From runs to whole plots; empty in the first stratum.
    ColumnSpace nuisance_;
    std::vector<AliasChain> chains_;
    std::vector<Effect> confounded_;
    Index inestimable_ = -1;
    bool complete_ = false;
};

/// With fewer, a t test has little power, and Lenth's method is used if it can be.
inline constexpr Index leastErrorFreedom = 3;

/// With fewer contrasts, the median cannot be trusted to be noise.
inline constexpr Index leastLenthContrasts = 7;

}  // namespace covaria::experiments
