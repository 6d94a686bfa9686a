#pragma once

#include "core/model/json_file.h"
#include "core/model/levers.h"

namespace covaria::model {

QJsonObject leversJson(const LeverModel& levers);

/// For a model with so many terms that are not delayed.
LeverModel readLevers(const JsonFields& fields, Index terms);

/// As in JSON, in the order of Standing.
QStringList standingKeys();

}  // namespace covaria::model
