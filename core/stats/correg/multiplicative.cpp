#include "core/stats/correg/multiplicative.h"

#include "core/base/moments.h"

namespace covaria::correg {
namespace {

/// The usual bound of very strong evidence. Over a narrow range the two forms are all but the same.
constexpr double leastGainOfLogarithms = 10;
constexpr Index fewestRowsPerCoefficient = 5;

/// Of the last column on the given ones, with its BIC up to a constant.
std::pair<SubRegression, double> regressLast(const Matrix& x, const Indices& predictors,
                                             const RunContext& context) {
    Structure structure(x.cols());
    structure.back().assign(predictors.begin(), predictors.end());
    const SubRegression equation = estimateSubRegressions(x, structure, context).front();
    const auto rows = static_cast<double>(x.rows());
    return {equation, rows * std::log(std::max(equation.residuals(x).squaredNorm() / rows, 1e-28)) +
                          static_cast<double>(predictors.size()) * std::log(rows)};
}

}  // namespace

std::optional<MultiplicativeForm> multiplicativeFormOf(const Matrix& x, const SubRegression& linear,
                                                       const RunContext& context) {
    const Indices columns = concatenated<Index>({linear.predictors, {linear.response}});
    const Matrix own =
        x(indicesWhere(x.rows(), [&](Index row) { return !x(row, columns).hasNaN(); }), columns);
    if (linear.exact() || own.rows() < fewestRowsPerCoefficient * own.cols() || own.minCoeff() <= 0 ||
        columnScales(own).deviations.minCoeff() == 0) {
        return std::nullopt;
    }
    const Matrix logarithms = own.array().log();
    const Indices all = firstIndices(own.cols() - 1);
    auto best = regressLast(logarithms, all, context);
    // A straight line needs further columns to bend, which a product can do without.
    for (const Index j : all) {
        if (const Indices fewer = without(best.first.predictors, [j](Index k) { return k == j; });
            !fewer.empty()) {
            best =
                std::ranges::min(best, regressLast(logarithms, fewer, context), {}, &decltype(best)::second);
        }
    }
    MultiplicativeForm form{best.first, regressLast(own, all, context).second - best.second -
                                            2 * logarithms.rightCols(1).sum()};
    form.inLogarithms.response = linear.response;
    form.inLogarithms.predictors = elementsAt(columns, best.first.predictors);
    return form.bicGain > leastGainOfLogarithms ? std::optional(form) : std::nullopt;
}

}  // namespace covaria::correg
