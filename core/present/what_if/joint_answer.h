#pragma once

#include "core/present/what_if/answer.h"

namespace covaria::present {

/// What-if for several responses or classes at once, as answerWhatIf() gives it.
WhatIfAnswer answerJointly(const model::Profiler& profiler, const study::AnalysisRequest& request,
                           const RunContext& context, Index mostProfiles);

}  // namespace covaria::present
