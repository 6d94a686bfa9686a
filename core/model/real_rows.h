#pragma once

#include "core/base/run_context.h"
#include "core/data/design.h"

namespace covaria::model {

struct SavedModel;

/// Rows that the plant has run, in some of a model's columns.
struct RealRows {
    Indices columns;  ///< In rising order. None is delayed.
    Matrix values;
    Vector response;
    Indices sourceRows;
    /// With delays, what each row's response felt of the columns: their past, weighted as in the model.
    Matrix felt;

    /// The columns of `values` that hold any of these.
    Indices placesOf(const Indices& wanted) const;
};

/// A bounded number of the design's rows that are `among` the table's, spread over them all, with their gaps
/// filled. It keeps the columns that bear on the model, which must be complete but for this.
RealRows sampleOfRows(const SavedModel& model, const Table& table, const Design& design, const Indices& among,
                      const RunContext& context);

/// The model's sample, with the columns that the samples of its further models have.
RealRows widenedSample(const SavedModel& model, const Table& table, const RunContext& context);

/// The table's rows that have the response and those columns, out of 200,000 at most. It is empty if the
/// table lacks a column.
RealRows rowsOfTable(const SavedModel& model, const Table& table, const Indices& columns);

/// The value of each column in the row of that number, with its gaps filled: from the table if it has any
/// rows, and otherwise from the model's sample. Throws if there is no such row.
Vector designRowAt(const SavedModel& model, const Table& table, Index sourceRow, const RunContext& context);

}  // namespace covaria::model
