#pragma once

#include "core/document/document.h"
#include "core/study/ranking.h"

#include <QJsonObject>

namespace covaria {

/// Which others cannot be told from the best.
QString tieSentence(const Ranking& ranking);
BarPlot rankingBoxes(const Ranking& ranking);
ResultTable rankingTable(const Ranking& ranking, const Response& response);
QStringList failureWarnings(const std::vector<Failure>& failures);
QJsonArray failuresJson(const std::vector<Failure>& failures);
/// "results", "baseline", "failures", "split" and, for a log, "last_value".
QJsonObject rankingJson(const Ranking& ranking, const Response& response);

}  // namespace covaria
