#pragma once

#include "core/model/joint_model.h"
#include "core/options/options.h"
#include "core/present/what_if/comparisons.h"
#include "core/present/what_if/lines.h"
#include "core/stats/capability/desirability.h"
#include "core/study/request.h"

#include <map>

namespace covaria::present {

/// The flags for a lower and an upper limit count only if it `isAimedAt`. Throws a UsageError if the limits
/// make no sense for the model.
model::SpecificationLimits limitsForModel(const model::SavedModel& model, const Settings& settings,
                                          bool isAimedAt);

/// For one response, whose estimate is `start`.
model::Goal goalOfSettings(const model::SavedModel& model, const Settings& settings,
                           const model::SpecificationLimits& limits, const model::Estimate& start);

inline KeptScenario scenarioOfSettings(const Settings& settings) {
    return {{}, settings.optionalInteger("row"), settings.flag("link"), settings.list("set")};
}

model::OperatingPoint pointOfScenario(const model::Profiler& profiler, const KeptScenario& scenario,
                                      const Table& table, const RunContext& context);

/// The start's origin, and then those that were kept. One that does not fit the model gets a warning in
/// `remarks`.
std::vector<NamedPoint> keptScenarios(const model::Profiler& profiler, const model::OperatingPoint& start,
                                      const study::AnalysisRequest& request, const RunContext& context,
                                      Document& remarks);

/// The member of that name, or the first if there is no name. Throws a UsageError if there is none.
Index memberNamed(const model::Models& members, const QString& name);

/// From lines such as "Yield = 80..97", which go from the unacceptable value to the ideal one, or "Width
/// = 55..57.5..60".
std::map<Index, capability::Desirability> readWishes(const model::Models& members, const QStringList& lines);

}  // namespace covaria::present
