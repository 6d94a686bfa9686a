#pragma once

#include "core/stats/correg/multiplicative.h"
#include "core/stats/correg/stability.h"
#include "core/stats/missing/learning.h"
#include "core/study/imputation_choice.h"
#include "core/study/request.h"
#include "core/study/rows.h"
#include "core/study/rules.h"

#include <map>

namespace covaria::study {

/// Which columns explain which. The response is no covariate, but rows that lack it still tell how the others
/// relate.
struct StructureStudy {
    Rows rows;
    Design design;
    Rules rules;
    correg::SearchOptions options;
    ImputationChoice gaps;
    Index earlierSearches = 0;
    missing::LearnedColumns learned;
    double rulesCost = missingValue;  ///< In the criterion, against a search without the rules.
    correg::LinkStability stability;
    std::map<Index, correg::MultiplicativeForm> multiplicative;  ///< By the redundant column.
};

/// `observerFor` is asked for an observer before each search, and may give none.
StructureStudy
studyStructure(const AnalysisRequest& request,
               const std::function<correg::WalkObserver(const correg::SearchOptions&)>& observerFor,
               const RunContext& context);

}  // namespace covaria::study
