#pragma once

#include "core/study/imputation_choice.h"
#include "core/study/past_values.h"
#include "core/study/request.h"
#include "core/study/rules.h"

namespace covaria::study {

/// Stage 1, from which every analysis of a response starts. The request must outlive it.
struct PreparedData {
    const AnalysisRequest& request;
    Rows rows;
    Design design;
    Rules rules;
    ImputationChoice imputation;
    PastValues past;

    /// Whether the table is large, and the settings allow it short cuts.
    bool isQuick() const;
    /// The shares of a run's progress that choosing the delayed terms takes, and that the later stages are
    /// left.
    double lagShare() const { return past.searched() ? 0.15 * (1 - imputationShare(design)) : 0; }
    double progressLeft() const { return 1 - imputationShare(design) - lagShare(); }
};

inline constexpr Index mostColumnsOfANarrowTable = 60;

/// Of the context, it takes the share imputationShare().
PreparedData prepareData(const AnalysisRequest& request, Markers markers, const RunContext& context);

/// Without the columns that are measured afterwards.
Design explainingDesign(const Rows& rows, const AnalysisRequest& request, Markers markers);

/// The options that the stages read, beyond those of the split and the methods.
OptionSpecs regressionOptionSpecs(const QString& modelKey);

}  // namespace covaria::study
