#include "core/stats/correg/prospects.h"

#include "core/base/kernels.h"
#include "core/stats/correg/partial_regression.h"

#include <algorithm>

namespace covaria::correg {
namespace {

/// Adds the lowest few of one kind of move.
void offerBest(const Vector& changes, const SearchState& state, Index replaced, Index count,
               std::vector<Prospect>& prospects) {
    std::vector<Prospect> own;
    for (Index j = 0; j < changes.size(); ++j) {
        if (changes[j] < infinity && !state.isFree(j) && !state.criterion().rules().isImposed(j)) {
            own.push_back({changes[j], j, replaced});
        }
    }
    const auto end = own.begin() + std::min(count, std::ssize(own));
    std::ranges::partial_sort(own, end, {},
                              [](const Prospect& one) { return std::pair(one.change, one.freed); });
    prospects.insert(prospects.end(), own.begin(), end);
}

}  // namespace

std::vector<Prospect> findProspects(const SearchState& state, const Indices& free) {
    const StructureCriterion& criterion = state.criterion();
    const Index columns = criterion.columns();
    const Indices all = firstIndices(columns);
    PartialRegression regression(criterion);
    Vector freeing = Vector::Zero(columns);
    Matrix replacing = Matrix::Zero(columns, std::ssize(free));  // Beyond freeing.
    Matrix changes(columns, predictorLimit + 1);
    for (Index user = 0; user < columns; ++user) {
        if (state.isFree(user) || criterion.rules().isImposed(user)) {
            continue;
        }
        regression.reset(user, all);
        std::ranges::for_each(state.predictorsOf(user), [&](Index predictor) { regression.add(predictor); });
        const Index size = std::ssize(regression.predictors());
        regression.sharesAfterOneChange(changes);
        kernels::logarithms(changes.data(), columns * (size + 1));
        const double price = std::log(criterion.rows()) +
                             criterion.choicePenalty(std::ssize(free) + 1, size + 1) -
                             criterion.choicePenalty(std::ssize(free) + 1, size);
        changes.leftCols(size + 1) *= criterion.rows();
        changes.col(size).array() += size < criterion.maxPredictors() ? price : infinity;
        changes.row(user).setZero();
        Vector gains = Vector::Zero(columns);
        for (Index k = 0; k <= size; ++k) {
            gains = gains.cwiseMin(changes.col(k));
        }
        freeing += gains;
        freeing[user] += criterion.marginalBic(user) - state.columnBic(user);
        for (Index k = 0; k < size; ++k) {
            // Where the newcomer alone will not do, a few more predictors make up for the loss.
            const Index lost = std::ranges::lower_bound(free, regression.predictors()[k]) - free.begin();
            replacing.col(lost) += changes.col(k).cwiseMin(2 * price) - gains;
        }
    }
    std::vector<Prospect> prospects;
    offerBest(freeing, state, -1, 4, prospects);
    for (Index k = 0; k < replacing.cols(); ++k) {
        // What the one loses by being free, the other gains by being redundant.
        Vector swapping = Vector::Constant(columns, infinity);
        for (const Index j : state.usersOf(free[k])) {
            swapping[j] = freeing[j] + replacing(j, k) - criterion.marginalBic(j) + state.columnBic(j);
        }
        offerBest(swapping, state, free[k], 2, prospects);
    }
    std::ranges::stable_sort(prospects, {}, &Prospect::change);
    return prospects;
}

}  // namespace covaria::correg
