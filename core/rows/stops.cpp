#include "core/rows/stops.h"

#include "core/rows/readings.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace covaria::rows {
namespace {

/// How many of the columns that could show a sign must show it at once.
struct Quorum {
    double share;
    Index columns;
};

constexpr Quorum idleQuorum{0.5, 3};
constexpr Quorum lastingIdleQuorum{1.0 / 3, 3};  // For three stamped rows or more.
constexpr Quorum supportingQuorum{0.25, 2};      // Beside an idle response, or next to a stop.
constexpr Quorum emptyQuorum{0.4, 3};
constexpr Quorum frozenQuorum{0.6, 3};

// Of all columns, the share that must be idle. In a table of trials, zeros are steps that were left out,
// unless nearly all is zero.
constexpr double idleShareOfLog = 0.2;
constexpr double idleShareOfTrials = 0.6;
constexpr double idleShareWithResponse = 0.5;  // Of trials whose response is idle too.

constexpr Index shortestFreeze = 5;           // In rows; also of a run of empty ones.
constexpr Index mostGapPercent = 40;          // A column with more gaps cannot be seen to go empty,
constexpr Index mostRepeatPercent = 30;       // nor one with more repeats to freeze.
constexpr Index mostStoppedPercent = 80;      // Of the rows. With more, no stop is reported.
constexpr double autocorrelationOfLog = 0.5;  // Of the median column. Above it, unstamped rows are a log.
constexpr double rampZ = 4;  // The robust z-score of a column that is still running down, or starting up.

/// A quarter of the level at which a column runs, if it is either near that level or near zero; otherwise 0.
/// A column that passes through zero in its ordinary course says nothing of a stop.
double idleLimitOf(const std::vector<double>& sorted) {
    if (distinctCount(sorted) < 10) {
        return 0;
    }
    const double low = quantileOfSorted(sorted, 0.1);
    const double high = quantileOfSorted(sorted, 0.9);
    std::vector<double> running;
    const double level = std::abs(low) > std::abs(high) ? low : high;
    std::ranges::copy_if(sorted, std::back_inserter(running),
                         [&](double value) { return value / level > 0.5; });
    if (running.empty() || level == 0) {
        return 0;
    }
    const double limit = quantileOfSorted(running, 0.5) / 4;
    const auto count = [&](auto holds) { return static_cast<double>(std::ranges::count_if(sorted, holds)); };
    const double idle = count([&](double value) { return std::abs(value / limit) < 1; });
    const double between =
        count([&](double value) { return value / limit <= -1 || (value / limit >= 1 && value / limit < 2); });
    return between <= std::max(0.3 * idle, 0.01 * static_cast<double>(sorted.size())) ? std::abs(limit) : 0;
}

/// For each place in the order, how many columns show a sign, of those that could.
struct Tally {
    explicit Tally(Index rows) : showing(rows, 0) {}

    bool reaches(Index place, Quorum quorum) const {
        return showing[place] >= quorum.columns &&
               static_cast<double>(showing[place]) >= quorum.share * static_cast<double>(able);
    }

    Indices showing;
    Index able = 0;
};

/// Returns the limit.
double tallyIdle(const std::vector<double>& values, Tally& tally) {
    const double limit = idleLimitOf(sortedSample(values));
    tally.able += limit > 0 ? 1 : 0;
    for (Index place = 0; place < std::ssize(values); ++place) {
        tally.showing[place] += std::abs(values[place]) < limit ? 1 : 0;
    }
    return limit;
}

void tallyEmpty(const std::vector<double>& values, Tally& tally) {
    const auto isGap = [](double value) { return std::isnan(value); };
    if (100 * std::ranges::count_if(values, isGap) <= mostGapPercent * std::ssize(values)) {
        ++tally.able;
        for (Index place = 0; place < std::ssize(values); ++place) {
            tally.showing[place] += isGap(values[place]) ? 1 : 0;
        }
    }
}

void tallyFrozen(const std::vector<double>& values, Tally& tally) {
    std::vector<bool> repeats(values.size(), false);
    for (Index place = 1; place < std::ssize(values); ++place) {
        repeats[place] = values[place] == values[place - 1];
    }
    if (100 * std::count(repeats.begin(), repeats.end(), true) > mostRepeatPercent * std::ssize(values)) {
        return;
    }
    ++tally.able;
    for (const auto& [first, end] : runsOf(repeats)) {
        for (Index place = first; place < end && end - first >= shortestFreeze; ++place) {
            ++tally.showing[place];
        }
    }
}

class StopSearch {
public:
    StopSearch(const Table& table, const Roles& roles, const Indices& explaining, const Timeline& timeline,
               const RunContext& context)
        : table_(table), timeline_(timeline), context_(context), columns_(numericAmong(table, explaining)),
          rows_(table.rowCount()), idle_(rows_), empty_(rows_), frozen_(rows_), idleResponse_(rows_),
          frozenResponse_(rows_), signs_(rows_) {
        for (const Index j : columns_) {
            context.throwIfCancelled();
            const std::vector<double> values = valuesAt(table.columns[j], timeline.order);
            limits_.push_back(tallyIdle(values, idle_));
            tallyEmpty(values, empty_);
            tallyFrozen(values, frozen_);
        }
        if (roles.response) {
            const std::vector<double> values = valuesAt(table.columns[*roles.response], timeline.order);
            tallyIdle(values, idleResponse_);
            tallyFrozen(values, frozenResponse_);
        }
        isLog_ = timeline.basis == Timeline::Basis::Stamps ||
                 (timeline.ordered() && medianAutocorrelation(table, columns_, timeline.order,
                                                              timeline.stretches) > autocorrelationOfLog);
    }

    std::vector<Stop> run() {
        markIdle();
        if (timeline_.basis == Timeline::Basis::Stamps) {
            mark(Stop::Sign::Empty, shortestFreeze,
                 [&](Index place) { return empty_.reaches(place, emptyQuorum); });
        }
        mark(Stop::Sign::Frozen, shortestFreeze, [&](Index place) {
            return timeline_.ordered() && frozen_.reaches(place, frozenQuorum) &&
                   (isLog_ || frozenResponse_.showing[place] > 0);
        });
        const std::vector<bool> stopped = stoppedPlaces();
        const Index count = std::count(stopped.begin(), stopped.end(), true);
        if (count == 0 || 100 * count > mostStoppedPercent * rows_ || rows_ - count < 10) {
            return {};
        }
        if (isLog_) {
            takeInRamps(stopped);
        }
        std::vector<Stop> stops;
        for (const auto& [first, end] : runsOf(stoppedPlaces())) {
            stops.push_back({commonestSign(first, end),
                             {timeline_.order.begin() + first, timeline_.order.begin() + end}});
        }
        return stops;
    }

private:
    void markIdle() {
        const auto shareOfAll = [&](Index place) {
            return static_cast<double>(idle_.showing[place]) / static_cast<double>(columns_.size());
        };
        const bool stamped = timeline_.basis == Timeline::Basis::Stamps;
        mark(Stop::Sign::NearZero, 1, [&](Index place) {
            if (idleResponse_.showing[place] > 0) {
                return shareOfAll(place) >= (isLog_ ? idleShareOfLog : idleShareWithResponse) &&
                       idle_.reaches(place, supportingQuorum);
            }
            return shareOfAll(place) >= (stamped ? idleShareOfLog : idleShareOfTrials) &&
                   idle_.reaches(place, idleQuorum);
        });
        mark(Stop::Sign::NearZero, 3, [&](Index place) {
            return stamped && shareOfAll(place) >= idleShareOfLog && idle_.reaches(place, lastingIdleQuorum);
        });
        if (!fallTogether()) {
            std::ranges::fill(signs_, std::nullopt);
        }
    }

    /// The ingredients of a recipe are left out one by one as well. A stop takes its columns down at once.
    bool fallTogether() const {
        const std::vector<bool> stopped = stoppedPlaces();
        Index witnesses = 0;
        for (Index k = 0; k < std::ssize(columns_) && witnesses < 2; ++k) {
            const std::vector<double>& values = table_.columns[columns_[k]].values;
            Index inside = 0;
            Index outside = 0;
            for (Index place = 0; place < rows_; ++place) {
                (stopped[place] ? inside : outside) +=
                    std::abs(values[timeline_.order[place]]) < limits_[k] ? 1 : 0;
            }
            witnesses += inside > 2 * outside ? 1 : 0;
        }
        return witnesses >= 2;
    }

    void mark(Stop::Sign sign, Index shortest, const std::function<bool(Index)>& shows) {
        for (const auto& [first, end] : runsOf(mapped(firstIndices(rows_), shows))) {
            for (Index place = first; place < end && end - first >= shortest; ++place) {
                signs_[place] = signs_[place].value_or(sign);
            }
        }
    }

    std::vector<bool> stoppedPlaces() const {
        return mapped(signs_, [](const std::optional<Stop::Sign>& sign) { return sign.has_value(); });
    }

    Stop::Sign commonestSign(Index first, Index end) const {
        return std::ranges::max(
            {Stop::Sign::NearZero, Stop::Sign::Empty, Stop::Sign::Frozen}, {},
            [&](Stop::Sign sign) { return std::count(signs_.begin() + first, signs_.begin() + end, sign); });
    }

    /// A stop reaches as far as many columns are still far from where they run, up to its own length.
    void takeInRamps(const std::vector<bool>& stopped) {
        Tally far(rows_);
        for (const Index j : columns_) {
            context_.throwIfCancelled();
            const std::vector<double> values = valuesAt(table_.columns[j], timeline_.order);
            const auto running =
                mapped(firstIndices(rows_), [&](Index k) { return stopped[k] ? missingValue : values[k]; });
            if (const std::vector<double> sorted = sortedSample(running); distinctCount(sorted) >= 10) {
                const RobustScale scale(sorted);
                ++far.able;
                for (Index place = 0; place < rows_; ++place) {
                    far.showing[place] += scale.zScoreOf(values[place]) > rampZ ? 1 : 0;
                }
            }
        }
        for (const auto& [first, end] : runsOf(stopped)) {
            const Index reach = std::max<Index>(end - first, 6);
            for (Index place = first - 1;
                 place >= std::max<Index>(first - reach, 0) && far.reaches(place, supportingQuorum);
                 --place) {
                signs_[place] = signs_[place].has_value() ? signs_[place] : signs_[first];
            }
            for (Index place = end;
                 place < std::min(end + reach, rows_) && far.reaches(place, supportingQuorum); ++place) {
                signs_[place] = signs_[place].has_value() ? signs_[place] : signs_[end - 1];
            }
        }
    }

    const Table& table_;
    const Timeline& timeline_;
    const RunContext& context_;
    Indices columns_;
    Index rows_;
    std::vector<double> limits_;  ///< Below which each column is idle.
    Tally idle_;
    Tally empty_;
    Tally frozen_;
    Tally idleResponse_;
    Tally frozenResponse_;
    bool isLog_ = false;
    std::vector<std::optional<Stop::Sign>> signs_;
};

}  // namespace

Indices brokenByStops(Indices stretches, const Indices& order, const std::vector<Stop>& stops) {
    Indices stopOf(order.size(), -1);
    for (Index k = 0; k < std::ssize(stops); ++k) {
        std::ranges::for_each(stops[k].rows, [&](Index row) { stopOf[row] = k; });
    }
    for (Index place = 1, passed = 0; place < std::ssize(order); ++place) {
        passed += stopOf[order[place]] == stopOf[order[place - 1]] ? 0 : 1;
        stretches[place] += passed;
    }
    return stretches;
}

std::vector<Stop> findStops(const Table& table, const Roles& roles, const Indices& explaining,
                            const Timeline& timeline, const RunContext& context) {
    return StopSearch(table, roles, explaining, timeline, context).run();
}

std::vector<Stop> stopsOfLog(const Table& log, const Timeline& timeline, const RunContext& context) {
    const Roles roles{.ignored = {timeline.columns.begin(), timeline.columns.end()}};
    return findStops(log, roles, explainingColumns(log, roles), timeline, context);
}

}  // namespace covaria::rows
