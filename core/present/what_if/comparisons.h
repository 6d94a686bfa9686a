#pragma once

#include "core/document/document.h"
#include "core/model/goal.h"
#include "core/model/operating_region.h"

namespace covaria {

struct NamedPoint {
    QString name;
    OperatingPoint point;
};

/// The situation above the real rows that are most like it. Empty if there are none.
Document similarRowsView(const Profiler& profiler, const OperatingPoint& point, const OperatingRegion& region,
                         const RealRows& rows);
QJsonArray similarRowsJson(const Profiler& profiler, const OperatingRegion& region, const RealRows& rows);

/// Side by side, in a plot and a table.
Document scenariosView(const Profiler& profiler, const std::vector<NamedPoint>& scenarios,
                       const SpecificationLimits& limits);

/// The keys "prediction", "lower", "upper", "values" and, with limits, "out_of_specification".
QJsonObject pointJson(const Profiler& profiler, const OperatingPoint& point,
                      const SpecificationLimits& limits);

}  // namespace covaria
