#pragma once

#include "core/model/model_file.h"

namespace covaria {

QJsonObject pastJson(const SavedModel& model);

/// Into a model whose terms are read. Checks all that computing the delayed ones relies on.
void readPast(const JsonFields& fields, SavedModel& model);

}  // namespace covaria
