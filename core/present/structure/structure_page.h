#pragma once

#include "core/study/structure_study.h"

namespace covaria {

/// `graph` is that of the study's sub-regressions. Its nodes are given the rules that could be set for them.
Document structurePage(const AnalysisRequest& request, const StructureStudy& study, GraphPlot graph,
                       const RunContext& context);

}  // namespace covaria
