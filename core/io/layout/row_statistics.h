#pragma once

#include "core/io/layout/cell_class.h"

#include <limits>

namespace covaria::io {

/// Tells whether a row's numbers are a statistic of the rows from `first` up to some end. Columns are summed
/// only as far as a question needs them, so the ends must not fall.
class RowStatistics {
public:
    enum class Kind { Mean, Sum, Least, Greatest, Deviation, Count };

    RowStatistics(const RawSheet& sheet, const BodyProfile& body, Index first);

    /// Roughly the chance that an observation would match so well; 1 if any of its numbers does not.
    double chanceOfMatch(Kind kind, Index row, Index end);

    bool matchesAny(Index row, Index end);

    /// 1 if its numbers, two at least, all lie at or above their columns' and most of them beyond; -1
    /// likewise below; otherwise 0.
    int sideOf(Index row, Index end);

    /// None of its first numbers lies outside its column's range by more than that range, or half its mean.
    bool couldBeObserved(Index row, Index end);

    void startAt(Index first);
    /// Leaves a row out of the sums. Rows come in rising order.
    void skip(Index row) { skipped_.push_back(row); }

private:
    struct Sums {
        Index end = 0;
        double count = 0;
        double mean = 0;
        double squares = 0;
        double least = std::numeric_limits<double>::infinity();
        double greatest = -std::numeric_limits<double>::infinity();
        Index leastRow = 0;
        Index greatestRow = 0;
    };

    const Sums& sumsOf(Index position, Index end);
    /// Columns that move together have their extremes in one row, which may simply come again.
    bool repeatsAnExtremeRow(Kind kind, Index row) const;

    const RawSheet& sheet_;
    const Indices& columns_;
    std::vector<Sums> sums_;
    Indices skipped_;
};

}  // namespace covaria::io
