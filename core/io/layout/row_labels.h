#pragma once

#include "core/io/layout/cell_class.h"

#include <string>

namespace covaria::io {

/// Knows how the data rows are labelled in their first column: by stamps, numbers, or codes of one pattern.
class RowLabels {
public:
    RowLabels(const RawSheet& sheet, const BodyProfile& body);

    /// It is labelled otherwise, or alone lacks a label.
    bool isOdd(Index row) const;
    /// It has a code such as K301, like the data rows.
    bool hasUsualCode(Index row) const;
    /// It has such a code, or a time stamp.
    bool isLikeObservation(Index row) const {
        return hasUsualCode(row) || holdsStamp(sheet_, row, columns_.front());
    }

    /// It has such a code, or a category that the rows below have too.
    bool isLikeData(Index row) const { return hasUsualCode(row) || (!holdsValues_ && recurs(row, row + 1)); }
    /// The first text in its first three columns, or nothing.
    std::string_view textOf(Index row) const;
    /// Whether a hundred rows or so from `first` on hold its text elsewhere, as they would a category.
    bool recurs(Index row, Index first) const;

private:
    const RawSheet& sheet_;
    Indices columns_;
    bool holdsValues_ = false;
    bool filled_ = false;
    std::string pattern_;  ///< Empty unless nearly all labels share one with digits.
};

}  // namespace covaria::io
