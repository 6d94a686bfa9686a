#pragma once

#include "core/analysis/files/model_file.h"
#include "core/data/table.h"

namespace covaria {

/// The columns "prediction", "lower" and "upper", with one row for each of the file's, and warnings on what
/// was filled. Columns are matched by name; a DataError lists those that the model uses and the table lacks.
Table predictRows(const SavedModel& model, const Table& input, const RunContext& context = RunContext());

}  // namespace covaria
