#pragma once

#include "core/document/document.h"
#include "core/model/goal.h"
#include "core/model/operating_region.h"

namespace covaria::present {

struct NamedPoint {
    QString name;
    model::OperatingPoint point;
};

/// The situation above the real rows that are most like it. Empty if there are none.
Document similarRowsView(const model::Profiler& profiler, const model::OperatingPoint& point,
                         const model::OperatingRegion& region, const model::RealRows& rows);
QJsonArray similarRowsJson(const model::Profiler& profiler, const model::OperatingRegion& region,
                           const model::RealRows& rows);

/// The factors in which any two differ: the chosen ones, and then the others that bear on the prediction.
Indices differingFactors(const model::Profiler& profiler, const std::vector<NamedPoint>& scenarios);

/// Side by side, in a plot and a table.
Document scenariosView(const model::Profiler& profiler, const std::vector<NamedPoint>& scenarios,
                       const model::SpecificationLimits& limits);

/// Of all but the first, which is where they start.
QJsonArray scenariosJson(const std::vector<NamedPoint>& scenarios,
                         const std::function<QJsonObject(const model::OperatingPoint&)>& figuresOf);

QJsonObject valuesJson(const model::Profiler& profiler, const model::OperatingPoint& point);

/// The keys "prediction", "lower", "upper", "values" and, with limits, "out_of_specification".
QJsonObject pointJson(const model::Profiler& profiler, const model::OperatingPoint& point,
                      const model::SpecificationLimits& limits);

}  // namespace covaria::present
