#pragma once

#include "core/data/table.h"

namespace covaria::widgets {

/// One number of decimals, or one form of time stamp, for all of a column. It is chosen from a sample of the
/// rows, and a value that needs more keeps it.
class ColumnStyle {
public:
    explicit ColumnStyle(const Column& column);

    QString text(const Column& column, Index row) const;

private:
    int decimals_ = 0;
    int mostDecimals_ = 0;  ///< Beyond these, digits are the noise of a computation.
    StampDetail stampDetail_ = StampDetail::Days;
};

}  // namespace covaria::widgets
