#pragma once

#include "core/model/model_file.h"
#include "core/study/driver_result.h"
#include "core/study/validation.h"
#include "core/views/model_explanation.h"

namespace covaria::study {

/// Stage 6: one method in one of CorReg's models, fitted to all rows.
struct FittedModel {
    methods::Method method;
    correg::ModelKind kind = correg::ModelKind::Complete;
    Scaling scaling = Scaling::AsGiven;
    std::vector<correg::SubRegression> equations;  ///< A complete model only notes them.
    Vector deviations;                             ///< Of the design's columns.
    explanation::FilledRows sample;                ///< A few of the rows, spread over all.
    Fit fit;
    explanation::ColumnGroups groups;  ///< The columns that it reads, with near copies together.
    Vector influences;  ///< Of each group: the standard deviation that it gives the linear predictor.

    methods::MethodDetails details;
    Indices described;  ///< The design's column behind each of those that the details speak of.
    std::optional<methods::MethodDetails> secondStage;   ///< Of a plug-in model, if that is not linear.
    std::optional<views::ModelExplanation> explanation;  ///< If only probing can show what it does.
};

/// `x` is the design's matrix with its gaps filled. The fit works in its memory.
FittedModel fitModel(const Resampling& folds, const ColumnModel& columns, const methods::ReadyMethod& method,
                     correg::ModelKind kind, Matrix x, const RunContext& context);

/// The two halves of that, between which the fit may still be changed. `past` is what the method may read.
FittedModel fitUnexplained(const Resampling& folds, const ColumnModel& columns,
                           const methods::ReadyMethod& method, correg::ModelKind kind, Past past, Matrix x,
                           const RunContext& context);
void explain(FittedModel& model, const Resampling& folds, const RunContext& context);

/// How a model did on held-out rows.
struct HeldOut {
    const validation::Validated& fit;
    double baselineMse = 0;
};

/// The test of drivers, and the data that it was made on.
struct TestedRows {
    const PreparedData& data;
    const DriverResult& result;
};

/// With its prediction intervals and all else that new rows need. `tested` may be null.
std::shared_ptr<const model::SavedModel> savedModelOf(const Resampling& folds, const ColumnModel& columns,
                                                      const FittedModel& model, const HeldOut& heldOut,
                                                      const RunContext& context,
                                                      const TestedRows* tested = nullptr);

}  // namespace covaria::study
