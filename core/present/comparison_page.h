#pragma once

#include "core/document/document.h"
#include "core/study/ranking.h"

namespace covaria {

/// The page of Compare. `curve` may be empty; `traced` lists the methods that it holds, the best first.
Document comparisonPage(const Validator& validator, const Ranking& ranking, const LearningCurve& curve,
                        const QStringList& traced);

}  // namespace covaria
