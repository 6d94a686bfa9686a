#include "core/stats/experiments/trial_model.h"

#include "core/base/statistics.h"

#include <Eigen/Cholesky>
#include <Eigen/Eigenvalues>

#include <cmath>
#include <functional>
#include <set>

namespace covaria::experiments {

namespace {

/// The chance that some run of a sound trial is named as outlying. The model was chosen on the same runs,
/// which flatters the others.
constexpr double outlierLevel = 0.01;

/// A run with this leverage is fitted exactly, and tells nothing of the error.
constexpr double fullLeverage = 1 - 1e-8;

}  // namespace

Vector TrialModel::predict(const Matrix& settings) const {
    return (modelMatrix(contrasts, settings) * coefficients).array() + intercept;
}

std::vector<double> TrialModel::leaveOneOutErrors() const {
    return toStdVector((leverages.array() < fullLeverage)
                           .select((residuals.array() / (1 - leverages.array())).square(), missingValue));
}

TrialModel fitTrialModel(const Layout& layout, const Vector& y, const std::vector<Effect>& effects,
                         const std::vector<Effect>& unassigned, const std::vector<ErrorEstimate>& errors) {
    const Index runs = layout.runs();
    Matrix x = blockColumns(layout.blocks, runs);
    const Index first = x.cols();
    ColumnSpace space(runs);
    space.add(x);
    const auto addIndependent = [&](const std::vector<Effect>& some) {
        const std::vector<Contrast> all = contrastsOf(some, layout.levels);
        std::vector<Contrast> kept = elementsAt(all, space.add(modelMatrix(all, layout.settings)));
        x = sideBySide(x, modelMatrix(kept, layout.settings));
        return kept;
    };
    TrialModel model{effects, addIndependent(effects)};
    const Index count = std::ssize(model.contrasts);
    const Index others = std::ssize(addIndependent(unassigned));
    x.rightCols(others).rowwise() -= x.rightCols(others).colwise().mean().eval();

    const Matrix gram = x.transpose() * x;
    const Matrix solver = gram.llt().solve(Matrix(x.transpose()));
    const Vector all = solver * y;
    model.intercept = all[0];
    model.coefficients = all.segment(first, count);
    model.residuals = y - x * all;
    model.leverages = space.basis().rowwise().squaredNorm();
    model.freedom = runs - x.cols();
    model.covariance = Matrix::Zero(count, count);
    if (errors.empty() || errors.front().method == ErrorEstimate::Method::None) {
        return model;
    }

    // Each variance is widened by its own quantile.
    const auto widened = [](const ErrorEstimate& error) {
        return std::pow(error.deviation * error.critical / normalQuantile(0.975), 2);
    };
    const Matrix ofEffects = solver.middleRows(first, count);
    double variance = widened(errors.front());
    model.covariance = variance * ofEffects * ofEffects.transpose();
    if (errors.size() > 1 && errors.back().method != ErrorEstimate::Method::None) {
        const Matrix ofPlots = ofEffects * groupIndicators(layout.wholePlots);
        const double between =
            std::max(0.0, widened(errors.back()) -
                              variance * static_cast<double>(ofPlots.cols()) / static_cast<double>(runs));
        model.covariance += between * ofPlots * ofPlots.transpose();
        variance += between;
    }
    const double unexplained = (x.rightCols(others) * all.tail(others)).cwiseAbs().maxCoeff();
    model.margin =
        normalQuantile(0.975) *
            std::sqrt(variance * (1 + static_cast<double>(count + 1) / static_cast<double>(runs))) +
        unexplained;
    return model;
}

TrialModel reducedModel(const Trial& trial, const Vector& y, const TestedEffects& tested) {
    std::set<Index> factors(trial.mixture.components.begin(), trial.mixture.components.end());
    std::vector<Effect> products;
    std::vector<Effect> unassigned;
    for (const EffectTest& test : tested.tests) {
        if (test.isCredited()) {
            factors.insert(test.effect.begin(), test.effect.end());
        }
        if (test.isActive() && (test.effect.size() > 1 || !test.isCredited())) {
            (test.isCredited() ? products : unassigned).push_back(test.effect);
        }
    }
    if (!trial.mixture.components.empty()) {
        factors.erase(trial.mixture.components.back());
    }
    return fitTrialModel(trial.layout, y,
                         concatenated<Effect>({mapped(factors, [](Index f) { return Effect{f}; }), products}),
                         unassigned, tested.errors);
}

LackOfFit lackOfFit(const Layout& layout, const Vector& y, const TrialModel& model) {
    const Matrix alike = groupIndicators(
        groupsOfRows(sideBySide(layout.settings, blockColumns(layout.blocks, layout.runs()))));
    const Vector means = (alike.transpose() * y).cwiseQuotient(alike.colwise().sum().transpose());
    const double pure = (y - alike * means).squaredNorm();
    LackOfFit test{.pureErrorFreedom = layout.runs() - alike.cols()};
    test.freedom = model.freedom - test.pureErrorFreedom;
    if (test.freedom > 0 && test.pureErrorFreedom > 0 && pure > 1e-20 * y.squaredNorm() &&
        layout.wholePlots.empty()) {
        const auto ofMisfit = static_cast<double>(test.freedom);
        const auto pureFreedom = static_cast<double>(test.pureErrorFreedom);
        test.statistic = (model.residuals.squaredNorm() - pure) / ofMisfit / (pure / pureFreedom);
        test.pValue = fisherPValue(test.statistic, ofMisfit, pureFreedom);
    }
    return test;
}

std::optional<StationaryPoint> stationaryPoint(const Layout& layout, const TrialModel& model) {
    StationaryPoint point{.factors = mapped(without(model.effects, std::not_fn(isSquare)),
                                            [](const Effect& effect) { return effect[0]; }),
                          .settings = Vector::Zero(layout.settings.cols())};
    const Index count = std::ssize(point.factors);
    if (count == 0) {
        return std::nullopt;
    }
    // Differences are exact for a quadratic.
    const auto heightAt = [&](const Vector& step) {
        Vector settings = point.settings;
        settings(point.factors) = step;
        return model.predict(settings.transpose())[0];
    };
    const auto unit = [&](Index k) -> Vector { return Vector::Unit(count, k); };
    const Vector gradient =
        Vector::NullaryExpr(count, [&](Index k) { return (heightAt(unit(k)) - heightAt(-unit(k))) / 2; });
    const Matrix hessian = Matrix::NullaryExpr(count, count, [&](Index k, Index l) {
        return heightAt(unit(k) + unit(l)) - heightAt(unit(k)) - heightAt(unit(l)) +
               heightAt(Vector::Zero(count));
    });
    const Eigen::SelfAdjointEigenSolver<Matrix> canonical(hessian);
    const Vector& curvatures = canonical.eigenvalues();
    point.settings(point.factors) =
        -canonical.eigenvectors() *
        (canonical.eigenvectors().transpose() * gradient).cwiseQuotient(curvatures);
    if (curvatures.minCoeff() * curvatures.maxCoeff() > 0) {
        point.kind = curvatures[0] > 0 ? StationaryPoint::Kind::Minimum : StationaryPoint::Kind::Maximum;
    }
    point.inside = (point.settings.array().abs() <= 1).all();
    return point;
}

std::optional<Index> outlyingRun(const TrialModel& model) {
    const Vector explained = (model.leverages.array() < fullLeverage)
                                 .select(model.residuals.array().square() / (1 - model.leverages.array()), 0);
    Index run = 0;
    const double own = explained.maxCoeff(&run);
    const auto freedom = static_cast<double>(model.freedom - 1);
    if (model.freedom <= leastErrorFreedom || own <= 1e-20 * std::pow(model.intercept, 2)) {
        return std::nullopt;
    }
    const double others = std::max(model.residuals.squaredNorm() - own, 1e-12 * own) / freedom;
    return fisherPValue(own / others, 1, freedom) * static_cast<double>(explained.size()) < outlierLevel
               ? std::optional(run)
               : std::nullopt;
}

}  // namespace covaria::experiments
