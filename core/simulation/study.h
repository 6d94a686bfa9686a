#pragma once

#include "core/simulation/designs.h"
#include "core/stats/correg/search_options.h"
#include "core/stats/validation/contest.h"

namespace covaria::simulation {

/// How a fit compares with the truth.
enum class FitIndicator {
    ResponseError,     ///< The mean squared error on 1,000 new rows.
    CoefficientError,  ///< The squared distance from the true coefficients; missing for a fit without any.
    Complexity,
    TrueKept,   ///< The share of the columns with an effect that it uses.
    FalseKept,  ///< The share of the others that it uses.
    Exact,      ///< 1 if it uses just the columns with an effect.
    Seconds,
};

/// How a structure compares with the truth (Théry 2015, §5.3.7). Gaps are the truth's count less its own.
enum class StructureIndicator { TrueResponses, WrongResponses, MissedResponses, ResponseGap, LinkGap };

struct StudyPlan {
    std::vector<correg::ModelKind> models;
    Index replicates = 100;
    std::optional<correg::SearchOptions> search;  ///< Without one, the true structure is used.
};

/// Each matrix has a row for each replicate and a column for each indicator.
struct StudyResult {
    std::vector<std::vector<Matrix>> fits;  ///< By estimator, then by model. Void for one that failed.
    Matrix structures;                      ///< Empty without a search.
};

/// Plays one round of the contest per replicate.
StudyResult runStudy(const Scenario& scenario, const StudyPlan& plan, validation::Contest& contest,
                     const RunContext& context);

}  // namespace covaria::simulation
