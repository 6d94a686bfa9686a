#pragma once

#include "core/analyses/analysis.h"

namespace covaria {

/// Where the gaps are, and which columns go missing together. The document starts with its finding.
AnalysisResult describeGaps(const AnalysisRequest& request, const RunContext& context);

}  // namespace covaria
