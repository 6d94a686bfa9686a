#include "core/stats/correg/knowledge.h"

#include "core/base/errors.h"

#include <algorithm>

namespace covaria::correg {

LinkRules::LinkRules(const Knowledge& knowledge, const std::vector<bool>& inert)
    : columns_(std::ssize(inert)), imposed_(columns_), open_(columns_ * columns_) {
    std::vector<bool> neverRedundant = inert;
    for (const Index column : knowledge.keptFree) {
        neverRedundant[column] = true;
    }
    for (const auto& [response, predictors] : knowledge.imposed) {
        require(predictors.size() <= predictorLimit, "an imposed sub-regression has too many predictors");
        for (const Index predictor : predictors) {
            require(!knowledge.imposed.contains(predictor), "imposed sub-regressions must not cross");
            neverRedundant[predictor] = true;
            if (!inert[response] && !inert[predictor]) {
                imposed_[response].push_back(predictor);
            }
        }
        std::ranges::sort(imposed_[response]);
    }
    const Indices termOfColumn =
        knowledge.termOfColumn.empty() ? firstIndices(columns_) : knowledge.termOfColumn;

    for (Index response = 0; response < columns_; ++response) {
        if (neverRedundant[response] || isImposed(response)) {
            continue;
        }
        for (Index predictor = 0; predictor < columns_; ++predictor) {
            open_[response * columns_ + predictor] =
                static_cast<unsigned char>(!inert[predictor] && !isImposed(predictor) &&
                                           termOfColumn[predictor] != termOfColumn[response] &&
                                           !knowledge.comesBefore(response, predictor));
        }
    }
    for (const auto& [one, other] : knowledge.forbidden) {
        open_[one * columns_ + other] = 0;
        open_[other * columns_ + one] = 0;
    }
}

bool LinkRules::leavesAChoice() const {
    return std::ranges::find(open_, 1) != open_.end();
}

}  // namespace covaria::correg
