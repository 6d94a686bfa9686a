#include "core/stats/boosting/bins.h"

#include "core/base/parallel.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace covaria {
namespace {

constexpr Index fewestGapsKept = 10;

std::vector<double> cutsAmong(std::vector<double> values, Index bins) {
    std::ranges::sort(values);
    Indices rises;
    for (Index k = 1; k < std::ssize(values); ++k) {
        if (values[k] > values[k - 1]) {
            rises.push_back(k);
        }
    }
    const Index spacing = std::ssize(rises) < bins ? 0 : (std::ssize(values) + bins - 1) / bins;
    std::vector<double> cuts;
    Index previous = 0;
    for (const Index k : rises) {
        if (k - previous >= spacing) {
            const double middle = values[k - 1] / 2 + values[k] / 2;
            cuts.push_back(middle > values[k - 1] ? middle : values[k]);
            previous = k;
        }
    }
    return cuts;
}

BinnedColumn binColumn(std::span<const double> filled, std::span<const double> recorded) {
    BinnedColumn column;
    column.keepsGaps =
        std::ranges::count_if(recorded, [](double value) { return std::isnan(value); }) >= fewestGapsKept;
    const std::span<const double> values = column.keepsGaps ? recorded : filled;
    std::vector<double> sample;
    for (std::size_t row = 0; row < values.size(); row += 1 + values.size() / 10'000) {
        if (!std::isnan(values[row])) {
            sample.push_back(values[row]);
        }
    }
    // On few rows a tree's cost is that of its bins.
    column.cuts = cutsAmong(std::move(sample), std::clamp<Index>(std::ssize(values) / 12, 48, 250));
    column.bins.reserve(values.size());
    for (const double value : values) {
        column.bins.push_back(std::isnan(value)
                                  ? BinnedColumn::gap
                                  : static_cast<std::uint8_t>(std::ranges::upper_bound(column.cuts, value) -
                                                              column.cuts.begin()));
    }
    return column;
}

}  // namespace

double BinnedColumn::thresholdAt(double bin) const {
    // A split that only sets the gaps apart lies beyond every value, and a model's file holds no infinity.
    if (bin <= 0) {
        return std::numeric_limits<double>::lowest();
    }
    return bin > static_cast<double>(cuts.size()) ? std::numeric_limits<double>::max()
                                                  : cuts[std::lround(std::ceil(bin)) - 1];
}

std::vector<BinnedColumn> binColumns(const Matrix& x, const Origin& origin, const RunContext& context) {
    const bool knowsGaps = origin.recorded != nullptr && !origin.ownParts;
    std::vector<BinnedColumn> columns(x.cols());
    parallelFor(x.cols(), [&](Index j) {
        context.throwIfCancelled();
        columns[j] =
            binColumn(columnOf(x, j), knowsGaps ? columnOf(*origin.recorded, origin[j]) : columnOf(x, j));
    });
    return columns;
}

}  // namespace covaria
