#include "core/model/equation_json.h"

#include <algorithm>

namespace covaria::model {

QJsonArray equationsJson(const std::vector<correg::SubRegression>& equations) {
    return jsonArray(equations, [](const correg::SubRegression& equation) {
        return QJsonObject{{"response", static_cast<double>(equation.response)},
                           {"predictors", jsonNumbers(equation.predictors)},
                           {"intercept", equation.intercept},
                           {"coefficients", jsonNumbers(equation.coefficients)},
                           {"r2", equation.r2}};
    });
}

std::vector<correg::SubRegression> readEquations(const JsonFields& fields, Index columns) {
    std::vector<correg::SubRegression> equations;
    std::vector<bool> redundant(columns, false);
    for (const JsonFields& stored : fields.objects("subregressions")) {
        const correg::SubRegression equation{
            stored.index("response", columns), stored.indices("predictors", columns),
            stored.number("intercept"), stored.numbers("coefficients"), stored.number("r2")};
        stored.check(equation.coefficients.size() == std::ssize(equation.predictors), "coefficients");
        stored.check(!redundant[equation.response], "response");
        redundant[equation.response] = true;
        equations.push_back(equation);
    }
    for (const correg::SubRegression& equation : equations) {
        fields.check(std::ranges::none_of(equation.predictors, [&](Index j) { return redundant[j]; }),
                     "predictors");
    }
    return equations;
}

}  // namespace covaria::model
