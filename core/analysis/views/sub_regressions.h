#pragma once

#include "core/correg/search.h"
#include "core/document/document.h"

#include <QJsonArray>

namespace covaria {

QStringList quotedNames(const QStringList& names, const Indices& chosen);

/// Exactly 1 for an exact relation.
double shownR2(const SubRegression& subRegression);

/// "flow = 3.1 + 0.52 × pressure − 2 × speed"
QString equationText(const QStringList& names, const SubRegression& subRegression);

GraphPlot subRegressionGraph(const QStringList& names, const Matrix& x,
                             const std::vector<SubRegression>& subRegressions);
ResultTable equationTable(const QStringList& names, std::vector<SubRegression> subRegressions);
QJsonArray subRegressionsJson(const QStringList& names, const std::vector<SubRegression>& subRegressions);

}  // namespace covaria
