#pragma once

#include "core/study/prepared_data.h"

#include <QJsonObject>

namespace covaria::present {

/// What is said of how a table became a design, and of its gaps.

/// What was filled, how, and how well hidden cells were recovered; empty without gaps.
QString imputationSentence(const study::ImputationChoice& choice);
QJsonObject imputationJson(const study::ImputationChoice& choice);

/// What needs action.
QStringList designWarnings(const Design& design, const study::ImputationChoice& choice);
/// Those, and what concerns the delays and the expert's rules.
QStringList dataWarnings(const study::PreparedData& data);

/// What was joined, set aside, recoded, left out or filled as a matter of course.
QStringList designNotes(const Table& table, const Design& design, const study::ImputationChoice& choice);
/// Adds "gaps". The notes on gaps go among the "warnings", where scripts look for them.
void addGapsJson(const Design& design, const study::ImputationChoice& choice, QJsonObject& json);

}  // namespace covaria::present
