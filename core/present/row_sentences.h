#pragma once

#include "core/study/rows.h"

#include <QJsonObject>

namespace covaria {

/// The order of the rows, their autocorrelation and their lots.
QString rowsSentence(const Rows& rows);
/// Adds "row_description" and "set_aside".
void addRowsJson(const Rows& rows, QJsonObject& json);

}  // namespace covaria
