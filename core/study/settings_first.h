#pragma once
#include "core/study/driver_result.h"

namespace covaria::study {

/// Where a driver has a setting among its near copies, the setting takes its verdict, since the data cannot
/// tell them apart and only the setting can be acted on. `marks` are those of the table's columns.
void nameSettingsBeforeCopies(DriverResult& result, const std::vector<ProcessRole>& marks, const Matrix& x);

}  // namespace covaria::study
