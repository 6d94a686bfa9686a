#pragma once

#include "app/report/report.h"

namespace covaria {

/// With Word's own heading styles and tables, so that it can be edited and given a table of contents.
QByteArray reportDocx(const Report& report, const RunContext& context);

}  // namespace covaria
