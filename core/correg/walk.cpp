#include "core/correg/walk.h"

#include "core/base/kernels.h"

#include <algorithm>

namespace covaria {

SearchState correlationStart(const StructureCriterion& criterion, Random& random) {
    const Index partners = std::min<Index>(3, criterion.maxPredictors());
    SearchState state(criterion);
    Vector strengths;
    for (const Index response : random.permutation(criterion.columns())) {
        if (!state.usersOf(response).empty()) {
            continue;
        }
        strengths = criterion.correlations().col(response).cwiseAbs();
        strengths[response] = 0;
        for (Index rank = 0; rank < partners; ++rank) {
            Index partner = 0;
            const double strength = strengths.maxCoeff(&partner);
            strengths[partner] = 0;
            if (random.uniform() < strength && state.isFree(partner) &&
                criterion.mayExplain(partner, response)) {
                state.toggleLink(partner, response);
            }
        }
    }
    state.commit();
    return state;
}

Neighbourhood::Neighbourhood(const StructureCriterion& criterion)
    : allColumns_(firstIndices(criterion.columns())), regression_(criterion), scores_(criterion.columns()) {}

const Vector& Neighbourhood::scores(SearchState& state, Index response) {
    const StructureCriterion& criterion = state.criterion();
    const Predictors current = state.predictorsOf(response);
    if (std::ssize(current) < criterion.maxPredictors()) {
        // Every added link first takes the response out of the sub-regressions that use it.
        state.stopUsing(response);
        scoreAdditions(state, response);
        state.rollBack();
    } else {
        scores_.setConstant(infinity);
    }
    for (const Index predictor : current) {
        state.toggleLink(predictor, response);
        scores_[predictor] = state.bic();
        state.rollBack();
    }
    scores_[response] = state.bic();
    return scores_;
}

void Neighbourhood::scoreAdditions(const SearchState& relaxed, Index response) {
    const StructureCriterion& criterion = relaxed.criterion();
    const Predictors& current = relaxed.predictorsOf(response);
    regression_.reset(response, allColumns_);
    for (const Index predictor : current) {
        regression_.add(predictor);
    }
    for (Index i = 0; i < scores_.size(); ++i) {
        scores_[i] =
            std::max(regression_.unexplained() - regression_.gain(i), StructureCriterion::exactShare);
    }
    kernels::logarithms(scores_.data(), scores_.size());

    // A new predictor loses its own sub-regression, so the prior depends only on how large that was.
    const Index size = std::ssize(current) + 1;
    SizeCounts counts = relaxed.sizeCounts();
    --counts[size - 1];
    ++counts[size];
    std::array<double, predictorLimit + 1> priors{};
    for (Index lost = 0; lost <= criterion.maxPredictors(); ++lost) {
        SizeCounts freed = counts;
        --freed[lost];
        ++freed[0];
        priors[lost] = counts[lost] > 0 ? criterion.priorPenalty(freed) : infinity;
    }

    const double common =
        relaxed.columnsBic() - relaxed.columnBic(response) + criterion.baseBic(response, size);
    for (Index i = 0; i < scores_.size(); ++i) {
        const double freeing = criterion.marginalBic(i) - relaxed.columnBic(i);
        const double score =
            common + criterion.rows() * scores_[i] + freeing + priors[relaxed.predictorsOf(i).size()];
        scores_[i] = criterion.mayExplain(i, response) ? score : infinity;
    }
}

Structure walk(SearchState state, Index steps, const RunContext& context) {
    const StructureCriterion& criterion = state.criterion();
    Random random = context.random();
    Neighbourhood neighbourhood(criterion);
    Vector weights;
    // The state stays committed at each step, so the best is caught up from the moves made since.
    SearchState best = state;
    std::vector<std::pair<Index, Index>> movesSinceBest;
    for (Index step = 0; step < steps; ++step) {
        context.throwIfCancelled();
        const Index response = random.below(criterion.columns());
        const Vector& scores = neighbourhood.scores(state, response);
        weights = scores.minCoeff() - scores.array();
        kernels::exponentials(weights.data(), weights.size());
        const Index predictor = random.weighted(spanOf(weights));
        if (predictor == response || scores[predictor] == infinity) {
            continue;
        }
        state.toggleLink(predictor, response);
        state.commit();
        movesSinceBest.emplace_back(predictor, response);
        if (state.bic() < best.bic()) {
            for (const auto& [from, to] : movesSinceBest) {
                best.toggleLink(from, to);
            }
            best.commit();
            movesSinceBest.clear();
        }
    }
    context.advance(1);
    return best.structure();
}

}  // namespace covaria
