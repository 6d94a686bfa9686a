#include "core/stats/correg/descent.h"

#include "core/stats/correg/factored_regression.h"
#include "core/stats/correg/partial_regression.h"
#include "core/stats/correg/prospects.h"
#include "core/stats/correg/swept_regression.h"

#include <algorithm>

namespace covaria::correg {
namespace {

constexpr Index mostUsersUncrowded = 30;

class Descent {
public:
    Descent(const StructureCriterion& criterion, const Structure& start, const RunContext& context)
        : criterion_(criterion), context_(context), state_(criterion, start), regression_(criterion),
          random_(context.part(0, 0).random()), bic_(state_.bic()) {
        listFreeColumns();
    }

    /// Visits the columns in turn, until a whole round has brought nothing.
    Structure run() {
        const Indices order = context_.random().permutation(criterion_.columns());
        for (Index visit = 0, idle = 0; idle < std::ssize(order) && !context_.mustFinishEarly(); ++visit) {
            if (idle == 0 && isCrowded()) {
                while (!context_.mustFinishEarly() && (improveCrowd(order) || sampleSwaps(order))) {
                }
                break;
            }
            idle = improve(order[visit % std::ssize(order)]) ? 0 : idle + 1;
        }
        return state_.structure();
    }

    /// As the descent's own swap, but the new sub-regression is exactly the old one turned round.
    double reversalCost(Index response, Index predictor) {
        const Predictors turned =
            withPredictor(withoutPredictor(state_.predictorsOf(response), predictor), response);
        release(response);
        std::erase(free_, predictor);
        state_.assign(predictor, turned);
        mendAfterSwap(response, predictor);
        const double cost = state_.bic() - bic_;
        state_.rollBack();
        listFreeColumns();
        return cost;
    }

    /// Swaps the two columns' roles unless the score rises by more than two standard errors of that rise
    /// (Vuong 1989), and 10.
    bool swapIfUndecided(Index freed, Index replaced) {
        const double apart = 1 - std::pow(criterion_.correlations()(replaced, freed), 2);
        const double allowance = 10 + 4 * std::sqrt(criterion_.rows() * std::max(apart, 0.0));
        return criterion_.mayExplain(freed, replaced) &&
               attempt([&] { swapRoles(freed, replaced); }, allowance);
    }

    const Structure& structure() const { return state_.structure(); }

private:
    /// Whether moving a free column means reselecting so many sub-regressions that not every move can be
    /// tried.
    bool isCrowded() const {
        return std::ranges::any_of(
            free_, [&](Index j) { return std::ssize(state_.usersOf(j)) > mostUsersUncrowded; });
    }

    /// One round of the cheap moves, and of the dear ones that promise most.
    bool improveCrowd(const Indices& order) {
        const double before = bic_;
        for (const Index column : order) {
            if (criterion_.rules().isImposed(column) || criterion_.isInert(column)) {
                continue;
            }
            if (state_.isFree(column)) {
                attempt([&] { makeRedundant(column); });
            } else {
                attempt([&] { reselect(column, state_.predictorsOf(column)); });
                attempt([&] { reselect(column, {}); });
            }
        }
        for (const Prospect& prospect : findProspects(state_, free_)) {
            const Predictors& current = state_.predictorsOf(prospect.freed);
            if (prospect.replaced < 0 ? !current.empty()
                                      : std::ranges::binary_search(current, prospect.replaced)) {
                attempt([&] {
                    prospect.replaced < 0 ? makeFree(prospect.freed)
                                          : swapRoles(prospect.freed, prospect.replaced);
                });
            }
        }
        return bic_ < before - 1;
    }

    /// Tries every swap, but gives one up as soon as a few of the users show that it loses.
    bool sampleSwaps(const Indices& order) {
        const double before = bic_;
        for (const Index column : order) {
            for (const Index predictor : Predictors(state_.predictorsOf(column))) {
                if (!criterion_.rules().isImposed(column) &&
                    std::ranges::binary_search(state_.predictorsOf(column), predictor)) {
                    attempt([&] { swapRoles(column, predictor, true); });
                }
            }
        }
        return bic_ < before - 1;
    }

    bool improve(Index column) {
        if (criterion_.rules().isImposed(column) || criterion_.isInert(column)) {
            return false;
        }
        if (state_.isFree(column)) {
            return attempt([&] { makeRedundant(column); });
        }
        const bool reselected = attempt([&] { reselect(column, state_.predictorsOf(column)); });
        if (attempt([&] { makeFree(column); })) {
            return true;
        }
        const Predictors predictors = state_.predictorsOf(column);
        const auto swaps = [&](Index predictor) { return attempt([&] { swapRoles(column, predictor); }); };
        return std::ranges::any_of(predictors, swaps) || reselected;
    }

    /// Keeps a move only if it is complete and lowers the score, or raises it by less than the allowance.
    template <typename Move>
    bool attempt(const Move& move, double allowance = 0) {
        context_.throwIfCancelled();
        abandoned_ = false;
        move();
        const bool better = !abandoned_ && improved(allowance);
        if (better) {
            state_.commit();
            bic_ = state_.bic();
        } else {
            state_.rollBack();
        }
        listFreeColumns();
        return better;
    }

    bool improved(double allowance = 0) const { return state_.bic() < bic_ + allowance - 1e-6; }

    void makeRedundant(Index column) {
        if (criterion_.columns() - state_.sizeCounts()[0] >= criterion_.maxRedundant()) {
            releaseWeakest();
        }
        std::erase(free_, column);
        reselect(column, {});
        if (state_.isFree(column)) {
            abandoned_ = true;
            return;
        }
        // Its users can only lose by giving it up, so stop as soon as the gain is spent.
        for (const Index user : Indices(state_.usersOf(column))) {
            if (!improved()) {
                abandoned_ = true;
                return;
            }
            substitute(user, column);
        }
    }

    /// Makes room under the limit on redundant columns.
    void releaseWeakest() {
        Index weakest = -1;
        double smallestGain = infinity;
        for (Index j = 0; j < criterion_.columns(); ++j) {
            const double gain = criterion_.marginalBic(j) - state_.columnBic(j);
            if (!state_.isFree(j) && !criterion_.rules().isImposed(j) && gain < smallestGain) {
                weakest = j;
                smallestGain = gain;
            }
        }
        if (weakest >= 0) {
            release(weakest);
        }
    }

    void makeFree(Index column) {
        release(column);
        offer(column);
    }

    void swapRoles(Index response, Index predictor, bool samples = false) {
        const Predictors others = withoutPredictor(state_.predictorsOf(response), predictor);
        release(response);
        std::erase(free_, predictor);
        reselect(predictor, withPredictor(others, response));
        if (state_.isFree(predictor) || (samples && losesInASample(predictor))) {
            abandoned_ = true;
            return;
        }
        mendAfterSwap(response, predictor);
    }

    /// Substitutes for a column that is now redundant in random users, until it is plain that most will lose.
    bool losesInASample(Index lost) {
        double sum = 0;
        double squares = 0;
        for (double count = 1; !state_.usersOf(lost).empty(); ++count) {
            const Indices& users = state_.usersOf(lost);
            const Index user = users[random_.below(std::ssize(users))];
            const double before = state_.columnBic(user);
            substitute(user, lost);
            const double loss = state_.columnBic(user) - before;
            sum += loss;
            squares += loss * loss;
            if (count >= 4 && sum > 1.5 * std::sqrt(squares)) {
                return true;
            }
        }
        return false;
    }

    void mendAfterSwap(Index response, Index predictor) {
        for (const Index user : Indices(state_.usersOf(predictor))) {
            substitute(user, predictor);
        }
        offer(response);
    }

    void release(Index column) {
        state_.assign(column, {});
        free_.insert(std::ranges::lower_bound(free_, column), column);
    }

    /// Reselects `user` with the predictors of `lost`, now redundant, standing in for it.
    void substitute(Index user, Index lost) {
        Predictors seeds = withoutPredictor(state_.predictorsOf(user), lost);
        for (const Index standIn : state_.predictorsOf(lost)) {
            if (seeds.size() < predictorLimit && !std::ranges::binary_search(seeds, standIn)) {
                seeds = withPredictor(seeds, standIn);
            }
        }
        reselect(user, seeds);
    }

    /// Reselects the sub-regressions that the newly free column would improve.
    void offer(Index column) {
        for (Index user = 0; user < criterion_.columns(); ++user) {
            const Predictors& current = state_.predictorsOf(user);
            if (current.empty() || current.size() == predictorLimit || !criterion_.mayExplain(column, user) ||
                std::ranges::binary_search(current, column)) {
                continue;
            }
            const Predictors widened = withPredictor(current, column);
            const double left = factored_[user].unexplainedWith(column, current, user, criterion_);
            if (criterion_.subRegressionBic(user, std::ssize(widened), left) +
                    criterion_.linkPrice(widened, user) <
                state_.columnBic(user)) {
                reselect(user, widened);
            }
        }
    }

    /// Forward-backward selection among the free columns, starting from `seeds`.
    void reselect(Index response, const Predictors& seeds) {
        // A removal starts the regression among all free columns again, so the seeds are thinned before.
        Predictors kept = seeds.size() > 3 ? thinned(response, seeds) : seeds;
        if (seeds.size() > 3 && std::ssize(kept) == criterion_.maxPredictors()) {
            std::ranges::sort(kept);
            state_.assign(response, kept);  // None is worth removing, and there is no room for another.
            return;
        }
        restart(response, kept);
        for (int round = 0; round < 4 * predictorLimit; ++round) {
            const Index size = std::ssize(regression_.predictors());
            const double unexplained = regression_.unexplained();
            const double present = size > 0 ? cost(response, size, unexplained) : infinity;
            if (size > 1) {
                if (const PartialRegression::Option removal = regression_.cheapestRemoval();
                    isWorthRemoving(removal, response, size, unexplained, present)) {
                    restart(response, withoutPredictor(regression_.predictors(), removal.column));
                    continue;
                }
            }
            if (size >= criterion_.maxPredictors()) {
                break;
            }
            const PartialRegression::Option addition = regression_.bestAddition();
            if (addition.column < 0 || cost(response, size + 1, unexplained - addition.share) +
                                               criterion_.linkPrice(addition.column, response) >=
                                           present) {
                break;
            }
            regression_.add(addition.position);
        }
        Predictors chosen = regression_.predictors();
        std::ranges::sort(chosen);
        state_.assign(response, chosen);
    }

    double cost(Index response, Index size, double unexplained) const {
        return criterion_.subRegressionBic(response, size, unexplained) +
               criterion_.choicePenalty(std::ssize(free_), size);
    }

    bool isWorthRemoving(const PartialRegression::Option& removal, Index response, Index size,
                         double unexplained, double present) const {
        return removal.column >= 0 &&
               (size > criterion_.maxPredictors() || cost(response, size - 1, unexplained + removal.share) -
                                                             criterion_.linkPrice(removal.column, response) <
                                                         present);
    }

    Predictors thinned(Index response, const Predictors& seeds) const {
        Predictors allowed;
        std::ranges::copy_if(seeds, std::back_inserter(allowed), [&](Index seed) {
            return std::ranges::binary_search(free_, seed) && criterion_.mayExplain(seed, response);
        });
        SweptRegression regression(criterion_, response, allowed);
        while (regression.size() > 1) {
            const PartialRegression::Option removal = regression.cheapestRemoval();
            const double unexplained = regression.unexplained();
            const bool isTooLarge = regression.size() > criterion_.maxPredictors();
            if (!isWorthRemoving(removal, response, regression.size(), unexplained,
                                 isTooLarge ? infinity : cost(response, regression.size(), unexplained))) {
                break;
            }
            regression.remove(removal.position);
        }
        return regression.predictors();
    }

    void restart(Index response, const Predictors& seeds) {
        regression_.reset(response, free_);
        for (const Index seed : seeds) {
            const auto found = std::ranges::lower_bound(free_, seed);
            if (found != free_.end() && *found == seed && criterion_.mayExplain(seed, response)) {
                regression_.add(found - free_.begin());
            }
        }
    }

    void listFreeColumns() {
        free_.clear();
        for (Index j = 0; j < criterion_.columns(); ++j) {
            if (state_.isFree(j) && !criterion_.isInert(j)) {
                free_.push_back(j);
            }
        }
    }

    const StructureCriterion& criterion_;
    const RunContext& context_;
    SearchState state_;
    PartialRegression regression_;
    std::vector<FactoredRegression> factored_ = std::vector<FactoredRegression>(criterion_.columns());
    Random random_;
    Indices free_;  ///< The columns that may predict, sorted.
    double bic_;    ///< As last committed.
    bool abandoned_ = false;
};

}  // namespace

Structure descend(const StructureCriterion& criterion, const Structure& start, const RunContext& context) {
    Structure best = Descent(criterion, start, context).run();
    context.advance(1);
    return best;
}

Structure clean(const StructureCriterion& criterion, const Structure& start) {
    SearchState state(criterion, start);
    const auto removes = [&](Index predictor, Index response) {
        const double before = state.bic();
        state.toggleLink(predictor, response);
        const bool better = state.bic() < before - 1e-6;
        better ? state.commit() : state.rollBack();
        return better;
    };
    for (bool changed = true; changed;) {
        changed = false;
        for (Index response = 0; response < criterion.columns(); ++response) {
            for (const Index predictor : Predictors(state.predictorsOf(response))) {
                changed =
                    (criterion.mayExplain(predictor, response) && removes(predictor, response)) || changed;
            }
        }
    }
    return state.structure();
}

Structure swapForEffects(const StructureCriterion& criterion, const Structure& start,
                         const std::vector<double>& effects, const RunContext& context) {
    Descent descent(criterion, start, context);
    const auto effectOf = [&](Index column) { return effects[column]; };
    const Indices order = descendingOrder(criterion.columns(), effectOf);
    for (const Index column : order) {
        Indices alternatives(descent.structure()[column].begin(), descent.structure()[column].end());
        std::ranges::stable_sort(alternatives, {}, effectOf);
        for (const Index alternative : alternatives) {
            if (effects[alternative] >= effects[column] || descent.swapIfUndecided(column, alternative)) {
                break;
            }
        }
    }
    return descent.structure();
}

LinkFigures reversalCosts(const StructureCriterion& criterion, const Structure& structure,
                          const RunContext& context) {
    Descent descent(criterion, structure, context);
    LinkFigures costs;
    for (Index response = 0; response < criterion.columns(); ++response) {
        context.throwIfCancelled();
        for (const Index predictor : structure[response]) {
            const auto mayTurn = [&](Index other) {
                return criterion.mayExplain(other == predictor ? response : other, predictor);
            };
            if (std::ranges::all_of(structure[response], mayTurn)) {
                costs[{predictor, response}] = descent.reversalCost(response, predictor);
            }
        }
    }
    return costs;
}

}  // namespace covaria::correg
