#pragma once

#include "core/base/row_dependence.h"
#include "core/rows/gross_errors.h"
#include "core/rows/lots.h"
#include "core/rows/stops.h"

namespace covaria::rows {

/// The guesses that the user has overruled.
struct RowChoices {
    std::optional<Index> time;
    std::optional<Index> group;
    bool independent = false;  ///< No order, and no lots but those of `group`.
};

/// How a table's rows depend on each other, and which of them do not show the running process.
struct RowDescription {
    Timeline timeline;
    std::vector<Lots> lots;  ///< Those that shift the response most come first.
    std::vector<Stop> stops;
    Indices unmatched;  ///< By a join that brought most of the columns.
    Extremes extremes;
    Indices heldRepeats;
    bool interpolated = false;  ///< Those rows lie on straight lines between the results.

    // The rest is of the rows that are left.
    double columnAutocorrelation = 0;  ///< At lag 1; the median over the columns.
    double responseAutocorrelation = 0;
    double repeating = 0;  ///< The median over the columns of the share of rows that repeat the one before.
    double independentRows = 0;  ///< The effective sample size for the response's mean.
    bool drifts = false;         ///< The response is autocorrelated, or its mean differs between periods.

    bool hasAutocorrelation() const;
    /// Whether the rows are readings of one running process, in which a cause can act late.
    bool isLog() const;
    /// In time order, without the stops, the unmatched rows, the gross errors and the repeats of a held
    /// response.
    Indices keptRows() const;

    /// Of the given rows of the table.
    RowDependence dependenceOf(const Indices& rows) const;

    /// The columns that only stamp the rows or name their lots.
    Indices markers() const;
};

/// Throws a UsageError if a choice makes no sense.
RowDescription describeRows(const Table& table, const Roles& roles, const RowChoices& choices,
                            const RunContext& context);

}  // namespace covaria::rows
