#pragma once

#include "app/report/report.h"

namespace covaria {

/// One file that needs nothing else, and runs no script.
QByteArray reportHtml(const Report& report);

}  // namespace covaria
