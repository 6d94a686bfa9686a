#include "core/stats/drivers/basis_search.h"

#include "core/base/cholesky.h"
#include "core/base/folds.h"
#include "core/base/parallel.h"
#include "core/base/products.h"
#include "core/stats/drivers/adjusted.h"
#include "core/stats/drivers/calibration.h"
#include "core/stats/drivers/interaction_screen.h"
#include "core/stats/drivers/joint_test.h"
#include "core/stats/drivers/subset_search.h"

#include <algorithm>
#include <set>

namespace covaria::drivers {
namespace {

constexpr Index mostFunctions = 60;
/// Up to this many terms, all lead. Of more, the following number do.
constexpr Index mostTermsThatAllLead = 20;
constexpr Index leadingTerms = 14;
/// A term whose t in a fit of all terms is this large starts in the model.
constexpr double leastJointT = 3.5;
/// The most lenient test of a further shape of a term that is already in, which names no new driver.
constexpr double levelOfFurtherFunctions = 0.001;
/// Until the noise is learned with a term, it need only reach this share of its squared z-score.
constexpr double leastShareOfPrice = 0.55;
/// For one term alone: the chance that one of its unselected functions keeps it from "no effect".
constexpr double levelOfUnprovenEffects = 0.01;

/// In chi-squared. It only keeps out the last indicator, which the others determine.
constexpr double priceOfGrade = 1e-3;

/// An indicator for each grade but one.
BasisFunctions gradesOf(const Dictionary& dictionary) {
    BasisFunctions levels =
        dictionary.grades() < 0 ? BasisFunctions() : dictionary.levelsOf(dictionary.grades());
    levels.resize(levels.empty() ? 0 : levels.size() - 1);
    return levels;
}

/// What one whitened basis function is like.
struct Measures {
    double length = 0;
    double withResponse = 0;
    double withResiduals = 0;
    double skewness = 0;
    double freedom = infinity;
};

/// One search, under the noise of the latest fit.
class Round {
public:
    /// `tried` holds the terms that the noise has been learned with, now or before.
    Round(const Matrix& x, const Dictionary& dictionary, const GeneralizedMixedModel& model,
          const Selection& current, const std::set<Index>& tried)
        : x_(x), dictionary_(dictionary), model_(model), current_(current), fit_(current.fit), tried_(tried),
          columns_(columnsOf(current.basis, x)), adjusted_(fit_, columns_) {
        offer(dictionary.standing());
        if (dictionary.grades() >= 0) {
            offer(dictionary.levelsOf(dictionary.grades()));
        }
        const Vector gradient = fit_.whitener.rowWeights(adjusted_.residuals());
        const Vector weights = fit_.noise.family.weights(model.family().means(fit_.linear));
        offerForEach(firstIndices(x.cols()), [&](Index term) {
            return term == dictionary.grades() ? BasisFunctions()
                                               : dictionary.bestLevels(term, gradient, weights);
        });
        offerForEach(firstIndices(x.cols()), [&](Index term) { return wholeCategory(term); });
        const Indices leaders = leadingColumns();
        BasisFunctions further = dictionary.interactionsOf(leaders, current.basis);
        for (const BasisFunction& function : current.basis) {
            if (function.kind == BasisFunction::Kind::Hinge) {
                std::ranges::move(dictionary.neighboursOf(function), std::back_inserter(further));
            }
        }
        offer(further);
        offerForEach(leaders,
                     [&](Index term) { return listOf(dictionary.bestStep(term, gradient, weights)); });
        for (const BasisFunction& function : current.basis) {
            members_.push_back(std::ranges::find(basis_, function) - basis_.begin() + 1);
            if (members_.back() > std::ssize(basis_)) {
                offer({function});
            }
        }
    }

    void offerAllInteractions(const RunContext& context) {
        const BasisFunctions products =
            without(screenInteractions(x_, dictionary_, adjusted_, context),
                    [this](const BasisFunction& product) { return std::ranges::count(basis_, product) > 0; });
        offer(products);
    }

    /// See Selection.
    Vector unprovenEffects() const {
        const double noise = std::sqrt(adjusted_.noiseVariance(adjusted_.residuals(), 0));
        Vector effects = Vector::Zero(x_.cols());
        for (Index k = 0; k < std::ssize(basis_); ++k) {
            const Measures& measures = measures_[k];
            const double z = zOfSkewed(zOfStudent(std::abs(measures.withResiduals) / noise, measures.freedom),
                                       measures.skewness);
            for (const linear::Ramp& factor : basis_[k].factors) {
                const std::size_t tries = dictionary_.mainEffects().size() +
                                          dictionary_.levelsOf(factor.column).size() + leadingTerms;
                if (basis_[k].kind != BasisFunction::Kind::Category &&
                    z > criticalZ(levelOfUnprovenEffects / static_cast<double>(tries))) {
                    effects[factor.column] =
                        std::max(effects[factor.column], std::abs(measures.withResiduals) / measures.length);
                }
            }
        }
        return effects;
    }

    /// With `jointly`, the search also starts from what a fit of all columns at once finds.
    BasisFunctions choose(bool jointly, const RunContext& context) const {
        const Index count = std::ssize(basis_) + 1;
        const Vector ones = fit_.whitener(Vector::Ones(x_.rows())).normalized();
        SubsetProblem problem{
            .withResponse = Vector::Constant(count, ones.dot(fit_.response)),
            .squares = fit_.response.squaredNorm(),
            .rows = model_.family().isGaussian() ? static_cast<double>(x_.rows()) : 0,
            .products = [&](Index k) { return productsOf(k, ones); },
            .owners = Indices(count, -1),
            .entryPrices = Vector::Zero(count),
            .shapePrices = Vector::Zero(count),
            .most = std::clamp<Index>(x_.rows() / 3, 1, mostFunctions + std::ssize(gradesOf(dictionary_)))};
        for (Index k = 1; k < count; ++k) {
            const BasisFunction& function = basis_[k - 1];
            const Measures& measures = measures_[k - 1];
            problem.withResponse[k] = measures.withResponse;
            problem.owners[k] = function.isInteraction() ? -1 : function.column();
            problem.entryPrices[k] = priceOf(function, measures, function.level);
            problem.shapePrices[k] = priceOf(function, measures, shapeLevelOf(function));
        }
        for (Index k = 0; k < std::ssize(members_) && !model_.family().isGaussian(); ++k) {
            const double factor = adjusted_.understatementOf(k + 1, columns_, model_.y());
            problem.entryPrices[members_[k]] /= factor;
            problem.shapePrices[members_[k]] /= factor;
        }
        BasisFunctions chosen;
        Indices start = members_;
        for (const Index k : jointly ? linesThatCountTogether() : Indices()) {
            if (std::ssize(start) < problem.most) {
                start.push_back(k);
            }
        }
        for (const Index k : bestSubset(problem, start, context)) {
            chosen.push_back(basis_[k - 1]);
        }
        return chosen;
    }

private:
    static BasisFunctions listOf(const std::optional<BasisFunction>& function) {
        return function ? BasisFunctions{*function} : BasisFunctions();
    }

    BasisFunctions wholeCategory(Index term) const {
        if (dictionary_.scales()[term] != TermScale::Nominal || dictionary_.levelsOf(term).size() < 3 ||
            term == dictionary_.grades()) {
            return {};
        }
        const BasisFunctions others = basisWithout(current_.basis, term, true);
        const std::optional<Adjusted> without =
            others.size() < current_.basis.size() ? std::make_optional<Adjusted>(fit_, columnsOf(others, x_))
                                                  : std::nullopt;
        BasisFunctions category = listOf(
            JointTest(x_, dictionary_.levelsOf(term), without ? *without : adjusted_).fittedCategory());
        std::ranges::for_each(
            category, [&](BasisFunction& function) { function.level = dictionary_.jointLevelOf(term); });
        return category;
    }

    void offerForEach(const Indices& terms, const std::function<BasisFunctions(Index)>& functionsOf) {
        std::vector<BasisFunctions> found(terms.size());
        parallelFor(std::ssize(terms), [&](Index k) { found[k] = functionsOf(terms[k]); });
        offer(concatenated(found));
    }

    void offer(const BasisFunctions& basis) {
        const Index first = std::ssize(basis_);
        basis_.insert(basis_.end(), basis.begin(), basis.end());
        measures_.resize(basis_.size());
        parallelFor(std::ssize(basis), [&](Index k) {
            const Vector whitened = fit_.whitener(basis[k].values(x_));
            const double length = std::max(whitened.norm(), 1e-100);
            measures_[first + k] = {
                length, whitened.dot(fit_.response) / length, whitened.dot(adjusted_.residuals()) / length,
                std::abs(skewnessOfSum(whitened, fit_)), fit_.whitener.strataOf(whitened).freedom};
        });
    }

    /// Those that get a step, and products of their shapes: the terms that are in, then the nearest misses.
    Indices leadingColumns() const {
        Vector promise = Vector::Zero(x_.cols());
        for (Index k = 0; k < std::ssize(basis_); ++k) {
            double& best = promise[basis_[k].column()];
            best = std::max(best, zOfSkewed(std::abs(measures_[k].withResiduals), measures_[k].skewness));
        }
        const double lead = promise.maxCoeff();
        for (Index k = 0; k < std::ssize(current_.basis); ++k) {
            // A product that made its own factors lead would be priced as one among a few, and not among all
            // pairs.
            if (!current_.basis[k].isInteraction()) {
                promise[current_.basis[k].column()] += lead + std::abs(fit_.coefficients[k + 1]);
            }
        }
        Indices columns = descendingOrder(x_.cols(), [&](Index j) { return promise[j]; });
        columns.resize(x_.cols() <= mostTermsThatAllLead ? x_.cols() : leadingTerms);
        return columns;
    }

    /// Each function's t in a fit of them all. That only gives a start, so a large table lends some of its
    /// rows.
    Vector jointStatistics(const BasisFunctions& basis) const {
        const Index count = std::ssize(basis) + 1;
        const Indices rows = spreadRows(fit_.whitener.size(), std::max(10 * count, 4'000'000 / count));
        Matrix whitened(std::ssize(rows), count);
        parallelFor(count, [&](Index k) {
            const Vector column = fit_.whitener(k == 0 ? Vector::Ones(x_.rows()) : basis[k - 1].values(x_));
            whitened.col(k) = column(rows);
        });
        Matrix gram = gramOf(whitened, RunContext());
        gram.diagonal() = gram.diagonal().array() * (1 + 1e-11) + 1e-100;
        const Matrix inverse = Cholesky(std::move(gram)).inverse();
        const Vector response = fit_.response(rows);
        const Vector coefficients = dotColumns(inverse, dotColumns(whitened, response));
        const double squares = (response - combineColumns(whitened, coefficients)).squaredNorm() +
                               1e-10 * response.squaredNorm();
        const auto spare = static_cast<double>(std::min(fit_.whitener.rows(), whitened.rows()) - count);
        const double noise = model_.family().isGaussian() ? squares / std::max(spare, 1.0) : 1;
        return (coefficients.array() / (noise * inverse.diagonal().array()).sqrt()).tail(count - 1);
    }

    /// The difference of two temperatures can drive a response that neither correlates with.
    Indices linesThatCountTogether() const {
        if (3 * x_.cols() > x_.rows() || x_.cols() > 1000) {
            return {};
        }
        Indices lines;
        BasisFunctions chosen;
        for (Index k = 0; k < std::ssize(basis_); ++k) {
            if (basis_[k].kind == BasisFunction::Kind::Line &&
                (chosen.empty() || basis_[k].column() > chosen.back().column())) {
                lines.push_back(k + 1);
                chosen.push_back(basis_[k]);
            }
        }
        const Vector statistics = jointStatistics(chosen).cwiseAbs();
        Indices clear = supportOf((statistics.array() > leastJointT).cast<double>());
        std::ranges::stable_sort(clear, std::greater(), [&](Index k) { return statistics[k]; });
        std::ranges::transform(clear, clear.begin(), [&](Index k) { return lines[k]; });
        return clear;
    }

    Vector productsOf(Index candidate, const Vector& ones) const {
        const Vector whitened =
            candidate == 0 ? ones : fit_.whitener(basis_[candidate - 1].values(x_)).normalized();
        const Vector weights = fit_.whitener.rowWeights(whitened);
        Vector products = Vector::Constant(std::ssize(basis_) + 1, whitened.dot(ones));
        constexpr Index chunk = 64;
        parallelFor((std::ssize(basis_) + chunk - 1) / chunk, [&](Index part) {
            for (Index k = part * chunk; k < std::min((part + 1) * chunk, std::ssize(basis_)); ++k) {
                products[k + 1] = basis_[k].dot(x_, weights) / measures_[k].length;
            }
        });
        return products;
    }

    double shapeLevelOf(const BasisFunction& function) const {
        return std::max(function.level,
                        std::min(function.level * static_cast<double>(dictionary_.familySize()) / 3,
                                 levelOfFurtherFunctions));
    }

    double priceOf(const BasisFunction& function, const Measures& measures, double level) const {
        if (!function.isInteraction() && function.column() == dictionary_.grades()) {
            return priceOfGrade;
        }
        const auto contrasts = static_cast<double>(function.factors[0].levels.size()) - 1;
        const double zScore = function.kind == BasisFunction::Kind::Category
                                  ? std::sqrt(chiSquaredOfLevel(level, contrasts))
                                  : skewedOfZ(criticalZ(level), measures.skewness);
        const double t = studentOfZ(zScore, measures.freedom);
        if (tried_.contains(function.column())) {
            return t * t;
        }
        // Until the noise is learned with it, a lot's own effect passes for scatter between lots, and
        // bounds its t.
        return std::max(t * t / (1 + t * t / measures.freedom), leastShareOfPrice * zScore * zScore);
    }

    const Matrix& x_;
    const Dictionary& dictionary_;
    const GeneralizedMixedModel& model_;
    const Selection& current_;
    const MixedFit& fit_;
    const std::set<Index>& tried_;
    Matrix columns_;
    Adjusted adjusted_;
    BasisFunctions basis_;
    std::vector<Measures> measures_;
    Indices members_;  ///< The current functions among the candidates, which the intercept leads.
};

/// An interaction means nothing without its main effects. A category gets an indicator for each level but its
/// commonest, unless a few levels say all that it does.
BasisFunctions completed(BasisFunctions basis, const Dictionary& dictionary) {
    for (Index term = 0; term < std::ssize(dictionary.scales()); ++term) {
        const auto countOf = [&](BasisFunction::Kind kind) {
            return std::ranges::count_if(basis, [&](const BasisFunction& function) {
                return function.kind == kind && function.reads(term);
            });
        };
        using enum BasisFunction::Kind;
        BasisFunctions levels = dictionary.levelsOf(term);
        if (const std::optional<BasisFunction>& line = dictionary.lineOf(term)) {
            if (countOf(Interaction) > 0 && countOf(Line) == 0) {
                basis.push_back(*line);
            }
        } else if (dictionary.scales()[term] == TermScale::Nominal && !levels.empty() &&
                   (countOf(Interaction) + countOf(Category) > 0 ||
                    2 * countOf(Level) >= std::ssize(levels) || term == dictionary.grades())) {
            levels.erase(std::ranges::min_element(
                levels, std::greater(), [](const BasisFunction& level) { return level.factors[0].centre; }));
            basis = concatenated<BasisFunction>({basisWithout(basis, term, true), levels});
        }
    }
    return basis;
}

}  // namespace

Selection selectBasis(const Matrix& x, const Dictionary& dictionary, const GeneralizedMixedModel& model,
                      int mostRounds, const RunContext& context) {
    Selection selection{gradesOf(dictionary),
                        model.fit(columnsOf(gradesOf(dictionary), x), nullptr, context)};
    std::set<Index> tried;
    std::vector<BasisFunctions> seen{selection.basis};
    Vector unproven;
    int round = 0;
    for (; round < mostRounds; ++round) {
        Round search(x, dictionary, model, selection, tried);
        if (mostRounds > 2) {
            search.offerAllInteractions(context);
        }
        unproven = search.unprovenEffects();
        const BasisFunctions chosen = search.choose(round < 2, context);
        if (std::ranges::any_of(
                seen, [&](const BasisFunctions& old) { return std::ranges::is_permutation(old, chosen); }) &&
            std::ssize(chosen) >= std::ssize(selection.basis)) {
            break;
        }
        seen.push_back(chosen);
        for (const BasisFunction& function : chosen) {
            tried.insert(function.column());
        }
        selection = {chosen, model.fit(columnsOf(chosen, x), &selection.fit, context)};
        context.advance(1.0 / mostRounds);
    }
    context.advance(static_cast<double>(mostRounds - round) / mostRounds);
    if (const BasisFunctions whole = completed(selection.basis, dictionary); whole != selection.basis) {
        selection = {whole, model.fit(columnsOf(whole, x), &selection.fit, context)};
    }
    selection.unprovenEffects = std::move(unproven);
    return selection;
}

}  // namespace covaria::drivers
