#pragma once
#include "core/base/run_context.h"
#include "core/document/document.h"
#include "core/study/request.h"

#include <QJsonObject>

namespace covaria::present {

/// Where the gaps are, and which columns go missing together. The document starts with its finding.
Document describeGaps(const study::AnalysisRequest& request, QJsonObject& json, const RunContext& context);

}  // namespace covaria::present
