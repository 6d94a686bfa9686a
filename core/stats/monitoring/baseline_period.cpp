#include "core/stats/monitoring/baseline_period.h"

#include "core/base/folds.h"
#include "core/base/parallel.h"
#include "core/stats/monitoring/events.h"

#include <algorithm>
#include <cmath>

namespace covaria::monitoring {
namespace {

constexpr std::size_t mostHeeded = 6;  // Only the largest events bound the period.
constexpr Index enoughParts = 7;  // The first period that holds one part in so many of the rows is taken.
constexpr Index mostParts = 9;    // One with less than this part is too short.

/// An excursion that adds less than this to the variance of all the rows would hardly spoil a reference.
constexpr double leastShareOfExcursion = 0.15;

/// The first rows stand for normal running, if they are one part in so many and at least the next number.
constexpr Index openingParts = 10;
constexpr Index fewestOpeningRows = 40;
/// So few rows tell the usual variation roughly, so a change against them must be at least this factor.
constexpr double leastFactorAgainstOpening = 1.8;
constexpr double levelAgainstOpening = 0.01;

/// A noise or an oscillation that fills most of the rows passes for the usual one. Against the first rows, it
/// shows.
std::vector<Event> variabilityAgainstOpening(const Matrix& levels) {
    const Index opening = std::max(levels.rows() / openingParts, fewestOpeningRows);
    std::vector<std::vector<Event>> found(levels.cols());
    parallelFor(levels.cols(), [&](Index j) {
        const InControlModel inControl =
            InControlModel::of(Observed(columnOf(levels, j).first(opening)).values);
        found[j] =
            without(variabilityEventsOf(columnOf(levels, j), inControl, opening, 0,
                                        levelAgainstOpening / static_cast<double>(levels.cols())),
                    [&](const Event& event) {
                        // What calms down early was a start-up.
                        return event.size < leastFactorAgainstOpening ||
                               (event.kind == Event::Kind::Calm && 3 * event.shift.onset < levels.rows());
                    });
    });
    return concatenated(found);
}

std::vector<Event> roughEvents(const Matrix& x, Index fittedRows, Relations::Reading& reading,
                               const RunContext& context) {
    const Reference rough = roughReference(x, fittedRows, reading, context.part(0, 0.6));
    return findEvents(rough, reading, 0, context.part(1, 0.4));
}

std::pair<Index, Index> periodBetween(std::vector<Event> events, Index rows) {
    std::erase_if(events, [&](const Event& event) {
        return event.shift.returns &&
               event.size * event.size * static_cast<double>(event.shift.end - event.shift.onset) <
                   leastShareOfExcursion * static_cast<double>(rows) &&
               event.kind != Event::Kind::Freeze;
    });
    std::ranges::stable_sort(events, std::greater(), [](const Event& event) {
        const double size = event.kind == Event::Kind::Freeze ? 2 : std::min(std::abs(event.size), 10.0);
        return size * size *
               static_cast<double>(
                   std::min(event.shift.end - event.shift.onset, event.shift.onset - event.shift.begin));
    });
    events.resize(std::min(events.size(), mostHeeded));
    std::vector<bool> unsettled(rows + 1, false);
    unsettled.back() = true;
    for (const Event& event : events) {
        const Shift& shift = event.shift;
        const Index first = std::max<Index>(
            shift.onset - std::lround(std::min(shift.onsetError, 0.1 * static_cast<double>(shift.onset))), 0);
        const bool abnormal = shift.returns || event.kind != Event::Kind::Move;
        std::fill(unsettled.begin() + first,
                  unsettled.begin() + std::min((abnormal ? shift.end : shift.settled) + 1, rows), true);
    }
    std::pair<Index, Index> longest{0, 0};
    for (Index first = 0, end = 0; first < rows && enoughParts * (longest.second - longest.first) < rows;
         first = ++end) {
        while (!unsettled[end]) {
            ++end;
        }
        longest = end - first > longest.second - longest.first ? std::pair(first, end) : longest;
    }
    // A change is often under way for a while before it is large.
    longest.second -= longest.second < rows ? (longest.second - longest.first) / 7 : 0;
    // Where something is always on the move, the beginning has to serve.
    return mostParts * (longest.second - longest.first) < rows ? std::pair<Index, Index>(0, rows / 3)
                                                               : longest;
}

}  // namespace

std::pair<Index, Index> findBaselinePeriod(const Matrix& x, const RunContext& context) {
    const Indices rows = spreadRows(x.rows(), 10'000);
    const Index count = std::ssize(rows);
    const Matrix sample = x(rows, Eigen::indexing::all);
    Relations::Reading reading;
    std::vector<Event> events = roughEvents(sample, count, reading, context.part(0, 1));
    // A relation that breaks early is blurred in a fit to all rows. One to the first rows shows it.
    if (events.empty() && count / 4 >= 5 * x.cols()) {
        events = roughEvents(sample, count / 4, reading, context.part(1, 0));
    }
    if (count >= 2 * fewestOpeningRows) {
        std::ranges::copy(variabilityAgainstOpening(reading.levels), std::back_inserter(events));
    }
    const auto [first, end] = periodBetween(std::move(events), count);
    return {rows[first], end < count ? rows[end] : x.rows()};
}

}  // namespace covaria::monitoring
