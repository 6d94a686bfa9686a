#pragma once

#include "core/data/table.h"

#include <memory>
#include <set>

namespace covaria {

/// What the user has done to a table since it was read. Rows go by their numbers in the file, and columns by
/// name, so that edits outlast a new reading.
struct Edits {
    struct Correction {
        std::int32_t row = 0;
        QString column;
        double value = missingValue;
        QString level;  ///< In a column of text; empty for a gap.
    };

    /// Keeps the rows within the bounds or, in a column of text, at one of the levels. Gaps are not kept.
    struct Filter {
        QString column;
        double low = -infinity;
        double high = infinity;
        QStringList levels;
    };

    std::vector<Correction> corrections;
    std::vector<Column> additions;  ///< Each has a derivation, or else a value for every row.
    std::set<std::int32_t> excludedRows;
    std::vector<Filter> filters;
    QString sortColumn;  ///< Sorting is for the eye alone: analyses keep the file's order.
    bool descending = false;

    /// Those that make sense on other rows: filters, transforms and sorting.
    Edits forOtherRows() const;

    /// A sentence on each kind that changes what analyses see.
    QStringList sentences() const;
};

struct EditedTable {
    std::shared_ptr<const Table> whole;     ///< With its corrections and additions.
    std::shared_ptr<const Table> analysed;  ///< That, without the excluded and the filtered rows.
    Indices shownRows;                      ///< Of the whole: filtered, and sorted.
};

/// Drops from `edits`, with a warning in the result, those that the table has no place for.
EditedTable applyEdits(const std::shared_ptr<const Table>& source, Edits& edits);

}  // namespace covaria
