#pragma once

#include "core/stats/correg/search.h"
#include "core/stats/missing/gap_model.h"

namespace covaria::missing {

enum class GapMethod { Automatic, SubRegressions, Gaussian, Mean };

/// How gaps are filled. It is chosen once, and then fitted to any set of rows.
struct GapPlan {
    GapMethod method = GapMethod::Mean;  ///< Not Automatic.
    double penalty = 1;                  ///< The Gaussian's, which the sub-regressions also start from.
    double widening = 1;
    std::vector<correg::SubRegression> exactRelations;
};

struct LearnedColumns {
    GapModel gaps;
    correg::FoundStructure structure;  ///< Empty unless a search was asked for.
};

/// What the columns tell of each other: a model of their gaps and, given `search`, their structure.
LearnedColumns learnColumns(const Matrix& x, const GapPlan& plan, const correg::Knowledge& knowledge,
                            const std::optional<correg::SearchOptions>& search, const RunContext& context);

/// Fills each gap with its column's mean.
GapModel meanModel(const Matrix& x);

/// A Gaussian whose penalty follows from the number of columns. It owes nothing to chance, and a few rows
/// more or less hardly change it.
GapModel untunedModel(const Matrix& x, const RunContext& context);

/// The rows of `top`, then those of `bottom`.
Matrix stacked(const Eigen::Ref<const Matrix>& top, const Matrix& bottom);

/// Calls `learn` with what tells how the columns go together: x but for its last `delayed` columns, then the
/// rows without a response. It copies x only if it must.
template <typename Learn>
auto withAllRows(const Matrix& x, Index delayed, const Matrix& unlabelled, const Learn& learn) {
    return delayed == 0 && unlabelled.rows() == 0
               ? learn(x)
               : learn(stacked(x.leftCols(x.cols() - delayed), unlabelled));
}

/// A search that is good enough to fill gaps by.
correg::SearchOptions fillingSearch();

}  // namespace covaria::missing
