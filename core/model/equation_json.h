#pragma once

#include "core/model/json_file.h"
#include "core/stats/correg/sub_regression.h"

namespace covaria::model {

/// Sub-regressions by the numbers of their columns.
QJsonArray equationsJson(const std::vector<correg::SubRegression>& equations);

/// From the field "subregressions". Checks that only free columns predict.
std::vector<correg::SubRegression> readEquations(const JsonFields& fields, Index columns);

}  // namespace covaria::model
