#pragma once

#include "core/document/document.h"
#include "core/model/suggestion.h"
#include "core/study/request.h"

#include <QJsonObject>

namespace covaria::present {

/// In the order of the setting "goal".
enum class GoalKind { Target, Least, Greatest, Limits };

/// What What-if makes of its settings, in the parts that the window shows apart.
struct WhatIfAnswer {
    model::OperatingPoint point;  ///< After any suggestion.
    Document summary;
    Document settling;  ///< Empty without delays.
    Document similarRows;
    Document scenarios;          ///< Empty if none is kept.
    std::vector<Plot> profiles;  ///< Along the first six drivers.
    QString suggestion;          ///< Empty without a goal.
    QJsonObject json;
};

/// The profiler is of the request's model. The table may be empty.
WhatIfAnswer answerWhatIf(const model::Profiler& profiler, const study::AnalysisRequest& request,
                          const RunContext& context);

/// All of it, as one page.
Document whatIfPage(const model::Profiler& profiler, const WhatIfAnswer& answer);

/// What a suggestion moves unless the user says: the settings that bear on the prediction, and of those only
/// the drivers, if any is one. With levers and no marks, the amounts at the start of each path.
std::vector<model::FactorBounds> settingsToMove(const model::Profiler& profiler, bool linked);

}  // namespace covaria::present
