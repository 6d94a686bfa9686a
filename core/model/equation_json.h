#pragma once

#include "core/model/json_file.h"
#include "core/stats/correg/sub_regression.h"

namespace covaria {

/// Sub-regressions by the numbers of their columns.
QJsonArray equationsJson(const std::vector<SubRegression>& equations);

/// From the field "subregressions". Checks that only free columns predict.
std::vector<SubRegression> readEquations(const JsonFields& fields, Index columns);

}  // namespace covaria
