#pragma once

#include "core/data/design.h"
#include "core/stats/estimation/estimator.h"

namespace covaria {

/// The fit as a spreadsheet formula for the table's first row, with the table's first column in A. It has
/// decimal points. Empty if the fit is not linear, or is more than a cell can hold.
QString excelFormula(const Fit& fit, const Design& design, const Table& table);

}  // namespace covaria
