#pragma once

#include "core/document/document.h"
#include "core/study/ranking.h"

#include <QJsonObject>

namespace covaria::present {

/// Which others cannot be told from the best.
QString tieSentence(const study::Ranking& ranking);
BarPlot rankingBoxes(const study::Ranking& ranking);
ResultTable rankingTable(const study::Ranking& ranking, const Response& response);
QStringList failureWarnings(const std::vector<study::Failure>& failures);
QJsonArray failuresJson(const std::vector<study::Failure>& failures);
/// "results", "baseline", "failures", "split" and, for a log, "last_value".
QJsonObject rankingJson(const study::Ranking& ranking, const Response& response);

}  // namespace covaria::present
