#pragma once

#include "core/stats/experiments/plan.h"
#include "core/stats/experiments/power.h"
#include "core/study/request.h"
#include "core/study/trials/proposal.h"

namespace covaria::study {

OptionSpecs planOptionSpecs();

struct TrialPlan {
    TrialFactors factors;
    bool proposed = false;                 ///< The factors are those of a model's findings.
    Column response;                       ///< With the results of any earlier runs.
    std::vector<Column> furtherResponses;  ///< Likewise. The power is that of the first alone.
    experiments::PlanRequest request;
    experiments::Plan plan;
    experiments::PlanPower power;

    /// With the noise and the effect that the user gave, if any.
    TrialProposal expected;

    /// Whether the plan was made as large as it is for the sake of its power.
    bool sizedByPower = false;

    /// In real units, with an empty cell for each result that is still to come.
    Table runSheet() const;
};

/// The request's model, if it has one, gives what the settings leave open. Throws a UsageError if they allow
/// no plan.
TrialPlan planTrial(const AnalysisRequest& request, const RunContext& context);

}  // namespace covaria::study
