#pragma once

#include "core/model/json_file.h"
#include "core/stats/missing/gap_model.h"

namespace covaria {

QJsonObject gapModelJson(const GapModel& model);

/// Checks all that filling gaps relies on, since the file may have been edited.
GapModel readGapModel(const JsonFields& fields, Index columns);

}  // namespace covaria
