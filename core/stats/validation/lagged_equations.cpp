#include "core/stats/validation/lagged_equations.h"

#include <algorithm>

namespace covaria::validation {

std::vector<correg::SubRegression> withLaggedEquations(std::vector<correg::SubRegression> equations,
                                                       const std::vector<DelayedTerm>& delayed,
                                                       Index present) {
    const Index total = present + std::ssize(delayed);
    for (Index k = 0; k < std::ssize(delayed); ++k) {
        const auto original =
            std::ranges::find(equations, delayed[k].source, &correg::SubRegression::response);
        if (original == equations.end()) {
            continue;
        }
        correg::SubRegression echo = *original;
        echo.response = present + k;
        for (Index& predictor : echo.predictors) {
            predictor = present + (std::ranges::find(delayed, DelayedTerm{predictor, delayed[k].lag}) -
                                   delayed.begin());
        }
        if (std::ranges::count(echo.predictors, total) == 0) {
            equations.push_back(std::move(echo));
        }
    }
    return equations;
}

}  // namespace covaria::validation
