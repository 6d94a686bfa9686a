#pragma once

#include "core/data/table.h"

#include <QVariantMap>

#include <set>

namespace covaria::inline data {

/// Where a table came from.
struct Provenance {
    QString path;      ///< Empty for an example or a pasted table.
    QString checksum;  ///< The SHA-256 of the source's bytes, in hexadecimal.
    QVariantMap settings;
    QString description;  ///< How it was read, or what the example shows.
};

/// A further file, as it was read.
struct Source {
    Provenance origin;
    std::shared_ptr<const Table> table = std::make_shared<Table>();
};

/// What the user has done to a table since it was read, in the order in which it is applied. Rows go by their
/// numbers in the file, and columns by name, so that edits outlast a new reading.
struct Edits {
    struct Join {
        std::vector<Source> files;  ///< Any after the first continue it.
        QVariantMap settings;
    };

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

    std::vector<Source> appended;
    std::vector<Join> joins;
    std::vector<Correction> corrections;  ///< Each as soon as its column is there.
    std::vector<Column> additions;        ///< Each has a derivation, or else a value for every row.
    std::set<std::int32_t> excludedRows;
    std::vector<Filter> filters;
    std::vector<Derivation> conditions;  ///< Formulas that a row must meet.
    QString sortColumn;                  ///< Sorting is for the eye alone: analyses keep the file's order.
    bool descending = false;

    /// Those that make sense on other rows: all but corrections, exclusions and columns of given values.
    Edits forOtherRows() const;

    /// Drops the corrections and exclusions in the appended files from the one at `place` on, whose rows are
    /// about to get other numbers.
    void forgetAppendedRows(const Table& first, Index place);

    /// The appended files, and then those of each join.
    std::vector<const Source*> sources() const;
    std::vector<Source*> sources();

    /// In the table and in these.
    Index cellsWith(const Table& table) const;

    /// A sentence on each kind that changes what analyses see. The joins have theirs in their records.
    QStringList sentences() const;
    bool changeTheData() const { return !joins.empty() || !sentences().isEmpty(); }
};

struct EditedTable {
    std::shared_ptr<const Table> whole;     ///< With its other files, corrections and additions.
    std::shared_ptr<const Table> analysed;  ///< That, without the excluded and the filtered rows.
    Indices shownRows;                      ///< Of the whole: filtered, and sorted.
};

}  // namespace covaria::inline data
