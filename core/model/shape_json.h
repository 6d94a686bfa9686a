#pragma once

#include "core/model/json_file.h"
#include "core/stats/estimation/estimator.h"

namespace covaria {

using Shapes = std::vector<std::shared_ptr<const Shape>>;

QJsonArray shapesJson(const Shapes& shapes);

/// From the field "shapes", if there is one. Checks all that evaluating them relies on.
Shapes readShapes(const JsonFields& fields, Index columns);

}  // namespace covaria
