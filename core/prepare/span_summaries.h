#pragma once

#include "core/base/types.h"

#include <span>

namespace covaria::prepare {

/// Places from `begin` up to, and not including, `end`.
struct Span {
    Index begin = 0;
    Index end = 0;

    Index size() const { return end - begin; }
};

/// Of some consecutive readings, without their gaps.
struct SpanSummary {
    double count = 0;
    double sum = 0;
    double squares = 0;  ///< About the mean.
    double least = missingValue;
    double greatest = missingValue;
    double first = missingValue;
    double last = missingValue;
    double meanTime = 0;
    double timeSquares = 0;
    double products = 0;  ///< Of the readings and their times, about their means.

    /// Exact if the readings are all the same.
    double mean() const { return least == greatest ? least : sum / count; }
    /// With those that follow (Chan, Golub and LeVeque 1983).
    SpanSummary then(const SpanSummary& later) const;
};

/// Summarises spans of a series, at a cost that does not grow with their length if they overlap. Running sums
/// would be simpler, but one wild value would spoil all that follow it. The arguments must outlive it.
class SpanSummaries {
public:
    /// `times` may be empty. `spans` are those that will be asked for.
    SpanSummaries(std::span<const double> values, std::span<const double> times,
                  const std::vector<Span>& spans);

    SpanSummary over(Span span) const;

private:
    SpanSummary direct(Span span) const;

    std::span<const double> values_;
    std::span<const double> times_;
    /// A binary tree: node k sums up the nodes 2k and 2k + 1, and the second half has the blocks.
    std::vector<SpanSummary> tree_;
};

}  // namespace covaria::prepare
