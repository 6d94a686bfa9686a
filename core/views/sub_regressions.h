#pragma once

#include "core/document/document.h"
#include "core/stats/correg/stability.h"

#include <QJsonArray>

namespace covaria::views {

QStringList quotedNames(const QStringList& names, const Indices& chosen);

/// Exactly 1 for an exact relation.
double shownR2(const correg::SubRegression& subRegression);

GraphPlot subRegressionGraph(const QStringList& names, const Vector& deviations,
                             const std::vector<correg::SubRegression>& subRegressions);

/// A graph too large to read keeps as many sub-regressions as fit on a screen, and its whole self beside
/// them. Those with a driver come first, and then the strongest. `drivers` are names, largest effect first.
GraphPlot readableGraph(GraphPlot graph, const QStringList& drivers);

/// One table of the exact relations and one of the others, where there are any.
Document equationTables(const QStringList& names, std::vector<correg::SubRegression> subRegressions);

/// How often each link recurs, the shakiest first.
Document stabilityView(const QStringList& names, const correg::LinkStability& stability);
QJsonArray stabilityJson(const QStringList& names, const correg::LinkStability& stability);

QJsonArray subRegressionsJson(const QStringList& names,
                              const std::vector<correg::SubRegression>& subRegressions);

}  // namespace covaria::views
