#pragma once

#include "app/report/report.h"

namespace covaria {

QByteArray reportPdf(const Report& report, const RunContext& context);

}  // namespace covaria
