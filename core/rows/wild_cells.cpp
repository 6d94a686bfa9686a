#include "core/rows/wild_cells.h"

#include "core/base/folds.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/rows/outliers.h"
#include "core/rows/slips_in_range.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <tuple>

namespace covaria::rows {
namespace {

/// With fewer different values a column is a switch or a setting, whose rare positions are meant.
constexpr Index fewestDistinctValues = 5;
/// Another column bears a value out from this robust z-score, if it is also at least the next share of what
/// their correlation predicts. The share is small, since far from the usual range few relations stay
/// straight.
constexpr double leastWitnessZ = 3;
constexpr double leastShareOfPrediction = 0.2;
/// Columns that correlate less say next to nothing of each other. The response need only correlate beyond
/// chance.
constexpr double leastWitnessCorrelation = 0.3;
constexpr Index rowsCorrelated = 1000;

/// A column of numbers in the rows that are searched, whose places it counts.
struct Profile {
    Index column = 0;
    std::optional<RobustScale> scale;  ///< Unless it has too few values, or is mostly one.
    double least = -infinity;
    double greatest = infinity;
    Indices outside;  ///< The places beyond those two.
    Indices slipped;  ///< Those among them that look like a slipped decimal mark.
    Index jump =
        -1;  ///< The place of its largest change from one row to the next, if that is far beyond the usual.
};

Index sharpestJumpOf(const std::vector<double>& values) {
    double squares = 0;
    std::pair<double, Index> largest{0, -1};
    for (Index place = 1; place < std::ssize(values); ++place) {
        if (const double square = std::pow(values[place] - values[place - 1], 2); square > 0) {
            squares += square;
            largest = std::max(largest, {square, place});
        }
    }
    return largest.first * static_cast<double>(values.size()) > outlierZ * outlierZ * squares ? largest.second
                                                                                              : -1;
}

Profile profileOf(const Table& table, Index column, const Indices& rows) {
    const std::vector<double> values = valuesAt(table.columns[column], rows);
    const std::vector<double> sample = sortedSample(values);
    Profile profile{column};
    if (sample.size() < fewestForOutliers || distinctCount(sample) < fewestDistinctValues ||
        !(RobustScale(sample).deviation > 0)) {
        return profile;
    }
    const RobustScale& scale = profile.scale.emplace(sample);
    profile.jump = sharpestJumpOf(values);
    if (std::ranges::any_of(values, [&](double value) { return scale.zScoreOf(value) > outlierZ; })) {
        std::vector<double> sorted = observedValues(values);
        std::ranges::sort(sorted);
        std::tie(profile.least, profile.greatest) = ordinaryRange(sorted, Tail::Observed);
        profile.outside = indicesWhere(std::ssize(values), [&](Index k) {
            return values[k] < profile.least || values[k] > profile.greatest;
        });
        profile.slipped =
            without(profile.outside, [&](Index k) { return !isSlippedDecimal(values[k], sorted); });
    }
    return profile;
}

bool holds(const Indices& places, Index place) {
    return std::ranges::binary_search(places, place);
}

class WildCellSearch {
public:
    WildCellSearch(const Table& table, Indices columns, std::optional<Index> response, const Indices& rows,
                   const RunContext& context)
        : table_(table), response_(response), rows_(rows),
          sample_(spreadRows(std::ssize(rows), rowsCorrelated)) {
        if (response) {
            columns.push_back(*response);
        }
        const Indices numeric = numericAmong(table, columns);
        profiles_.resize(numeric.size());
        parallelFor(std::ssize(numeric), [&](Index k) {
            context.throwIfCancelled();
            profiles_[k] = profileOf(table, numeric[k], rows);
        });
        for (Index k = 0; k < std::ssize(profiles_); ++k) {
            std::ranges::for_each(profiles_[k].outside, [&](Index place) { outsideAt_[place].push_back(k); });
        }
        labels_ = without(
            columns, [&](Index j) { return j == response || table.columns[j].kind == ColumnKind::Numeric; });
    }

    const std::vector<Profile>& profiles() const { return profiles_; }

    WildCells wildCellsOf(const Profile& profile, bool ordered) const {
        if (profile.outside.empty() || profile.column == response_ || !profile.scale) {
            return {};
        }
        const Column& column = table_.columns[profile.column];
        const std::vector<double> values = valuesAt(column, rows_);
        WildCells cells;
        for (const bool above : {false, true}) {
            const Indices side =
                without(profile.outside, [&](Index k) { return (values[k] > profile.greatest) != above; });
            for (const Index place : side.empty() || shareACause(side, profile) ? Indices() : side) {
                // A slip of the hand does not come twice, as a rare setting does. A reading that drops out
                // does give 0 again.
                const bool repeated =
                    values[place] != 0 && std::ranges::count(elementsAt(values, side), values[place]) > 1;
                const bool looksReal = repeated ||
                                       (ordered && (isEpisode(values, place, *profile.scale) ||
                                                    comesWithAJump(profile, place))) ||
                                       coincides(profile, place);
                if ((!looksReal || holds(profile.slipped, place)) && !isPredicted(profile, place)) {
                    cells.push_back({rows_[place], profile.column, column.name,
                                     table_.sourceRows[rows_[place]], values[place], profile.least,
                                     profile.greatest});
                }
            }
        }
        return cells;
    }

private:
    /// Robust, with its sign; 0 in a gap.
    double zScoreAt(const Profile& profile, Index place) const {
        const double value = table_.columns[profile.column].values[rows_[place]];
        return profile.scale && !std::isnan(value)
                   ? (value - profile.scale->centre) / profile.scale->deviation
                   : 0;
    }

    /// Winsorised, so that the extremes themselves do not make it.
    double correlationOf(const Profile& one, const Profile& other) const {
        double products = 0;
        double ofOne = 0;
        double ofOther = 0;
        for (const Index place : sample_) {
            const double first = std::clamp(zScoreAt(one, place), -leastWitnessZ, leastWitnessZ);
            const double second = std::clamp(zScoreAt(other, place), -leastWitnessZ, leastWitnessZ);
            products += first * second;
            ofOne += first * first;
            ofOther += second * second;
        }
        return products / std::max(std::sqrt(ofOne * ofOther), 1e-300);
    }

    /// Whether a column that usually moves with it did so there too.
    bool isPredicted(const Profile& profile, Index place) const {
        const double own = zScoreAt(profile, place);
        return std::ranges::any_of(profiles_, [&](const Profile& other) {
            const double theirs = zScoreAt(other, place);
            if (&other == &profile || std::abs(theirs) < leastWitnessZ) {
                return false;
            }
            const double correlation = std::copysign(1, own * theirs) * correlationOf(profile, other);
            const double beyondChance = leastWitnessZ / std::sqrt(static_cast<double>(sample_.size()));
            return correlation >
                       std::max(beyondChance, other.column == response_ ? 0 : leastWitnessCorrelation) &&
                   std::abs(theirs) > leastShareOfPrediction * correlation * std::abs(own);
        });
    }

    /// Whether another column leaves its range in that row too, where chance would seldom have that.
    bool coincides(const Profile& profile, Index place) const {
        const bool rare = static_cast<double>(outsideAt_.size() - profile.outside.size()) <=
                          coincidenceLevel * static_cast<double>(rows_.size());
        return std::ranges::any_of(outsideAt_.at(place), [&](Index k) {
            const auto shared = std::ranges::count_if(
                profile.outside, [&](Index other) { return holds(profiles_[k].outside, other); });
            return &profiles_[k] != &profile && (rare || shared > 1);
        });
    }

    /// Likewise, whether another column jumps there. A controller answers an upset at once, and so leaves
    /// only a spike of it.
    bool comesWithAJump(const Profile& profile, Index place) const {
        const auto jumping =
            std::ranges::count_if(profiles_, [](const Profile& other) { return other.jump >= 0; });
        return static_cast<double>(jumping) <= coincidenceLevel * static_cast<double>(rows_.size()) &&
               std::ranges::any_of(profiles_, [&](const Profile& other) {
                   return &other != &profile && other.jump == place && !holds(other.outside, place - 1);
               });
    }

    /// Whether the response, or one rare level of a category, singles out all those places.
    bool shareACause(const Indices& side, const Profile& profile) const {
        const auto chanceIn = [&](Index j) {
            return coincidencePValue(table_.columns[j], valuesAt(table_.columns[j], rows_), side);
        };
        // A response with a scale shows by its size whether it followed. One of yes or no can only show by
        // its rarity.
        const bool byRarity =
            profile.slipped.empty() && std::ranges::none_of(profiles_, [&](const Profile& other) {
                return other.column == response_ && other.scale;
            });
        return (response_ && chanceIn(*response_) < (byRarity ? coincidenceLevel : slipLevel)) ||
               std::ranges::any_of(labels_, [&](Index j) {
                   return chanceIn(j) * static_cast<double>(labels_.size()) < slipLevel;
               });
    }

    const Table& table_;
    std::optional<Index> response_;
    const Indices& rows_;
    Indices sample_;
    Indices labels_;  ///< The columns that hold no numbers.
    std::vector<Profile> profiles_;
    std::map<Index, Indices> outsideAt_;  ///< By place, the profiles that leave their range there.
};

}  // namespace

WildCells findWildCells(const Table& table, const Indices& columns, std::optional<Index> response,
                        const Indices& rows, bool ordered, const RunContext& context) {
    const WildCellSearch search(table, columns, response, rows, context);
    std::vector<WildCells> found(search.profiles().size());
    parallelFor(std::ssize(found), [&](Index k) {
        context.throwIfCancelled();
        found[k] = search.wildCellsOf(search.profiles()[k], ordered);
    });
    WildCells cells = concatenated(found);
    for (const WildCell& slip : findSlipsInRange(
             table, numericAmong(table, without(columns, [&](Index j) { return j == response; })), rows,
             context)) {
        // One beyond its column's range has been judged already, with all that might bear it out.
        const Profile& profile = *std::ranges::find(search.profiles(), slip.column, &Profile::column);
        if (slip.value <= profile.greatest) {
            cells.push_back(slip);
        }
    }
    std::ranges::sort(cells, {}, [](const WildCell& cell) { return std::tie(cell.row, cell.name); });
    return cells;
}

}  // namespace covaria::rows
