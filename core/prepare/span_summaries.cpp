#include "core/prepare/span_summaries.h"

#include <algorithm>
#include <cmath>

namespace covaria::prepare {
namespace {

constexpr Index blockLength = 16;

}  // namespace

SpanSummary SpanSummary::then(const SpanSummary& later) const {
    if (count == 0 || later.count == 0) {
        return count == 0 ? later : *this;
    }
    const double both = count + later.count;
    const double weight = count * later.count / both;
    const double rise = later.mean() - mean();
    const double wait = later.meanTime - meanTime;
    return {both,
            sum + later.sum,
            squares + later.squares + weight * rise * rise,
            std::min(least, later.least),
            std::max(greatest, later.greatest),
            first,
            later.last,
            meanTime + wait * later.count / both,
            timeSquares + later.timeSquares + weight * wait * wait,
            products + later.products + weight * rise * wait};
}

SpanSummaries::SpanSummaries(std::span<const double> values, std::span<const double> times,
                             const std::vector<Span>& spans)
    : values_(values), times_(times) {
    Index total = 0;
    std::ranges::for_each(spans, [&](Span span) { total += span.size(); });
    if (total <= 2 * std::ssize(values) + 2 * blockLength * std::ssize(spans)) {
        return;
    }
    const Index blocks = std::ssize(values) / blockLength;
    tree_.resize(2 * blocks);
    for (Index block = 0; block < blocks; ++block) {
        tree_[blocks + block] = direct({block * blockLength, (block + 1) * blockLength});
    }
    for (Index node = blocks - 1; node > 0; --node) {
        tree_[node] = tree_[2 * node].then(tree_[2 * node + 1]);
    }
}

SpanSummary SpanSummaries::over(Span span) const {
    const Index firstBlock = (span.begin + blockLength - 1) / blockLength;
    const Index endBlock = span.end / blockLength;
    if (tree_.empty() || firstBlock >= endBlock) {
        return direct(span);
    }
    SpanSummary early = direct({span.begin, firstBlock * blockLength});
    SpanSummary late = direct({endBlock * blockLength, span.end});
    const Index blocks = std::ssize(tree_) / 2;
    for (Index low = blocks + firstBlock, high = blocks + endBlock; low < high; low /= 2, high /= 2) {
        if (low % 2 == 1) {
            early = early.then(tree_[low++]);
        }
        if (high % 2 == 1) {
            late = tree_[--high].then(late);
        }
    }
    return early.then(late);
}

SpanSummary SpanSummaries::direct(Span span) const {
    // From the span's own start, so that stamps of 1e9 s lose no digits.
    const auto timeAt = [&](Index place) { return times_.empty() ? 0 : times_[place] - times_[span.begin]; };
    SpanSummary summary{.least = infinity, .greatest = -infinity};
    double times = 0;
    for (Index place = span.begin; place < span.end; ++place) {
        if (const double value = values_[place]; !std::isnan(value)) {
            summary.first = summary.count == 0 ? value : summary.first;
            summary.last = value;
            summary.count += 1;
            summary.sum += value;
            summary.least = std::min(summary.least, value);
            summary.greatest = std::max(summary.greatest, value);
            times += timeAt(place);
        }
    }
    if (summary.count == 0) {
        return {};
    }
    const double mean = summary.mean();
    const double meanTime = times / summary.count;
    for (Index place = span.begin; place < span.end; ++place) {
        if (const double rise = values_[place] - mean; !std::isnan(rise)) {
            const double wait = timeAt(place) - meanTime;
            summary.squares += rise * rise;
            summary.timeSquares += wait * wait;
            summary.products += rise * wait;
        }
    }
    summary.meanTime = meanTime + (times_.empty() ? 0 : times_[span.begin]);
    return summary;
}

}  // namespace covaria::prepare
