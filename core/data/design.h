#pragma once

#include "core/base/matrix.h"
#include "core/base/row_dependence.h"
#include "core/data/roles.h"
#include "core/data/sampling_interval.h"

namespace covaria {

/// One column of the design matrix.
struct Term {
    QString name;                  ///< The column's, or "grade=DP600" for a dummy.
    Index column = 0;              ///< In the table.
    std::optional<QString> level;  ///< The category that a dummy marks.
};

/// The numbers that methods work on.
struct Design {
    Matrix x;           ///< Gaps are still NaN, so that validation can fill them inside each fold.
    Vector y;           ///< Empty without a response.
    Matrix unlabelled;  ///< The same terms, in rows that lack the response.
    std::vector<Term> terms;
    Indices rows;  ///< In the table: those that have a response.
    Indices unlabelledRows;
    RowDependence dependence;  ///< Of the rows, and then of the unlabelled ones.
    Indices setAside;          ///< Table columns that were not ignored, but cannot be used.
    QStringList notes;         ///< What was set aside or recoded.
    QStringList warnings;
    QStringList dropped;     ///< That rows lack the response, if any do.
    bool looksBack = false;  ///< It has delayed terms, or is about to get them.
    DelayedTerms delayed;    ///< The unlabelled rows go without them.

    /// How many of the terms are not delayed.
    Index present() const { return std::ssize(terms) - delayed.count(); }
    /// Each term's table column: the dummies of a category share one.
    Indices families() const;
    QStringList names() const;
    /// In cells of the table: a category's gap counts once.
    Index gapCount() const;
    Index cellCount() const;
};

/// Of a term that is not delayed, in every row of its column.
std::vector<double> valuesOfTerm(const Column& column, const Term& term);

/// A category becomes one dummy per level but its commonest. Throws a DataError if nothing can be fitted.
Design buildDesign(const Table& table, const Roles& roles);

/// From the given rows of the table, in their order.
Design buildDesign(const Table& table, const Roles& roles, const Indices& rows);

}  // namespace covaria
