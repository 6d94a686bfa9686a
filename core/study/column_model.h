#pragma once

#include "core/study/prepared_data.h"

namespace covaria::study {

/// Stage 3: what the columns tell of each other.
struct ColumnModel : missing::LearnedColumns {
    correg::SearchOptions search;  ///< By which a fold finds the sub-regressions again.
};

/// Beyond this, the sub-regressions are searched for only if a model needs them.
inline constexpr Index mostColumnsSearchedUnasked = 1000;

/// Where it can, the search keeps free the columns with the larger `driverSizes`.
correg::SearchOptions searchOptionsFor(const PreparedData& data, std::vector<double> driverSizes = {});

/// The imputation model and, if it `searches`, the sub-regressions, from all rows.
ColumnModel modelColumns(const PreparedData& data, bool searches, correg::SearchOptions search,
                         const RunContext& context);

/// The same model, as if its search had known the drivers, unless the settings say not to.
ColumnModel keepDriversFree(const PreparedData& data, ColumnModel columns, std::vector<double> driverSizes,
                            const RunContext& context);

/// The sub-regressions, with the same relations between the design's delayed terms.
std::vector<correg::SubRegression> equationsFor(const Design& design, const ColumnModel& columns);

}  // namespace covaria::study
