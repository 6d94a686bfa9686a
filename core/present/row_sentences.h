#pragma once

#include "core/study/rows.h"

#include <QJsonObject>

namespace covaria::present {

/// The order of the rows, their autocorrelation and their lots.
QString rowsSentence(const study::Rows& rows);
/// Adds "row_description", "set_aside" and "wild_cells".
void addRowsJson(const study::Rows& rows, QJsonObject& json);

}  // namespace covaria::present
