#include "core/stats/experiments/power.h"

#include "core/stats/experiments/effect_tests.h"
#include "core/stats/experiments/exchange.h"

#include <Eigen/Cholesky>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/non_central_f.hpp>

#include <cmath>

namespace covaria::experiments {

namespace {

/// Lenth's own approximation, which errs on the cautious side.
constexpr double freedomPerContrast = 1.0 / 3;

/// The coefficients of a change of 1. In a category, two levels differ by that, and the others lie between
/// them.
Vector coefficientsOfUnitChange(const AliasChain& chain, const Indices& levels) {
    if (const Index count = levels[chain.effect[0]]; chain.isMain() && count > 2) {
        const Matrix scores = helmertContrasts(count);
        return Vector((scores.row(1) - scores.row(0)) / static_cast<double>(2 * count))(chain.kept);
    }
    return Vector::Unit(std::max<Index>(std::ssize(chain.kept), 1), 0) * (isSquare(chain.effect) ? 1 : 0.5);
}

double partialAliasingIn(const ErrorStratum& stratum, const Indices& fitted) {
    double largest = 0;
    for (Index c = 0; c < std::ssize(stratum.chains()); ++c) {
        const Matrix other = stratum.chains()[c].columns.colwise().normalized();
        for (const Index main : std::ranges::count(fitted, c) == 0 ? stratum.mainChains() : Indices()) {
            const Matrix correlations =
                stratum.chains()[main].columns.colwise().normalized().transpose().lazyProduct(other);
            largest = std::max(largest, correlations.size() == 0 ? 0 : correlations.cwiseAbs().maxCoeff());
        }
    }
    return largest;
}

}  // namespace

double EffectPower::power(double size) const {
    // Beyond this the power is 1, and the series would take long.
    constexpr double largestNoncentrality = 1e5;
    if (freedom <= 0) {
        return missingValue;
    }
    const double critical =
        boost::math::quantile(boost::math::fisher_f(contrasts, freedom), 1 - trialTestLevel);
    return 1 - boost::math::cdf(
                   boost::math::non_central_f(contrasts, freedom,
                                              std::min(noncentrality * size * size, largestNoncentrality)),
                   critical);
}

double EffectPower::detectableSize() const {
    double low = 0;
    double high = 100 / std::sqrt(noncentrality);
    for (int step = 0; step < 30; ++step) {
        const double middle = (low + high) / 2;
        (power(middle) < usualPower ? low : high) = middle;
    }
    return freedom > 0 ? high : missingValue;
}

const EffectPower& PlanPower::weakest() const {
    return *std::ranges::max_element(effects, {}, [](const EffectPower& one) {
        const double size = one.freedom > 0 ? one.detectableSize() : infinity;
        return one.effect.size() == 1 ? size : 0;
    });
}

PlanPower powerOf(const Layout& layout, Order order) {
    const Trial trial{layout, layout.settings, findMixture(layout)};
    const std::vector<ErrorStratum> strata = ErrorStratum::of(trial);
    const std::vector<Effect> wanted = effectsUpTo(order, layout.levels);
    PlanPower found{.confounded = strata.back().confounded()};
    for (const ErrorStratum& stratum : strata) {
        const std::vector<AliasChain>& chains = stratum.chains();
        const Indices asked = indicesWhere(
            std::ssize(chains), [&](Index c) { return std::ranges::count(wanted, chains[c].effect) > 0; });
        const Indices model = stratum.isComplete() ? firstIndices(std::ssize(chains)) : asked;
        const std::optional<StratumFit> fitted =
            stratum.fit(model, stratum.view(Vector::Zero(layout.runs())));
        const bool ofPlots = &stratum != &strata.front();
        const double variance =
            ofPlots ? wholePlotVarianceRatio + static_cast<double>(groupCount(layout.wholePlots)) /
                                                   static_cast<double>(layout.runs())
                    : 1;
        const bool byLenth = fitted && fitted->freedom < leastErrorFreedom &&
                             stratum.freedom() >= leastLenthContrasts && trial.mixture.components.empty();
        for (const Index c : asked) {
            EffectPower& power =
                found.effects.emplace_back(EffectPower{chains[c].effect, chains[c].aliases, ofPlots});
            if (fitted) {
                const Matrix hypothesis = stratum.hypothesis(*fitted, c);
                const Matrix covariance = hypothesis * fitted->inverse * hypothesis.transpose();
                const Vector unit = coefficientsOfUnitChange(chains[c], layout.levels);
                power.noncentrality = unit.dot(covariance.llt().solve(unit)) / variance;
                power.contrasts = static_cast<double>(unit.size());
                power.freedom = byLenth ? freedomPerContrast * static_cast<double>(stratum.freedom())
                                        : static_cast<double>(fitted->freedom);
            }
        }
        found.byLenth = found.byLenth || byLenth;
        found.partialAliasing = std::max(found.partialAliasing, partialAliasingIn(stratum, model));
    }
    std::ranges::stable_sort(found.effects, {},
                             [&](const EffectPower& one) { return std::ranges::find(wanted, one.effect); });
    return found;
}

}  // namespace covaria::experiments
