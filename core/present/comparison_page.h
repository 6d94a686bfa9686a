#pragma once

#include "core/document/document.h"
#include "core/study/ranking.h"

namespace covaria::present {

/// The page of Compare. `curve` may be empty; `traced` lists the methods that it holds, the best first.
Document comparisonPage(const study::Validator& validator, const study::Ranking& ranking,
                        const study::LearningCurve& curve, const QStringList& traced);

}  // namespace covaria::present
