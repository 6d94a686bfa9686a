#pragma once

#include "core/prepare/formula/tokens.h"
#include "core/prepare/span_summaries.h"
#include "core/rows/timeline.h"

#include <span>

namespace covaria::prepare {

enum class EarlierFunction {
    Previous,
    Difference,
    MovingMean,
    MovingDeviation,
    MovingRange,
    FirstOrderLag,
    SinceChange,
    SinceFlag,
    SinceStart,
};

/// As formulas spell them, in that order.
QStringList functionsOfEarlierRows();
QString nameOf(EarlierFunction function);

/// The rows before each row, in time order. The table must outlive it.
class EarlierRows {
public:
    /// `stamps` is the user's choice of a time column, or empty. Throws a DataError if the table lacks it.
    /// The rows at each value of `by`, if it has one for each row, are a series of their own.
    EarlierRows(const Table& table, const QString& stamps, std::span<const double> by = {});

    /// `reach` is a count of rows or a duration: a window, a time constant, or the unit of an age. Throws a
    /// FormulaError if it makes no sense. If `onlySettled`, a lag is a gap until it has forgotten its start.
    std::vector<double> apply(EarlierFunction function, std::span<const double> values, const Token& reach,
                              bool onlySettled = false) const;

private:
    void partBy(std::span<const double> by);
    void checkReach(EarlierFunction function, const Token& reach) const;

    /// For each place, the last one that lies at least so far back. It may be in an earlier stretch, or
    /// negative.
    Indices placesBack(const Token& reach) const;

    /// The window that ends at each place. It is empty if it would reach across a break.
    std::vector<Span> windowsOf(const Token& reach, Index slack) const;

    /// How many times the reach lies between two places. A break counts as one usual step.
    double reachesBetween(Index from, Index to, const Token& reach) const;

    // These take and give a value for each place.
    std::vector<double> overWindows(EarlierFunction function, const std::vector<double>& values,
                                    const Token& reach) const;
    std::vector<double> lagged(const std::vector<double>& values, const Token& reach, bool onlySettled) const;
    std::vector<double> ages(const std::vector<bool>& events, const Token& unit) const;
    std::vector<bool> eventsOf(EarlierFunction function, const std::vector<double>& values) const;

    const Table& table_;
    rows::Timeline timeline_;
    double secondsInUnit_ = missingValue;

    // These have an entry for each place.
    Indices order_;
    std::vector<double> times_;
    Indices series_;
    Indices stretches_;
    Indices starts_;  ///< Of its stretch.
    std::vector<double> runningTimes_;
};

}  // namespace covaria::prepare
