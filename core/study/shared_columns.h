#pragma once

#include "core/study/column_model.h"

namespace covaria::study {

/// What the columns tell of each other, learned once for several responses.
struct SharedColumns {
    QStringList names;  ///< Of the design's columns.
    Index rows = 0;
    ImputationChoice imputation;
    missing::LearnedColumns learned;

    /// Whether a design has the same columns, in nearly the same rows.
    bool serves(const Design& design) const;
};

/// The request is a comparison's. It gives nothing for a small table, or for one that no response could be
/// fitted to.
std::optional<SharedColumns> learnSharedColumns(AnalysisRequest request, const RunContext& context);

}  // namespace covaria::study
