#include "core/validation/cross_validation.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <optional>

namespace covaria {
namespace {

Indices trainingRows(Index rows, const Indices& heldOut, double share, Random random) {
    Indices training;
    std::ranges::set_difference(firstIndices(rows), heldOut, std::back_inserter(training));
    if (share < 1) {
        // The same shuffle at every share nests the samples, which smooths a learning curve.
        random.shuffle(training);
        const Index kept = std::lround(share * static_cast<double>(training.size()));
        training.resize(std::min(std::ssize(training), std::max<Index>(kept, 3)));
        std::ranges::sort(training);
    }
    return training;
}

/// One fit per model. The plug-in model builds on the marginal fit, which is made once.
std::vector<LinearFit> fitModels(const Estimator& estimator, const std::vector<ModelKind>& models,
                                 const Matrix& x, const Vector& y,
                                 const std::vector<SubRegression>& subRegressions,
                                 const RunContext& context) {
    const double share = 1 / static_cast<double>(models.size());
    const bool marginalAsked = std::ranges::count(models, ModelKind::Marginal) > 0;
    std::optional<LinearFit> marginal;
    std::vector<LinearFit> fits;
    for (const ModelKind model : models) {
        if (model == ModelKind::Complete) {
            fits.push_back(estimator(x, y, context.part(0, share)));
            continue;
        }
        if (!marginal) {
            marginal =
                fitMarginal(estimator, x, y, subRegressions, context.part(0, marginalAsked ? share : 0));
        }
        fits.push_back(model == ModelKind::Marginal
                           ? *marginal
                           : fitPlugIn(estimator, x, y, subRegressions, *marginal, context.part(1, share)));
    }
    return fits;
}

void validateFold(const Matrix& x, const Vector& y, const ValidationPlan& plan, Index fold,
                  const Indices& training, ValidationResult& result, const RunContext& context) {
    const Indices& heldOut = plan.folds[fold];
    const bool needsStructure =
        std::ranges::any_of(plan.models, [](ModelKind m) { return m != ModelKind::Complete; });
    const double learningShare = needsStructure || plan.gaps.method != GapMethod::Mean ? 0.6 : 0;
    const LearnedColumns learned = learnColumns(
        stacked(x(training, Eigen::all), plan.unlabelled), plan.gaps, plan.knowledge,
        needsStructure ? std::optional(plan.search) : std::nullopt, context.part(0, learningShare));
    const Matrix trainingX = learned.gaps.fill(x(training, Eigen::all), context);
    const Vector trainingY = y(training);
    const Matrix heldX = learned.gaps.fill(x(heldOut, Eigen::all), context);
    const Vector heldY = y(heldOut);

    const auto record = [&](const LinearFit& fit, Validated& validated) {
        const Vector predictions = fit.predict(heldX);
        validated.predictions(heldOut) = predictions;
        validated.foldErrors[fold] = (predictions - heldY).array().square().mean();
        validated.complexities[fold] = static_cast<double>(fit.complexity());
    };
    record({trainingY.mean(), Vector::Zero(x.cols())}, result.baseline);

    const double share = (1 - learningShare) / static_cast<double>(plan.estimators.size());
    for (Index e = 0; e < std::ssize(plan.estimators); ++e) {
        const std::vector<LinearFit> fits =
            fitModels(plan.estimators[e], plan.models, trainingX, trainingY, learned.structure.subRegressions,
                      context.part(1, share));
        for (Index m = 0; m < std::ssize(fits); ++m) {
            record(fits[m], result.fits[e][m]);
        }
    }
}

}  // namespace

double Validated::standardError() const {
    return summarize(spanOf(foldErrors)).deviation / std::sqrt(static_cast<double>(foldErrors.size()));
}

ValidationResult crossValidate(const Matrix& x, const Vector& y, const ValidationPlan& plan,
                               const RunContext& context) {
    const Index folds = std::ssize(plan.folds);
    require(folds >= 2 && !plan.estimators.empty() && !plan.models.empty(),
            "cross-validation needs two folds");
    const Validated blank{Vector::Zero(y.size()), Vector::Zero(folds), Vector::Zero(folds)};
    ValidationResult result{{plan.estimators.size(), std::vector<Validated>(plan.models.size(), blank)},
                            blank};
    Vector trainingSizes(folds);
    parallelFor(folds, [&](Index fold) {
        const RunContext part = context.part(fold, 1 / static_cast<double>(folds));
        const Indices training = trainingRows(y.size(), plan.folds[fold], plan.trainingShare, part.random());
        trainingSizes[fold] = static_cast<double>(training.size());
        validateFold(x, y, plan, fold, training, result, part);
    });

    const auto total = [&](Validated& validated) {
        validated.mse = (validated.predictions - y).array().square().mean();
    };
    total(result.baseline);
    for (std::vector<Validated>& models : result.fits) {
        std::ranges::for_each(models, total);
    }
    result.trainingRows = trainingSizes.mean();
    return result;
}

}  // namespace covaria
