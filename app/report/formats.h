#pragma once

#include "app/report/report.h"

namespace covaria::report {

/// One file that needs nothing else, and runs no script.
QByteArray reportHtml(const Report& report);
/// With Word's own heading styles and tables, so that it can be edited and given a table of contents.
QByteArray reportDocx(const Report& report, const RunContext& context);
/// The findings on a first sheet, then a sheet for each table.
QByteArray reportWorkbook(const Report& report);

}  // namespace covaria::report
