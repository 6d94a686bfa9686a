#pragma once

#include "core/prepare/formula/tokens.h"
#include "core/rows/timeline.h"

#include <span>

namespace covaria::prepare {

/// "previous", "diff" and "movmean".
QStringList functionsOfEarlierRows();

/// The rows before each row, in time order and never across a break.
class EarlierRows {
public:
    /// `stamps` is the user's choice of a time column, or empty. Throws a DataError if the table lacks it.
    EarlierRows(const Table& table, const QString& stamps);

    /// `reach` is a count of rows or a duration. Throws a FormulaError if it makes no sense.
    std::vector<double> apply(const QString& function, std::span<const double> values,
                              const Token& reach) const;

private:
    /// For each place, the last one that lies at least so far back. It may be in an earlier stretch, or
    /// negative.
    Indices placesBack(const Token& reach) const;

    rows::Timeline timeline_;
    double secondsInUnit_ = missingValue;
    Indices starts_;  ///< Of each place's stretch.
};

}  // namespace covaria::prepare
