#include "core/prepare/joins/matching.h"

#include "core/rows/stops.h"

#include <algorithm>
#include <cmath>

namespace covaria::prepare {

Matching::Matching(const Table& first, const Table& second, const JoinPlan& plan, const RunContext& context)
    : keys(keyCodesOf(first, second, plan.keys)), spans(first.rowCount()),
      misses(first.rowCount(), Miss::None) {
    context.advance(0.2);
    orderSecond(second, plan);
    findGroups();
    if (plan.takesLastReading()) {
        maxAge = plan.maxAge ? *plan.maxAge : usualAgeOf(*this, firstIndices(std::ssize(order)));
    }
    const auto match = [&] {
        for (Index row = 0; row < first.rowCount(); ++row) {
            spans[row] = keys.ofFirst[row] < 0 ? Span() : groups[keys.ofFirst[row]];
            misses[row] = spans[row].size() > 0 ? Miss::None : Miss::UnknownKey;
            misses[row] = keys.ofFirst[row] < 0 ? Miss::NoKey : misses[row];
        }
        if (plan.time) {
            matchTimes(first, plan);
        }
    };
    match();
    context.advance(0.2);
    if (plan.skipsStops) {
        skipStops(second, context.part(0, 0));
    }
    if (stopped > 0) {
        const std::vector<Miss> withStops = misses;
        match();
        std::ranges::transform(misses, withStops, misses.begin(), [](Miss miss, Miss anyway) {
            return miss != Miss::None && anyway == Miss::None ? Miss::Stop : anyway;
        });
    }
    context.advance(0.6);
}

Index Matching::matched() const {
    return std::ranges::count(misses, Miss::None);
}

void Matching::orderSecond(const Table& second, const JoinPlan& plan) {
    const std::optional<Index> column = plan.time ? plan.time->second : rows::guessStamps(second, {});
    const rows::Timeline timeline =
        column ? rows::timelineByStamps(second, *column) : rows::rowsInFileOrder(second);
    stampColumns = timeline.columns;
    Indices places = firstIndices(second.rowCount());
    if (plan.time) {
        const std::vector<double> own = rows::stampsOf(second, plan.time->second).times;
        unstamped = static_cast<Index>(
            std::erase_if(places, [&](Index place) { return std::isnan(own[timeline.order[place]]); }));
    }
    const auto keyAt = [&](Index place) { return keys.ofSecond[timeline.order[place]]; };
    std::erase_if(places, [&](Index place) { return keyAt(place) < 0; });
    if (!std::ranges::is_sorted(places, {}, keyAt)) {
        std::ranges::stable_sort(places, {}, keyAt);
    }
    for (const Index place : places) {
        order.push_back(timeline.order[place]);
        times.push_back(column ? timeline.times[place] : static_cast<double>(order.size()));
    }
}

void Matching::findGroups() {
    groups.assign(keys.count, {});
    for (Index place = 0; place < std::ssize(order); ++place) {
        Span& group = groups[keys.ofSecond[order[place]]];
        group = {group.size() > 0 ? group.begin : place, place + 1};
    }
}

void Matching::skipStops(const Table& second, const RunContext& context) {
    // Each key's rows are read in turn, as one log. Those that cannot match come last.
    rows::Timeline timeline{stampColumns.empty() ? rows::Timeline::Basis::File
                                                 : rows::Timeline::Basis::Stamps,
                            stampColumns, order};
    std::vector<bool> marks(second.rowCount(), false);
    std::ranges::for_each(order, [&](Index row) { marks[row] = true; });
    std::ranges::copy_if(firstIndices(second.rowCount()), std::back_inserter(timeline.order),
                         [&](Index row) { return !marks[row]; });
    timeline.stretches = elementsAt(keys.ofSecond, timeline.order);
    for (const rows::Stop& stop : rows::stopsOfLog(second, timeline, context)) {
        std::ranges::for_each(stop.rows, [&](Index row) { marks[row] = false; });
    }
    const Indices kept =
        indicesWhere(std::ssize(order), [&](Index place) -> bool { return marks[order[place]]; });
    stopped = std::ssize(order) - std::ssize(kept);
    order = elementsAt(order, kept);
    times = elementsAt(times, kept);
    findGroups();
}

Span Matching::spanBetween(Span group, double start, bool withStart, double end) const {
    const std::span own = std::span(times).subspan(group.begin, group.size());
    // 0.3 - 0.1 is not quite 0.2, but dates may differ by a microsecond.
    const double rounding = std::max(std::min(1e-14 * std::abs(end), 5e-7), 2e-16 * std::abs(end));
    const auto first = withStart ? std::ranges::lower_bound(own, start - rounding)
                                 : std::ranges::upper_bound(own, start + rounding);
    const auto last = std::max(first, std::ranges::upper_bound(own, end + rounding));
    return {group.begin + (first - own.begin()), group.begin + (last - own.begin())};
}

void Matching::matchTimes(const Table& first, const JoinPlan& plan) {
    const auto timesOf = [&](Index column) {
        return mapped(rows::stampsOf(first, column).times,
                      [&](double time) { return time + (plan.clock - plan.offset); });
    };
    ends = timesOf(plan.time.value_or(ColumnPair()).first);
    const std::vector<double> starts = plan.start ? timesOf(*plan.start) : std::vector<double>();
    for (Index row = 0; row < first.rowCount(); ++row) {
        const Span group = std::exchange(spans[row], {});
        const double start = plan.start ? starts[row] : ends[row] - plan.window.value_or(maxAge);
        if (group.size() == 0) {
            continue;
        }
        if (!(start <= ends[row])) {
            misses[row] = start > ends[row] ? Miss::EndsBeforeStart : Miss::NoStamp;
            continue;
        }
        spans[row] = spanBetween(group, start, !plan.window, ends[row]);
        if (spans[row].size() == 0) {
            misses[row] = spans[row].end == group.end ? Miss::AfterLog : Miss::Break;
            misses[row] = spans[row].end == group.begin ? Miss::BeforeLog : misses[row];
        }
    }
}

double usualAgeOf(const Matching& matching, const Indices& places) {
    std::vector<double> steps;
    const auto keyAt = [&](Index place) { return matching.keys.ofSecond[matching.order[place]]; };
    for (Index k = 1; k < std::ssize(places); ++k) {
        if (const double step = matching.times[places[k]] - matching.times[places[k - 1]];
            step > 0 && keyAt(places[k]) == keyAt(places[k - 1])) {
            steps.push_back(step);
        }
    }
    return steps.empty() ? infinity : rows::longestUsualStep(std::move(steps));
}

}  // namespace covaria::prepare
