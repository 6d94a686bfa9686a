#include "core/study/validation.h"

#include "core/text/tr.h"

#include <algorithm>

namespace covaria::study {
namespace {

/// The shares of the training rows at which to trace the curves, falling, and below 1.
std::vector<double> learningShares(double trainingRows) {
    constexpr int points = 6;
    const double smallest = std::max(10.0, trainingRows / 20) / trainingRows;
    std::vector<double> shares{1};
    for (int k = 1; k < points; ++k) {
        const double share = std::pow(smallest, k / (points - 1.0));
        if ((shares.back() - share) * trainingRows >= 2) {
            shares.push_back(share);
        }
    }
    return {shares.begin() + 1, shares.end()};
}

}  // namespace

Validator::Validator(const Resampling& folds, const ColumnModel& columns, bool shared,
                     const RunContext& context)
    : folds_(folds), columns_(columns), shared_(shared && folds.split.kind != Split::Kind::File) {
    if (const Design& design = folds.data.design; shared_) {
        const double enough = std::clamp(1.2e6 / static_cast<double>(design.x.cols()), 5e3, 2e4);
        trainingShare_ = std::min(
            1.0, enough / static_cast<double>(design.x.rows() - std::ssize(folds.split.folds.front())));
        filled_ = design.x.hasNaN() ? columns.gaps.fill(design.x, context) : Matrix();
        equations_ = equationsFor(design, columns);
    }
}

validation::ValidationResult Validator::run(validation::ValidationPlan plan, const RunContext& context,
                                            const std::vector<Past>& pasts) const {
    const Design& design = folds_.data.design;
    const Split& split = folds_.split;
    for (std::size_t e = 0; e < plan.estimators.size(); ++e) {
        plan.estimators[e] = folds_.restricted(plan.estimators[e], pasts.empty() ? Past::Windows : pasts[e]);
    }
    const validation::LearnedOnce once{filled_.size() > 0 ? filled_ : design.x, equations_};
    plan.once = shared_ ? &once : nullptr;
    plan.trainingShare *= trainingShare_;
    plan.folds = split.folds;
    plan.embargoes = split.embargoes;
    if (plan.race && plan.race->drifting) {
        // The latest period tells most of the future, so it is the one that every model is tried on.
        std::ranges::reverse(plan.folds);
        std::ranges::reverse(plan.embargoes);
    }
    plan.delayed = design.terms.delayed();
    plan.search = columns_.search;
    plan.knowledge = folds_.data.rules.knowledge();
    plan.gaps = folds_.data.imputation.plan;
    plan.unlabelled = design.unlabelled;
    return split.kind == Split::Kind::File
               ? validation::crossValidate(missing::stacked(design.x, split.outsideX),
                                           missing::stacked(design.y, split.outsideY), plan, context)
               : validation::crossValidate(design.x, design.y, plan, context);
}

LearningCurve learningCurve(const Validator& validator, validation::ValidationPlan plan,
                            validation::ValidationResult whole, const RunContext& context,
                            const std::function<void(const LearningCurve&)>& onPoint) {
    const std::vector<double> shares = learningShares(whole.trainingRows);
    LearningCurve curve{std::move(whole)};
    for (const double share : shares) {
        if (onPoint) {
            onPoint(curve);
        }
        context.setStage(Tr::tr("Cross-validating, size %1 of %2")
                             .arg(curve.size() + 1)
                             .arg(shares.size() + 1)
                             .toStdString());
        plan.trainingShare = share;
        curve.insert(curve.begin(),
                     validator.run(plan, context.part(0, 1 / static_cast<double>(shares.size()))));
    }
    return curve;
}

}  // namespace covaria::study
