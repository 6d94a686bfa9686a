#pragma once

#include "core/analyses/analysis.h"
#include "core/study/trials/recognition.h"

namespace covaria::analyses {

/// Of a table that is a trial, against any earlier findings in the request's model. `recognised` says that
/// the user did not call it one.
AnalysisResult trialResult(const study::AnalysisRequest& request, const Table& given,
                           study::TrialColumns columns, bool recognised, const RunContext& context);

/// What Findings says first, once a trial has been read.
QString testedByTrialSentence();

}  // namespace covaria::analyses
