#pragma once

#include "core/document/document.h"
#include "core/model/suggestion.h"
#include "core/study/request.h"

#include <QJsonObject>

namespace covaria::present {

/// In the order of the setting "goal".
enum class GoalKind { Target, Least, Greatest, Limits, Desirability };

/// What What-if makes of its settings, in the parts that the window shows apart.
struct WhatIfAnswer {
    model::OperatingPoint point;  ///< After any suggestion.
    Document summary;
    Document settling;  ///< Empty without delays.
    Document similarRows;
    Document scenarios;          ///< Empty if none is kept.
    std::vector<Plot> profiles;  ///< Along the first drivers.
    QString suggestion;          ///< Empty without a goal.
    QJsonObject json;
    Document window;  ///< Of several responses: the operating window, and any trade-off.
    Indices axes;     ///< The two factors of its plot, or none.
    Table ranges;     ///< For the operators. It has no column unless a window was found.
    Document rangesToPrint;
};

/// The profiler is of the request's model. The table may be empty.
WhatIfAnswer answerWhatIf(const model::Profiler& profiler, const study::AnalysisRequest& request,
                          const RunContext& context, Index mostProfiles = 6);

/// All of it, as one page.
Document whatIfPage(const model::Profiler& profiler, const WhatIfAnswer& answer);

/// What a suggestion moves unless the user says: the settings that bear on the prediction, and of those only
/// the drivers, if any is one. With levers and no marks, the amounts at the start of each path.
std::vector<model::FactorBounds> settingsToMove(const model::Profiler& profiler, bool linked);

}  // namespace covaria::present
