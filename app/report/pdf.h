#pragma once

#include "app/report/report.h"

namespace covaria::report {

QByteArray reportPdf(const Report& report, const RunContext& context);

/// The same pages as pictures.
std::vector<QImage> reportPages(const Report& report, double scale, const RunContext& context);

}  // namespace covaria::report
