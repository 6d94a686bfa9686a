#pragma once

#include "core/stats/validation/cross_validation.h"
#include "core/study/candidates.h"
#include "core/study/column_model.h"

namespace covaria::study {

/// Cross-validates methods on the folds. The arguments must outlive it.
class Validator {
public:
    /// If `shared`, every fold takes its imputation and sub-regressions from `columns`, and learns from no
    /// more rows than it takes to judge a model. Otherwise only their search options are used.
    Validator(const Resampling& folds, const ColumnModel& columns, bool shared, const RunContext& context);

    const Resampling& folds() const { return folds_; }
    bool isShared() const { return shared_; }
    /// Of each fold's training rows.
    double trainingShare() const { return trainingShare_; }

    /// Completes the plan, which names the estimators and the models, and carries it out. `pasts`, if any,
    /// says what each estimator may read.
    validation::ValidationResult run(validation::ValidationPlan plan, const RunContext& context,
                                     const std::vector<Past>& pasts = {}) const;

private:
    const Resampling& folds_;
    const ColumnModel& columns_;
    bool shared_;
    double trainingShare_ = 1;
    Matrix filled_;  ///< Only if it is shared, and there are gaps.
    std::vector<correg::SubRegression> equations_;
};

/// The held-out errors of the plan's methods on ever more of the training rows. `whole` is its result on all
/// of them. `onPoint` is called with those known so far.
using LearningCurve = std::vector<validation::ValidationResult>;
LearningCurve learningCurve(const Validator& validator, validation::ValidationPlan plan,
                            validation::ValidationResult whole, const RunContext& context,
                            const std::function<void(const LearningCurve&)>& onPoint = {});

}  // namespace covaria::study
