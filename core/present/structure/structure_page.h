#pragma once

#include "core/study/structure_study.h"

namespace covaria::present {

/// `graph` is that of the study's sub-regressions. Its nodes are given the rules that could be set for them.
Document structurePage(const study::AnalysisRequest& request, const study::StructureStudy& study,
                       GraphPlot graph, const RunContext& context);

}  // namespace covaria::present
