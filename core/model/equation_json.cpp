#include "core/model/equation_json.h"

#include <algorithm>

namespace covaria {

QJsonArray equationsJson(const std::vector<SubRegression>& equations) {
    return jsonArray(equations, [](const SubRegression& equation) {
        return QJsonObject{{"response", static_cast<double>(equation.response)},
                           {"predictors", jsonNumbers(equation.predictors)},
                           {"intercept", equation.intercept},
                           {"coefficients", jsonNumbers(equation.coefficients)},
                           {"r2", equation.r2}};
    });
}

std::vector<SubRegression> readEquations(const JsonFields& fields, Index columns) {
    std::vector<SubRegression> equations;
    std::vector<bool> redundant(columns, false);
    for (const JsonFields& stored : fields.objects("subregressions")) {
        const SubRegression equation{stored.index("response", columns), stored.indices("predictors", columns),
                                     stored.number("intercept"), stored.numbers("coefficients"),
                                     stored.number("r2")};
        stored.check(equation.coefficients.size() == std::ssize(equation.predictors), "coefficients");
        stored.check(!redundant[equation.response], "response");
        redundant[equation.response] = true;
        equations.push_back(equation);
    }
    for (const SubRegression& equation : equations) {
        fields.check(std::ranges::none_of(equation.predictors, [&](Index j) { return redundant[j]; }),
                     "predictors");
    }
    return equations;
}

}  // namespace covaria
