#pragma once

#include "core/stats/delays/windows.h"
#include "core/stats/estimation/estimator.h"
#include "core/study/splitting.h"

namespace covaria::study {

/// Which of a design's delayed terms a model may read. Each has those before it.
enum class Past { None, Found, Windows, Whole };

/// Stage 4: the folds, and the data with the delayed terms that any of them chose.
struct Resampling {
    PreparedData data;
    FoldScheme scheme;  ///< Of the folds by which a method tunes itself.
    Split split;
    std::vector<delays::LagChoice> lags;  ///< Chosen from all rows, and then without each fold.

    /// The design's columns that were chosen without a fold; or, for a negative one, from all rows.
    Indices offered(Past past, Index fold = -1) const;
    /// In each fold, it only gets the columns that were chosen without that fold.
    Estimator restricted(const Estimator& estimator, Past past) const;
};

struct ResamplingOptions {
    bool folds = true;       ///< Otherwise the split is void, and delays are only chosen from all rows.
    bool delays = true;      ///< If the data's past is searched at all.
    bool wholePast = false;  ///< Also the windows that only Past::Whole reads.
};

/// It takes the data over, so that a large design grows in its own memory.
Resampling planFolds(PreparedData data, const ResamplingOptions& options, const RunContext& context);

/// Without the delayed terms that only a fold chose, or that a model with that past does not read.
Resampling withoutUnusedLags(Resampling folds, Past past);

}  // namespace covaria::study
