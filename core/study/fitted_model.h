#pragma once

#include "core/model/model_file.h"
#include "core/study/validation.h"
#include "core/views/model_explanation.h"

namespace covaria {

/// Stage 6: one method in one of CorReg's models, fitted to all rows.
struct FittedModel {
    Method method;
    ModelKind kind = ModelKind::Complete;
    Scaling scaling = Scaling::AsGiven;
    std::vector<SubRegression> equations;  ///< A complete model only notes them.
    Vector deviations;                     ///< Of the design's columns.
    FilledRows sample;                     ///< A few of the rows, spread over all.
    Fit fit;
    ColumnGroups groups;  ///< The columns that it reads, with near copies together.

    MethodDetails details;
    Indices described;  ///< The design's column behind each of those that the details speak of.
    std::optional<MethodDetails> secondStage;     ///< Of a plug-in model, if that is not linear.
    std::optional<ModelExplanation> explanation;  ///< If only probing can show what it does.
};

/// `x` is the design's matrix with its gaps filled. The fit works in its memory.
FittedModel fitModel(const Resampling& folds, const ColumnModel& columns, const ReadyMethod& method,
                     ModelKind kind, Matrix x, const RunContext& context);

/// How a model did on held-out rows.
struct HeldOut {
    const Validated& fit;
    double baselineMse = 0;
};

/// With its prediction intervals and all else that new rows need. `drivers` are those of Findings, if it has
/// tested them.
std::shared_ptr<const SavedModel> savedModelOf(const Resampling& folds, const ColumnModel& columns,
                                               const FittedModel& model, const HeldOut& heldOut,
                                               const RunContext& context,
                                               std::optional<Indices> drivers = {});

}  // namespace covaria
