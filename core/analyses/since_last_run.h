#pragma once

#include "core/analyses/analysis.h"

namespace covaria::analyses {

/// If both results are of Findings, adds what has changed between them to the page, the summary and the JSON
/// of the later: the drivers, the level of each response, and whether the earlier model still predicts.
void addChangesSince(const AnalysisResult& earlier, const study::AnalysisRequest& request,
                     const RunContext& context, AnalysisResult& result);

}  // namespace covaria::analyses
