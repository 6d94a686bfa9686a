#pragma once

#include "app/report/report.h"

namespace covaria {

/// The findings on a first sheet, then a sheet for each table.
QByteArray reportWorkbook(const Report& report);

}  // namespace covaria
