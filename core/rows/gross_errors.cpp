#include "core/rows/gross_errors.h"

#include "core/base/statistics.h"
#include "core/rows/outliers.h"
#include "core/rows/readings.h"

#include <algorithm>
#include <cmath>

namespace covaria::rows {
namespace {

/// A column beyond this robust z-score may account for an outlier in its row.
constexpr double explainerZ = 5;

class ExtremeSearch {
public:
    ExtremeSearch(const Table& table, const Indices& explaining, const Indices& rows)
        : table_(table), explaining_(explaining), rows_(rows), extremest_(rows.size()) {
        for (const Index j : numericAmong(table, explaining)) {
            const std::vector<double> values = valuesAt(table.columns[j], rows);
            if (const std::vector<double> sorted = sortedSample(values); distinctCount(sorted) >= 5) {
                const RobustScale scale(sorted);
                for (Index place = 0; place < std::ssize(values) && scale.deviation > 0; ++place) {
                    if (const double z = scale.zScoreOf(values[place]); z > extremest_[place].first) {
                        extremest_[place] = {z, j};
                    }
                }
            }
        }
    }

    /// A column that is an outlier in that row, where few rows have one as extreme.
    std::optional<Index> outlyingColumnAt(Index place, double level) const {
        const double z = extremest_[place].first;
        const auto asExtreme = static_cast<double>(
            std::ranges::count_if(extremest_, [&](const auto& other) { return other.first >= z; }));
        const bool rare = asExtreme <= std::max(level * static_cast<double>(rows_.size()), 3.0);
        return z > explainerZ && rare ? std::optional(extremest_[place].second) : std::nullopt;
    }

    /// A column at whose end all those rows lie.
    std::optional<Index> commonColumnOf(const Indices& places, double level) const {
        std::optional<Index> best;
        double least = level / static_cast<double>(explaining_.size());
        for (const Index j : explaining_) {
            const Column& column = table_.columns[j];
            if (const double chance = coincidencePValue(column, valuesAt(column, rows_), places);
                chance < least) {
                least = chance;
                best = j;
            }
        }
        return best;
    }

private:
    const Table& table_;
    const Indices& explaining_;
    const Indices& rows_;
    std::vector<std::pair<double, Index>> extremest_;  ///< Each row's largest z-score, and its column.
};

}  // namespace

Extremes findExtremes(const Table& table, Index response, const Indices& explaining, const Indices& rows,
                      bool ordered) {
    const std::vector<double> y = valuesAt(table.columns[response], rows);
    std::vector<double> sorted = y;
    std::ranges::sort(sorted);
    if (sorted.size() < fewestForOutliers || distinctCount(sorted) < 4) {
        return {};
    }
    Extremes extremes;
    std::tie(extremes.least, extremes.greatest) = ordinaryRange(sorted, Tail::LogNormal);
    const std::array sides{indicesWhere(std::ssize(y), [&](Index k) { return y[k] < extremes.least; }),
                           indicesWhere(std::ssize(y), [&](Index k) { return y[k] > extremes.greatest; })};
    if (sides[0].empty() && sides[1].empty()) {
        return extremes;
    }
    const ExtremeSearch search(table, explaining, rows);
    const RobustScale scale(sorted);
    const auto slipped = [&](Index place) { return isSlippedDecimal(y[place], sorted); };
    extremes.slippedDecimals = true;
    for (const Indices& side : sides) {
        // What looks like a slip of the hand needs more to be taken for real.
        const double level = std::ranges::all_of(side, slipped) ? slipLevel : coincidenceLevel;
        const std::optional<Index> common = side.empty() ? std::nullopt : search.commonColumnOf(side, level);
        for (const Index place : side) {
            const std::optional<Index> explainer = common ? common : search.outlyingColumnAt(place, level);
            if (explainer || (ordered && !slipped(place) && isEpisode(y, place, scale))) {
                extremes.real.push_back(rows[place]);
                extremes.explainer = explainer ? explainer : extremes.explainer;
            } else {
                extremes.errors.push_back(rows[place]);
                extremes.slippedDecimals = extremes.slippedDecimals && slipped(place);
            }
        }
    }
    std::ranges::sort(extremes.errors);
    std::ranges::sort(extremes.real);
    return extremes;
}

}  // namespace covaria::rows
