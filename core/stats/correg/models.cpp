#include "core/stats/correg/models.h"

namespace covaria::correg {

namespace {

/// How far the expected response moves with the linear predictor. Through it, effects on a probability's
/// residuals become effects on the link's scale.
double meanSlope(Fit fit, const Matrix& x) {
    if (fit.family.isGaussian()) {
        return 1;
    }
    constexpr double step = 1e-4;
    const double before = fit.predict(x).mean();
    fit.intercept += step;
    return std::max((fit.predict(x).mean() - before) / step, 0.01);
}

}  // namespace

Indices freeColumns(Index columns, const std::vector<SubRegression>& subRegressions) {
    std::vector<bool> redundant(columns, false);
    for (const SubRegression& subRegression : subRegressions) {
        redundant[subRegression.response] = true;
    }
    return indicesWhere(columns, [&](Index j) { return !redundant[j]; });
}

Fit fitMarginal(const Estimator& estimator, const Matrix& x, const Vector& y,
                const std::vector<SubRegression>& subRegressions, const RunContext& context,
                const Origin& origin) {
    return fitColumns(estimator, x, freeColumns(x.cols(), subRegressions), y, Scaling::AsGiven, context,
                      origin);
}

Fit fitPlugIn(const Estimator& estimator, const Matrix& x, const Vector& y,
              const std::vector<SubRegression>& subRegressions, const Fit& marginal,
              const RunContext& context, const Origin& origin) {
    // Dividing by a residual that is nearly zero would make the estimate explode (equation 8.7).
    std::vector<SubRegression> usable = subRegressions;
    std::erase_if(usable, [](const SubRegression& subRegression) { return subRegression.r2 > 1 - 1e-6; });
    if (usable.empty()) {
        context.advance(1);
        return marginal;
    }
    Matrix ownParts(x.rows(), std::ssize(usable));
    const Matrix* recorded = origin.recorded;
    Origin ofResiduals{.recorded = recorded, .ownParts = true, .rows = origin.rows, .fold = origin.fold};
    for (Index k = 0; k < ownParts.cols(); ++k) {
        ofResiduals.columns.push_back(usable[k].response);
        ownParts.col(k) = usable[k].residuals(x);
    }
    // Dropping the intercept, and centring these columns and any nonlinear component, gives the regression
    // through the origin.
    const Vector fitted =
        marginal.family.isGaussian() ? marginal.linearPredictor(x, recorded) : marginal.predict(x, recorded);
    const Fit second = estimator(ownParts, y - fitted, context, ofResiduals);
    const Vector effects = second.coefficients / meanSlope(marginal, x);

    Fit fit = marginal;
    for (const auto& component : second.nonlinear) {
        auto wrapped = std::make_shared<ResidualComponent>();
        wrapped->inner = component;
        const Indices read = component->columnsRead();
        std::ranges::copy_if(
            usable, std::back_inserter(wrapped->subRegressions),
            [&](const SubRegression& equation) { return std::ranges::count(read, equation.response) > 0; });
        fit.intercept -= wrapped->evaluate(x, recorded ? *recorded : x).mean();
        fit.nonlinear.push_back(std::move(wrapped));
    }
    for (Index k = 0; k < effects.size(); ++k) {
        fit.coefficients[usable[k].response] = effects[k];
        fit.coefficients(usable[k].predictors) -= effects[k] * usable[k].coefficients;
        fit.intercept -= effects[k] * (usable[k].intercept + ownParts.col(k).mean());
    }
    return fit;
}

Vector ResidualComponent::evaluate(const Matrix& filled, const Matrix& recorded) const {
    Matrix own = filled;
    for (const SubRegression& equation : subRegressions) {
        own.col(equation.response) = equation.residuals(filled);
    }
    return inner->evaluate(own, recorded);
}

Indices ResidualComponent::columnsRead() const {
    Indices columns = inner->columnsRead();
    for (const SubRegression& equation : subRegressions) {
        columns.insert(columns.end(), equation.predictors.begin(), equation.predictors.end());
    }
    return columns;
}

}  // namespace covaria::correg
