#include "core/rows/gross_errors.h"

#include "core/base/statistics.h"
#include "core/rows/readings.h"

#include <algorithm>
#include <cmath>

namespace covaria::rows {
namespace {

constexpr std::size_t fewestForOutliers = 15;  // Fewer values do not show what is ordinary.
// Robust z-scores.
constexpr double outlierZ = 6;       // A response within it is ordinary.
constexpr double logOutlierZ = 4.5;  // So is one whose logarithm is within this.
constexpr double explainerZ = 5;     // A column beyond it may account for an outlier in its row.
constexpr double episodeZ = 4;       // A neighbour beyond it belongs to the same excursion.

constexpr double widestGap = 0.75;  // Of the bulk's range. A narrower gap sets no value apart.
constexpr double mostTailStep = 5;  // In mean excesses, which an exponential tail passes once in 150 times.
constexpr double coincidenceLevel = 0.05;  // For a column to account for the outliers of one side.
constexpr double slipLevel = 0.002;        // The same, if they all look like slipped decimal points.

/// Whether the step up to a value is one that the tail below it would take (Hill 1975).
bool continuesTail(const std::vector<double>& logarithms, double logarithm) {
    const Index below = std::ranges::lower_bound(logarithms, logarithm) - logarithms.begin();
    const Index count = std::min(std::max<Index>(below / 10, 8), below - 1);
    double excess = 0;
    for (Index k = below - count; k < below; ++k) {
        excess += (logarithms[k] - logarithms[below - count - 1]) / static_cast<double>(count);
    }
    return count > 0 && logarithm - logarithms[below - 1] < mostTailStep * excess;
}

/// The least and the greatest of the values that no wide gap parts from the bulk.
std::pair<double, double> ordinaryRange(const std::vector<double>& sorted) {
    const Index count = std::ssize(sorted);
    const Index few = std::min(std::max<Index>(3, count / 100), count / 10);
    const RobustScale scale(sorted);
    // A defect rate or a count has a long upper tail by nature, which its logarithm has not.
    std::vector<double> logarithms;
    for (const double value : sorted) {
        if (value > 0 && sorted[few] >= 0) {
            logarithms.push_back(std::log(value));
        }
    }
    const auto isTail = [&](Index next) {
        if (logarithms.size() < fewestForOutliers) {
            return !logarithms.empty();
        }
        const double logarithm = std::log(sorted[next]);
        return RobustScale(logarithms).zScoreOf(logarithm) < logOutlierZ ||
               continuesTail(logarithms, logarithm);
    };
    Index low = few;
    Index high = count - 1 - few;
    const auto joins = [&](Index next, Index last) {
        return std::abs(sorted[next] - sorted[last]) <= widestGap * (sorted[high] - sorted[low]) ||
               scale.zScoreOf(sorted[next]) < outlierZ || !(scale.deviation > 0);
    };
    for (bool grew = true; grew;) {
        const bool up = high + 1 < count && (joins(high + 1, high) || isTail(high + 1));
        high += up ? 1 : 0;
        const bool down = low > 0 && joins(low - 1, low);
        low -= down ? 1 : 0;
        grew = up || down;
    }
    return {sorted[low], sorted[high]};
}

bool isSlippedDecimal(double value, const std::vector<double>& sorted) {
    const double low = quantileOfSorted(sorted, 0.002 + 3 / static_cast<double>(sorted.size()));
    const double high = quantileOfSorted(sorted, 0.998 - 3 / static_cast<double>(sorted.size()));
    // Where the values span a factor of ten, any number is some power of ten off one of them.
    const bool telling = low * high > 0 && std::max(low / high, high / low) < 3;
    const double slack = 0.2 * (high - low);
    return telling && std::ranges::any_of(std::array{1e-3, 1e-2, 0.1, 10.0, 1e2, 1e3}, [&](double factor) {
               return value * factor >= low - slack && value * factor <= high + slack;
           });
}

/// The p-value of the column being as extreme in all those places, and on the same side.
double coincidencePValue(const Column& column, const std::vector<double>& values, const Indices& places) {
    const auto shareOf = [&](auto holds) { return shareWhere(values, holds); };
    const std::vector<double> own = elementsAt(values, places);
    if (std::ranges::any_of(own, [](double value) { return std::isnan(value); })) {
        return 1;
    }
    const auto [least, greatest] = std::ranges::minmax(own);
    double share = std::min(shareOf([low = least](double value) { return value >= low; }),
                            shareOf([high = greatest](double value) { return value <= high; }));
    if (column.kind == ColumnKind::Text) {
        share = least == greatest ? shareOf([level = least](double value) { return value == level; }) : 1;
    }
    return 2 * std::pow(share, static_cast<double>(places.size()));
}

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

/// An excursion of the process takes several rows, or builds up and dies away. A wrong entry stands alone.
bool isEpisode(const std::vector<double>& y, Index place, const RobustScale& scale) {
    Index alike = 0;
    for (Index other = std::max<Index>(place - 2, 0); other <= std::min(place + 2, std::ssize(y) - 1);
         ++other) {
        const bool sameSide = (y[other] - scale.centre) * (y[place] - scale.centre) > 0;
        alike += other != place && sameSide && scale.zScoreOf(y[other]) > episodeZ ? 1 : 0;
    }
    return alike >= 2;
}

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
    std::tie(extremes.least, extremes.greatest) = ordinaryRange(sorted);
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
