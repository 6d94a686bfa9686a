#pragma once

#include "core/study/derived/derived_term.h"
#include "core/study/imputation_choice.h"
#include "core/study/past_values.h"
#include "core/study/request.h"
#include "core/study/rules.h"

namespace covaria::study {

struct SharedColumns;

/// Stage 1, from which every analysis of a response starts. The request must outlive it.
struct PreparedData {
    const AnalysisRequest& request;
    Rows rows;
    Design design;
    Rules rules;
    ImputationChoice imputation;
    PastValues past;

    /// Those that passed the screen. The table has them all, and the design ends with those that are in use.
    std::vector<DerivedTerm> derivedTerms;

    /// With derived terms, the table and the request are its own.
    struct Extension;
    std::shared_ptr<Extension> extension;

    /// Null unless that column of the table is one.
    const DerivedTerm* derivedTermAt(Index column) const;

    /// Whether the table is large, and the settings allow it short cuts.
    bool isQuick() const;
    /// The shares of a run's progress that choosing the delayed terms takes, and that the later stages are
    /// left.
    double lagShare() const { return past.searched() ? 0.15 * (1 - imputationShare(design)) : 0; }
    double progressLeft() const { return 1 - imputationShare(design) - lagShare(); }
};

inline constexpr Index mostColumnsOfANarrowTable = 60;

/// Of the context, it takes the share imputationShare(). The summaries of phases are set aside with the
/// markers, and only return as derived terms.
PreparedData prepareData(const AnalysisRequest& request, Markers markers, const RunContext& context,
                         const SharedColumns* shared = nullptr);

/// With further derived terms, and without the `dropped` ones, which go by their columns in the table.
PreparedData withDerivedTerms(PreparedData data, std::vector<NewTerm> added, const Indices& dropped,
                              const RunContext& context);

/// Without the columns that are measured afterwards.
Design explainingDesign(const Rows& rows, const AnalysisRequest& request, Markers markers);

/// The options that the stages read, beyond those of the split and the methods.
OptionSpecs regressionOptionSpecs(const QString& modelKey);

}  // namespace covaria::study
