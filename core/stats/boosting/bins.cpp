#include "core/stats/boosting/bins.h"

#include "core/base/parallel.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace covaria::boosting {
namespace {

constexpr Index fewestGapsKept = 10;             ///< With fewer, a column's gaps are filled.
constexpr std::size_t mostValuesForCuts = 3000;  ///< A dozen for each bin.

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
    for (std::size_t row = 0; row < values.size(); row += 1 + values.size() / mostValuesForCuts) {
        if (!std::isnan(values[row])) {
            sample.push_back(values[row]);
        }
    }
    // On few rows a tree's cost is that of its bins.
    column.cuts = cutsAmong(std::move(sample), std::clamp<Index>(std::ssize(values) / 6, 64, 250));
    column.bins.reserve(values.size());
    // A binary search of fixed length has no branch for the processor to mispredict.
    std::array<double, BinnedColumn::gap + 1> padded{};
    padded.fill(infinity);
    std::ranges::copy(column.cuts, padded.begin());
    for (const double value : values) {
        std::size_t bin = 0;
        for (std::size_t step = padded.size() / 2; step > 0; step /= 2) {
            bin += step * static_cast<std::size_t>(padded[bin + step - 1] <= value);
        }
        column.bins.push_back(std::isnan(value) ? BinnedColumn::gap : static_cast<std::uint8_t>(bin));
    }
    return column;
}

}  // namespace

double BinnedColumn::thresholdAt(Index bin) const {
    // A split that only sets the gaps apart lies beyond every value, and a model's file holds no infinity.
    if (bin <= 0) {
        return std::numeric_limits<double>::lowest();
    }
    return bin > std::ssize(cuts) ? std::numeric_limits<double>::max() : cuts[bin - 1];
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

}  // namespace covaria::boosting
