#pragma once

#include "core/model/json_file.h"
#include "core/stats/estimation/estimator.h"

namespace covaria {

using NonlinearComponents = std::vector<std::shared_ptr<const NonlinearComponent>>;

QJsonArray componentsJson(const NonlinearComponents& shapes);

/// From the field "shapes", if there is one. Checks all that evaluating them relies on.
NonlinearComponents readComponents(const JsonFields& fields, Index columns);

}  // namespace covaria
