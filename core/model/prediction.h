#pragma once

#include "core/data/table.h"
#include "core/model/model_file.h"

namespace covaria::model {

struct Estimate {
    double prediction = 0;
    double lower = 0;
    double upper = 0;
};

/// As the subject of a sentence: the response or, if it has two words, the chance of one.
QString predictedThing(const SavedModel& model);

/// What the model expects at a linear predictor.
double predictionAt(const SavedModel& model, double linear);

/// For each row of a design. `gapVariances`, if any, are what each row's gaps add to its linear
/// predictor.
std::vector<Estimate> estimatesOf(const SavedModel& model, const Matrix& filled, const Matrix& recorded,
                                  const Vector& gapVariances = {});

/// An estimate, once the model's levers have changed their linear predictor by so much, with that standard
/// error.
Estimate shifted(const SavedModel& model, const Estimate& base, double change, double error);

/// The columns "prediction", "lower", "upper", "extrapolation" and "suspect_sensor", with one row for each of
/// the table's, and warnings. Columns are matched by name; a DataError lists those that the model uses and
/// the table lacks. A model with delays adds "short_history", the steps that a row lacks. If any row is in a
/// state that the model never learned, "unknown_state" comes last.
Table predictRows(const SavedModel& model, const Table& table, const RunContext& context = RunContext());
/// Only the given rows, which are in rising order. The others still serve as their history.
Table predictRows(const SavedModel& model, const Table& table, const Indices& rows,
                  const RunContext& context);

/// Whether a row of such a table has anything after its interval.
bool isFlagged(const Table& predictions, Index row);

}  // namespace covaria::model
