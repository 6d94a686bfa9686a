#include "core/stats/experiments/effect_tests.h"

#include "core/base/statistics.h"
#include "core/stats/drivers/calibration.h"
#include "core/stats/experiments/lenth.h"

#include <Eigen/Cholesky>
#include <boost/math/distributions/fisher_f.hpp>

#include <cmath>
#include <map>

namespace covaria::experiments {

namespace {

using Strength = EffectTest::Strength;

/// Single tests flag something in four of ten trials of 16 runs that are only noise. So unless one effect is
/// as rare by chance as this, those that pass are only hints.
constexpr double mostLenientFamilywiseLevel = 0.2;

/// Terms that were not selected stay in the model if its error keeps this many degrees of freedom.
constexpr Index ampleErrorFreedom = 8;

/// Šidák's allowance for so many tests.
double allowingFor(Index tests, double pValue) {
    return -std::expm1(static_cast<double>(tests) * std::log1p(-std::min(pValue, 1 - 1e-16)));
}

/// Holm's steps, with the studentised maximum modulus. All tests share one estimate of the error, which makes
/// Šidák's allowance far too strict on few degrees of freedom.
void allowForAll(std::vector<EffectTest>& tests, Index errorFreedom) {
    constexpr Index nodes = 400;
    const auto freedom = static_cast<double>(errorFreedom);
    const std::vector<double> errors = mapped(firstIndices(nodes), [&](Index k) {
        return std::sqrt(drivers::chiSquaredOfLevel((static_cast<double>(k) + 0.5) / nodes, freedom) /
                         freedom);
    });
    double earlier = 0;
    for (Index left = std::ssize(tests);
         const Index k : ascendingOrder(std::ssize(tests), [&](Index i) { return tests[i].pValue; })) {
        const double own = tests[k].pValue;
        const double ratio = -studentQuantile(std::clamp(own / 2, 1e-100, 0.5), freedom);
        const double ofAny = summarize(mapped(errors, [&](double error) {
                                 return allowingFor(left, 2 * normalCdf(-ratio * error));
                             })).mean;
        earlier = tests[k].familywisePValue =
            std::max({earlier, own, std::min(ofAny, allowingFor(left, own))});
        --left;
    }
}

/// The noise that rounding alone gives the response. It stands in for an error of zero.
double roundingNoise(const Vector& y) {
    std::vector<double> sorted = toStdVector(y);
    std::ranges::sort(sorted);
    const double range = sorted.back() - sorted.front();
    double step = range;
    for (const double gap : firstDifferences(sorted)) {
        step = gap > 1e-9 * range ? std::min(step, gap) : step;
    }
    return step / std::sqrt(12.0);
}

/// The tests within one stratum.
class StratumTest {
public:
    StratumTest(const ErrorStratum& stratum, const Trial& trial, const Vector& y, double rounding)
        : stratum_(stratum), trial_(trial), y_(stratum.view(y)), rounding_(rounding) {}

    /// Chooses the model. The factors in `parents` may interact although this stratum does not find them
    /// active.
    void choose(const Indices& parents, const RunContext& context) {
        model_ = firstIndices(std::ssize(stratum_.chains()));
        if (!stratum_.isComplete()) {
            std::erase_if(model_, [&](Index c) { return !isOfOneFactor(c); });
            model_ = freedomBeside(model_) >= leastErrorFreedom ? model_ : stratum_.mainChains();
            selectForward(parents, context);
        }
    }

    /// The positions of the tests are those of `chains`.
    std::vector<EffectTest> tests(Indices& chains, ErrorEstimate& error) const {
        const StratumFit fitted = stratum_.fit(model_, y_).value_or(StratumFit());
        std::optional<LenthDistribution> lenth;
        error = errorOf(fitted, lenth);
        chains.clear();
        std::vector<EffectTest> all;
        for (Index c = 0; c < std::ssize(stratum_.chains()); ++c) {
            if (std::ranges::count(model_, c) > 0) {
                all.push_back(testOf(fitted, c, error, lenth));
            } else if (isOfOneFactor(c)) {
                all.push_back(testAdded(model_, c));
                all.back().fitted = false;
            } else {
                continue;
            }
            chains.push_back(c);
        }

        if (error.method == ErrorEstimate::Method::Residuals) {
            allowForAll(all, error.freedom);
        }
        return all;
    }

private:
    /// A main effect or a square.
    bool isOfOneFactor(Index c) const {
        const Effect& effect = stratum_.chains()[c].effect;
        return effect.front() == effect.back();
    }

    /// 0 if they cannot be fitted together.
    Index freedomBeside(const Indices& chains) const {
        return stratum_.fit(chains, y_).value_or(StratumFit()).freedom;
    }

    ErrorEstimate errorOf(const StratumFit& fitted, std::optional<LenthDistribution>& lenth) const {
        const auto orRounding = [&](double deviation) {
            return deviation > 1e-7 * rounding_ ? deviation : rounding_;
        };
        if (fitted.freedom < leastErrorFreedom && stratum_.freedom() >= leastLenthContrasts &&
            trial_.mixture.components.empty()) {
            const Vector standardised =
                fitted.coefficients.cwiseQuotient(fitted.inverse.diagonal().cwiseSqrt());
            const double error = pseudoStandardError(concatenated<double>(
                {toStdVector(standardised), toStdVector(stratum_.residualContrasts(fitted))}));
            return {ErrorEstimate::Method::Lenth, orRounding(error), stratum_.freedom(),
                    lenth.emplace(stratum_.freedom()).criticalValue(trialTestLevel)};
        }
        return residualError(fitted);
    }

    ErrorEstimate residualError(const StratumFit& fitted) const {
        if (fitted.freedom == 0) {
            return {};
        }
        const auto freedom = static_cast<double>(fitted.freedom);
        const double deviation = fitted.residuals.norm() / std::sqrt(freedom);
        return {ErrorEstimate::Method::Residuals, deviation > 1e-7 * rounding_ ? deviation : rounding_,
                fitted.freedom, studentQuantile(1 - trialTestLevel / 2, freedom)};
    }

    /// The combination of an effect's contrasts that its change is.
    Vector changeOf(EffectTest& test) const {
        const Vector& coefficients = test.coefficients;
        if (const Index levels = trial_.layout.levels[test.effect[0]];
            test.effect.size() == 1 && levels > 0) {
            const Matrix scores = helmertContrasts(levels);
            const Vector means = scores * coefficients;
            test.extremes = {0, 1};
            if (levels > 2) {
                means.minCoeff(&test.extremes.first);
                means.maxCoeff(&test.extremes.second);
            }
            return scores.row(test.extremes.second) - scores.row(test.extremes.first);
        }
        return coefficients.size() > 1 ? Vector(2 * coefficients.normalized())
                                       : Vector::Constant(1, isSquare(test.effect) ? 1 : 2);
    }

    EffectTest testOf(const StratumFit& fitted, Index c, const ErrorEstimate& error,
                      const std::optional<LenthDistribution>& lenth) const {
        const AliasChain& chain = stratum_.chains()[c];
        const Matrix hypothesis = stratum_.hypothesis(fitted, c);
        const Vector estimates = hypothesis * fitted.coefficients;
        const Matrix covariance = hypothesis * fitted.inverse * hypothesis.transpose();
        const Indices kept = chain.kept.empty() ? Indices{0} : chain.kept;
        EffectTest test{chain.effect,
                        chain.aliases,
                        {},
                        Vector::Zero(std::ssize(contrastsOf({chain.effect}, trial_.layout.levels)))};
        test.coefficients(kept) = estimates;
        const Vector combination = changeOf(test)(kept);
        test.change.value = combination.dot(estimates);
        if (error.method == ErrorEstimate::Method::None) {
            return test;
        }
        // The interval allows for the same choices as the test: of this effect among its rivals, and of the
        // widest contrast in it (Scheffé).
        const Index rivals = searched_.contains(c) ? searched_.at(c) : 1;
        const double level = trialTestLevel / static_cast<double>(rivals);
        const auto contrasts = static_cast<double>(estimates.size());
        const double critical =
            lenth ? lenth->criticalValue(level / contrasts)
                  : std::sqrt(
                        contrasts *
                        boost::math::quantile(
                            boost::math::fisher_f(contrasts, static_cast<double>(error.freedom)), 1 - level));
        test.change.margin =
            critical * error.deviation * std::sqrt(combination.dot(covariance * combination));
        test.ratio =
            std::sqrt(estimates.dot(covariance.llt().solve(estimates)) / contrasts) / error.deviation;
        if (lenth) {
            const double largest =
                estimates.cwiseQuotient(covariance.diagonal().cwiseSqrt()).cwiseAbs().maxCoeff() /
                error.deviation;
            test.pValue = allowingFor(estimates.size(), lenth->pValue(largest));
            test.familywisePValue = lenth->familywisePValue(largest);
        } else {
            test.pValue =
                fisherPValue(test.ratio * test.ratio, contrasts, static_cast<double>(error.freedom));
        }
        test.pValue = allowingFor(rivals, test.pValue);
        return test;
    }

    /// Of a chain beside some others. It finds nothing unless enough is left for the error.
    EffectTest testAdded(const Indices& others, Index c) const {
        const std::optional<StratumFit> fitted = stratum_.fit(concatenated<Index>({others, {c}}), y_);
        const AliasChain& chain = stratum_.chains()[c];
        return fitted && fitted->freedom >= leastErrorFreedom
                   ? testOf(*fitted, c, residualError(*fitted), {})
                   : EffectTest{chain.effect,
                                chain.aliases,
                                {},
                                Vector::Zero(std::ssize(contrastsOf({chain.effect}, trial_.layout.levels)))};
    }

    /// The main effects that pass alone, or else the largest.
    Indices firstChoice() const {
        Indices chains;
        ErrorEstimate error;
        const std::vector<EffectTest> alone = tests(chains, error);
        const auto largest = std::ranges::max_element(alone, {}, &EffectTest::ratio);
        return elementsAt(chains, indicesWhere(std::ssize(alone), [&](Index k) {
                              return alone[k].pValue < trialTestLevel || k == largest - alone.begin() ||
                                     trial_.mixture.holds(alone[k].effect[0]);
                          }));
    }

    /// Hamada and Wu's (1992) selection: an interaction may enter if one of its factors has. Each must pass a
    /// test that allows for its rivals.
    void selectForward(Indices parents, const RunContext& context) {
        const std::vector<AliasChain>& chains = stratum_.chains();
        Indices chosen = firstChoice();
        while (true) {
            std::ranges::for_each(
                chosen, [&](Index c) { parents = concatenated<Index>({parents, chains[c].effect}); });
            const Indices candidates = indicesWhere(std::ssize(chains), [&](Index c) {
                const Effect& effect = chains[c].effect;
                return std::ranges::count(chosen, c) == 0 &&
                       (effect.front() == effect.back() ||
                        std::ranges::find_first_of(effect, parents) != effect.end());
            });
            const std::vector<double> pValues = mapped(candidates, [&](Index c) {
                context.throwIfCancelled();
                return testAdded(chosen, c).pValue;
            });
            const auto best = std::ranges::min_element(pValues);
            if (best == pValues.end() || allowingFor(std::ssize(candidates), *best) >= trialTestLevel) {
                break;
            }
            chosen.push_back(candidates[best - pValues.begin()]);
            if (std::ranges::count(model_, chosen.back()) == 0) {
                searched_[chosen.back()] = std::ssize(candidates);
            }
        }
        if (searched_.empty()) {
            return;
        }
        std::ranges::for_each(searched_, [&](const auto& entry) { model_.push_back(entry.first); });
        model_ = freedomBeside(model_) < ampleErrorFreedom ? chosen : model_;
    }

    const ErrorStratum& stratum_;
    const Trial& trial_;
    Vector y_;
    double rounding_;
    Indices model_;
    std::map<Index, Index>
        searched_;  ///< For each chain that was selected, the number that it was chosen among.
};

/// 2 if all the factors of an effect are active, 1 if some are, and otherwise 0.
Index heredityOf(const Effect& effect, const Indices& active) {
    const Index found =
        std::ranges::count_if(effect, [&](Index f) { return std::ranges::count(active, f) > 0; });
    return found == std::ssize(effect) ? 2 : found;
}

/// The members of a chain that explain it best: main effects before interactions, and those of active factors
/// before others.
std::vector<Effect> bestExplanations(const EffectTest& test, const Indices& active) {
    const std::vector<Effect> members = concatenated<Effect>({{test.effect}, test.aliases});
    // Centre points show that something bends, but not what.
    const auto merit = [&](const Effect& effect) -> Index {
        const Index ofProduct = std::ranges::all_of(members, isSquare) ? 0 : heredityOf(effect, active);
        return effect.size() == 1 ? 3 : ofProduct;
    };
    return without(members, [&, best = std::ranges::max(mapped(members, merit))](const Effect& effect) {
        return merit(effect) < best;
    });
}

Indices activeFactors(const std::vector<EffectTest>& tests) {
    return concatenated(mapped(tests, [](const EffectTest& test) {
        return test.effect.size() == 1 && test.pValue < trialTestLevel ? test.effect : Effect();
    }));
}

void judge(std::vector<EffectTest>& tests) {
    const Indices active = activeFactors(tests);
    const bool showsAnything = std::ranges::any_of(
        tests, [](const EffectTest& test) { return test.familywisePValue < mostLenientFamilywiseLevel; });
    for (EffectTest& test : tests) {
        if (test.pValue >= trialTestLevel) {
            continue;
        }
        test.ties = without(bestExplanations(test, active),
                            [&](const Effect& effect) { return effect == test.effect; });
        const bool isOrphan =
            test.effect.front() != test.effect.back() && heredityOf(test.effect, active) == 0;
        // In resolution III, a factor can borrow the interaction of two active ones.
        const bool mayBeBorrowed =
            test.effect.size() == 1 && std::ranges::any_of(test.aliases, [&](const Effect& alias) {
                return heredityOf(alias, active) == 2;
            });
        test.strength = showsAnything && !isOrphan ? Strength::Probable : Strength::Hint;
        test.strength =
            test.familywisePValue < trialTestLevel && !mayBeBorrowed ? Strength::Clear : test.strength;
    }
}

}  // namespace

const EffectTest* TestedEffects::mainEffectOf(Index factor) const {
    const auto found = std::ranges::find(tests, Effect{factor}, &EffectTest::effect);
    return found == tests.end() ? nullptr : &*found;
}

TestedEffects testEffects(const Trial& trial, const Vector& y, const RunContext& context) {
    std::vector<ErrorStratum> strata = ErrorStratum::of(trial);
    TestedEffects tested{.confounded = strata.back().confounded()};
    for (const ErrorStratum& stratum : strata) {
        tested.inestimableFactor = std::max(tested.inestimableFactor, stratum.inestimableFactor());
        tested.selected = tested.selected || !stratum.isComplete();
    }
    // Factors that are set by whole plot are judged later, so any of them may interact.
    const Indices ofPlots =
        strata.size() == 1 ? Indices() : concatenated(mapped(strata.back().mainChains(), [&](Index c) {
            return strata.back().chains()[c].effect;
        }));
    Vector left = y;
    for (Index s = 0; s < std::ssize(strata) && tested.inestimableFactor < 0; ++s) {
        StratumTest test(strata[s], trial, left, roundingNoise(y));
        test.choose(s == 0 ? ofPlots : Indices(), context);
        Indices chains;
        ErrorEstimate& error = tested.errors.emplace_back();
        const std::vector<EffectTest> first = test.tests(chains, error);
        const Indices active = concatenated<Index>({activeFactors(first), activeFactors(tested.tests)});
        for (std::size_t k = 0; k < first.size(); ++k) {
            if (const Effect best = bestExplanations(first[k], active).front();
                best != first[k].effect && first[k].pValue < trialTestLevel) {
                strata[s].credit(chains[k], best);
            }
        }
        for (EffectTest& one : test.tests(chains, error)) {
            // Where the whole plots are not balanced, their means hold some of the effects within them.
            left -= modelMatrix(contrastsOf({one.effect}, trial.layout.levels), trial.layout.settings) *
                    one.coefficients * (one.fitted ? 1 : 0);
            one.stratum = s;
            tested.tests.push_back(std::move(one));
        }
    }
    judge(tested.tests);
    return tested;
}

}  // namespace covaria::experiments
