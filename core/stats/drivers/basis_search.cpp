#include "core/stats/drivers/basis_search.h"

#include "core/base/folds.h"
#include "core/base/parallel.h"
#include "core/base/products.h"
#include "core/stats/drivers/adjusted.h"
#include "core/stats/drivers/calibration.h"
#include "core/stats/drivers/subset_search.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <set>

namespace covaria {
namespace {

constexpr Index mostFunctions = 60;

/// What one whitened feature is like.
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
    /// `tried` holds the columns that the noise has been learned with, now or before.
    Round(const Matrix& x, const Dictionary& dictionary, const GeneralizedMixedModel& model,
          const Selection& current, const std::set<Index>& tried)
        : x_(x), model_(model), current_(current), fit_(current.fit), tried_(tried),
          columns_(columnsOf(current.basis, x)), adjusted_(fit_, columns_, noClusters_) {
        offer(dictionary.standing());
        const Indices leaders = leadingColumns();
        const Vector pulls = fit_.whitener.rowWeights(adjusted_.residuals());
        const Vector weights = fit_.noise.family.weights(model.family().means(fit_.linear));
        std::vector<std::optional<BasisFunction>> steps(leaders.size());
        parallelFor(std::ssize(leaders),
                    [&](Index k) { steps[k] = dictionary.bestStep(leaders[k], pulls, weights); });
        BasisFunctions further = dictionary.interactionsOf(leaders, current.basis);
        for (const BasisFunction& function : current.basis) {
            if (function.kind == BasisFunction::Kind::Hinge) {
                std::ranges::move(dictionary.neighboursOf(function), std::back_inserter(further));
            }
        }
        for (const std::optional<BasisFunction>& step : steps) {
            if (step) {
                further.push_back(*step);
            }
        }
        offer(further);
        for (const BasisFunction& function : current.basis) {
            members_.push_back(std::ranges::find(basis_, function) - basis_.begin() + 1);
            if (members_.back() > std::ssize(basis_)) {
                offer({function});
            }
        }
    }

    /// With `jointly`, the search also starts from what a fit of all columns at once finds.
    BasisFunctions choose(bool jointly, const RunContext& context) const {
        const Index count = std::ssize(basis_) + 1;
        const Vector ones = fit_.whitener(Vector::Ones(x_.rows())).normalized();
        SubsetProblem problem{.withResponse = Vector::Constant(count, ones.dot(fit_.response)),
                              .squares = fit_.response.squaredNorm(),
                              .rows = model_.family().isGaussian() ? static_cast<double>(x_.rows()) : 0,
                              .products = [&](Index k) { return productsOf(k, ones); },
                              .owners = Indices(count, -1),
                              .entryPrices = Vector::Zero(count),
                              .shapePrices = Vector::Zero(count),
                              .most = std::clamp<Index>(x_.rows() / 3, 1, mostFunctions)};
        for (Index k = 1; k < count; ++k) {
            const BasisFunction& function = basis_[k - 1];
            const Measures& measures = measures_[k - 1];
            problem.withResponse[k] = measures.withResponse;
            problem.owners[k] = function.kind == BasisFunction::Kind::Interaction ? -1 : function.column();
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
    void offer(const BasisFunctions& basis) {
        const Index first = std::ssize(basis_);
        basis_.insert(basis_.end(), basis.begin(), basis.end());
        measures_.resize(basis_.size());
        parallelFor(std::ssize(basis), [&](Index k) {
            const Vector whitened = fit_.whitener(basis[k].piece(x_));
            const double length = std::max(whitened.norm(), 1e-100);
            measures_[first + k] = {
                length, whitened.dot(fit_.response) / length, whitened.dot(adjusted_.residuals()) / length,
                std::abs(skewnessOfSum(whitened, fit_)), fit_.whitener.strataOf(whitened).freedom};
        });
    }

    /// Those that get a step, and pairs with each other: the columns that are in, then the nearest misses.
    Indices leadingColumns() const {
        Vector promise = Vector::Zero(x_.cols());
        for (Index k = 0; k < std::ssize(basis_); ++k) {
            double& best = promise[basis_[k].column()];
            best = std::max(best, zOfSkewed(std::abs(measures_[k].withResiduals), measures_[k].skewness));
        }
        const double lead = promise.maxCoeff();
        for (Index k = 0; k < std::ssize(current_.basis); ++k) {
            for (const Ramp& ramp : current_.basis[k].piece.ramps) {
                promise[ramp.column] += lead + std::abs(fit_.coefficients[k + 1]);
            }
        }
        Indices columns = firstIndices(x_.cols());
        std::ranges::stable_sort(columns, std::greater(), [&](Index j) { return promise[j]; });
        columns.resize(x_.cols() <= 20 ? x_.cols() : 14);
        return columns;
    }

    /// Each feature's t in a fit of them all. That only gives a start, so a large table lends some of its
    /// rows.
    Vector jointStatistics(const BasisFunctions& basis) const {
        const Index count = std::ssize(basis) + 1;
        const Indices rows = spreadRows(fit_.whitener.size(), std::max(10 * count, 4'000'000 / count));
        Matrix whitened(std::ssize(rows), count);
        parallelFor(count, [&](Index k) {
            const Vector column = fit_.whitener(k == 0 ? Vector::Ones(x_.rows()) : basis[k - 1].piece(x_));
            whitened.col(k) = column(rows);
        });
        Matrix gram = gramOf(whitened, RunContext());
        gram.diagonal() = gram.diagonal().array() * (1 + 1e-11) + 1e-100;
        const Matrix inverse = gram.llt().solve(Matrix::Identity(count, count));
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
        Indices clear = supportOf((statistics.array() > 3.5).cast<double>());
        std::ranges::stable_sort(clear, std::greater(), [&](Index k) { return statistics[k]; });
        std::ranges::transform(clear, clear.begin(), [&](Index k) { return lines[k]; });
        return clear;
    }

    Vector productsOf(Index candidate, const Vector& ones) const {
        const Vector whitened =
            candidate == 0 ? ones : fit_.whitener(basis_[candidate - 1].piece(x_)).normalized();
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

    /// A further shape of a column that is already in names no new driver, so it needs less proof.
    double shapeLevelOf(const BasisFunction& function) const {
        return std::max(function.level, std::min(function.level * static_cast<double>(x_.cols()) / 3, 0.001));
    }

    double priceOf(const BasisFunction& function, const Measures& measures, double level) const {
        const double zScore = skewedOfZ(criticalZ(level), measures.skewness);
        const double t = studentOfZ(zScore, measures.freedom);
        if (tried_.contains(function.column())) {
            return t * t;
        }
        // Until the noise is learned with it, a lot's own effect passes for scatter between lots, and
        // bounds its t.
        return std::max(t * t / (1 + t * t / measures.freedom), 0.55 * zScore * zScore);
    }

    const Matrix& x_;
    const GeneralizedMixedModel& model_;
    const Selection& current_;
    const MixedFit& fit_;
    const std::set<Index>& tried_;
    std::vector<Indices> noClusters_;
    Matrix columns_;
    Adjusted adjusted_;
    BasisFunctions basis_;
    std::vector<Measures> measures_;
    Indices members_;  ///< The current features among the candidates, which the intercept leads.
};

}  // namespace

Selection selectBasis(const Matrix& x, const Dictionary& dictionary, const GeneralizedMixedModel& model,
                      int mostRounds, const RunContext& context) {
    Selection selection{{}, model.fit(columnsOf({}, x), nullptr, context)};
    std::set<Index> tried;
    std::vector<BasisFunctions> seen{{}};
    int round = 0;
    for (; round < mostRounds; ++round) {
        const BasisFunctions chosen =
            Round(x, dictionary, model, selection, tried).choose(round < 2, context);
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
    const BasisFunctions whole = withMainEffects(selection.basis, dictionary);
    return whole.size() > selection.basis.size()
               ? Selection{whole, model.fit(columnsOf(whole, x), &selection.fit, context)}
               : selection;
}

BasisFunctions withMainEffects(BasisFunctions basis, const Dictionary& dictionary) {
    for (const BasisFunction& pair : BasisFunctions(basis)) {
        for (const Ramp& ramp : pair.piece.ramps) {
            const auto isItsLine = [&](const BasisFunction& function) {
                return function.kind == BasisFunction::Kind::Line && function.column() == ramp.column;
            };
            if (const std::optional<BasisFunction>& line = dictionary.lineOf(ramp.column);
                line && pair.kind == BasisFunction::Kind::Interaction &&
                std::ranges::none_of(basis, isItsLine)) {
                basis.push_back(*line);
            }
        }
    }
    return basis;
}

}  // namespace covaria
