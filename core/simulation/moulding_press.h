#pragma once

#include "core/base/random.h"
#include "core/data/table.h"

#include <QMap>

namespace covaria::simulation {

/// An injection moulding press whose parts warp. Three of its settings act. The operators raise a fourth when
/// the resin is stiff, which nobody records, so that one only seems to.
Table mouldingHistory();

/// A week of its log, after the history, with some settings held at new values. Throws a UsageError for a
/// setting that it lacks.
Table mouldingWeek(const QMap<QString, double>& settings, Random& random);

/// A run sheet with its results filled in. Throws a DataError if the sheet varies none of its settings.
Table mouldingTrial(Table sheet, Random& random);

}  // namespace covaria::simulation
