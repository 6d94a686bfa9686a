#pragma once

#include "core/base/row_dependence.h"
#include "core/data/response.h"
#include "core/data/roles.h"
#include "core/data/term.h"

#include <map>

namespace covaria::inline data {

/// The numbers that methods work on.
struct Design {
    Matrix x;           ///< Gaps are still NaN, so that validation can fill them inside each fold.
    Vector y;           ///< Empty without a response.
    Matrix unlabelled;  ///< The columns that are not delayed, in rows that lack the response.
    Response response;
    TermList terms;
    Indices sources;  ///< The table's column behind each column of x.
    Indices rows;     ///< In the table: those that have a response.
    Indices unlabelledRows;
    Index rowsWithoutResponse = 0;
    RowDependence dependence;  ///< Of the rows, and then of the unlabelled ones.

    // The table's columns that were not ignored, and yet do not explain.
    std::map<Unusable, Indices> unusable;
    Indices markers;   ///< They only tell the time or the lot of a row.
    Indices outcomes;  ///< They are measured afterwards.

    /// All three kinds.
    Indices setAside() const;
    bool hasGaps() const { return x.hasNaN() || unlabelled.hasNaN(); }
};

/// A category gets an indicator for each level but its commonest. Throws a DataError if nothing can be
/// fitted.
Design buildDesign(const Table& table, const Roles& roles);
/// From the given rows of the table, in their order.
Design buildDesign(const Table& table, const Roles& roles, const Indices& rows);

/// A sentence for each reason why columns are unusable.
QStringList unusableSentences(const Table& table, const Design& design);

}  // namespace covaria::inline data
