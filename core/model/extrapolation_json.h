#pragma once

#include "core/model/json_file.h"
#include "core/stats/estimation/estimator.h"
#include "core/stats/validation/extrapolation.h"

namespace covaria::model {

QJsonObject boundsJson(const Bounds& bounds);
Bounds readBounds(const JsonFields& fields, Index columns);

QJsonObject extrapolationJson(const validation::Extrapolation& extrapolation);
/// Its columns must be among those that the fit uses.
validation::Extrapolation readExtrapolation(const JsonFields& fields, const Fit& fit);

}  // namespace covaria::model
