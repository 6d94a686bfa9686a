#include "core/stats/correg/neighbourhood.h"

#include "core/base/kernels.h"

#include <algorithm>

namespace covaria::correg {

Neighbourhood::Neighbourhood(const StructureCriterion& criterion, Crossing crossing)
    : crossing_(crossing), allColumns_(firstIndices(criterion.columns())), regression_(criterion),
      scores_(criterion.columns()) {}

double Neighbourhood::score(SearchState& state, Index predictor, Index response) const {
    const StructureCriterion& criterion = state.criterion();
    const Predictors& current = state.predictorsOf(response);
    const bool addable = crossing_ == Crossing::Relax ? std::ssize(current) < criterion.maxPredictors()
                                                      : state.fits(predictor, response);
    if (!criterion.mayExplain(predictor, response) ||
        (!addable && !std::ranges::binary_search(current, predictor))) {
        return infinity;
    }
    state.toggleLink(predictor, response);
    const double bic = state.bic();
    state.rollBack();
    return bic;
}

const Vector& Neighbourhood::scores(SearchState& state, Index response) {
    const StructureCriterion& criterion = state.criterion();
    const Predictors current = state.predictorsOf(response);
    if (std::ssize(current) < criterion.maxPredictors() &&
        (crossing_ == Crossing::Relax || state.usersOf(response).empty())) {
        // Every added link first takes the response out of the sub-regressions that use it.
        state.stopUsing(response);
        scoreAdditions(state, response);
        state.rollBack();
    } else {
        scores_.setConstant(infinity);
    }
    for (const Index predictor : current) {
        scores_[predictor] = score(state, predictor, response);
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
        priors[lost] = counts[lost] > 0 && (lost == 0 || crossing_ == Crossing::Relax)
                           ? criterion.priorPenalty(freed)
                           : infinity;
    }

    const double common = relaxed.columnsBic() - relaxed.columnBic(response) +
                          criterion.baseBic(response, size) + criterion.linkPrice(current, response);
    for (Index i = 0; i < scores_.size(); ++i) {
        const double freeing = criterion.marginalBic(i) - relaxed.columnBic(i);
        const double bic = common + criterion.rows() * scores_[i] + criterion.linkPrice(i, response) +
                           freeing + priors[relaxed.predictorsOf(i).size()];
        scores_[i] = criterion.mayExplain(i, response) ? bic : infinity;
    }
}

}  // namespace covaria::correg
