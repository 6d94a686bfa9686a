#include "core/stats/monitoring/events.h"

#include "core/base/parallel.h"
#include "core/stats/monitoring/final_jump.h"
#include "core/stats/monitoring/oscillation.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace covaria::monitoring {
namespace {

constexpr double falseChangeRate = 0.05;  // Family-wise: the chance that a table without a change gets one.
constexpr double leastMove = 0.5;         // In the signal's standard deviations.
constexpr double leastResidualShift = 0.03;  // In those of the column itself, however tight its equation.
constexpr double leastRoughness = 0.5;       // About 1.6 times the noise.
constexpr double leastNoiseFactor = 1.5;     // On the root mean square change from row to row.
constexpr Index shortestNoise = 15;      // In rows, as is the calm that ends it. Fewer are a move or a spike.
constexpr double leastCalmFactor = 1.8;  // More than for noise, since a calm is seldom a fault.
constexpr Index shortestCalm = 40;
constexpr double leastMeritOfSecondJump = 0.6;  // Chance gives that to about one signal in 200.
constexpr double mostSwing =
    4;  // In standard deviations of an oscillation. From trough to crest there are 2.8.

Shift inRows(Shift shift, const Observed& series) {
    for (Index* place : {&shift.onset, &shift.settled, &shift.end}) {
        *place = series.rowAt(*place);
    }
    shift.begin = shift.begin == 0 ? 0 : series.rowAt(shift.begin);
    shift.onsetError *= static_cast<double>(series.length) / static_cast<double>(series.values.size());
    return shift;
}

ShiftSearch searchForMoves(const InControlModel& inControl, double earlierRows, double level) {
    return {inControl.level,
            inControl.observations,
            inControl.jumpLimit,
            leastMove * inControl.level.deviation,
            level,
            earlierRows};
}

std::vector<Shift> movesIn(const Observed& series, const Vector& roughness, const ShiftSearch& search) {
    return mapped(findShifts(series.values, roughness, search),
                  [&](const Shift& shift) { return inRows(shift, series); });
}

/// Once one signal has jumped beyond doubt, a lesser jump of another in the same rows is no longer one try
/// among many.
void addFinalJumps(const Reference& reference, const std::vector<FinalJump>& jumps,
                   std::vector<std::vector<Event>>& found) {
    const FinalJump clearest = std::ranges::max(jumps, {}, &FinalJump::merit);
    for (Index k = 0; k < std::ssize(jumps) && clearest.merit > 1; ++k) {
        const Shift& shift = jumps[k].shift;
        const bool known = std::ranges::any_of(
            found[k], [&](const Event& event) { return event.shift.onset >= shift.onset - shortestLevel; });
        if (!known && jumps[k].merit > (shift.onset == clearest.shift.onset ? leastMeritOfSecondJump : 1)) {
            found[k].push_back(
                {Event::Kind::Move, k, shift, shift.size() / reference.watched[k].inControl.level.deviation});
        }
    }
}

/// Noise ends where the CUSUM of its roughness peaks, since the roughness has ups and downs of its own.
Shift untilCalm(Shift shift, const Vector& roughness) {
    double excess = 0;
    double greatest = 0;
    const double bar = std::max(shift.after / 3, leastRoughness / 2);
    for (Index place = shift.onset; place < roughness.size(); ++place) {
        excess += roughness[place] - bar;
        shift.end = excess > greatest ? place + 1 : shift.end;
        greatest = std::max(greatest, excess);
    }
    shift.returns = shift.end + shortestNoise < roughness.size();
    shift.end = shift.returns ? shift.end : roughness.size();
    shift.settled = std::min(shift.settled, shift.end - 1);
    return shift;
}

/// The root mean square change from row to row.
double stepOver(const Vector& values, Index first, Index end) {
    first = std::clamp<Index>(first, 1, end - 1);
    return std::sqrt(
        (values.segment(first, end - first) - values.segment(first - 1, end - first)).cwiseAbs2().mean());
}

/// Its places are those of the values.
std::vector<Event> noiseEventsIn(const Vector& values, const Vector& roughness,
                                 const InControlModel& inControl, const ShiftSearch& search) {
    const std::vector<Shift> shifts =
        inControl.step > 0 ? findShifts(roughness, {}, search) : std::vector<Shift>();
    std::vector<Event> events;
    for (const Shift& rise : shifts) {
        if ((!events.empty() && rise.onset < events.back().shift.end) || rise.size() <= 0 ||
            rise.after <= leastRoughness) {
            continue;
        }
        const Shift shift = untilCalm(rise, roughness);
        const Index first = (shift.onset + shift.settled) / 2;
        if (const double step = stepOver(values, first, shift.end);
            step > leastNoiseFactor * inControl.step && shift.end - first >= shortestNoise) {
            events.push_back({Event::Kind::Noise, 0, shift, step / inControl.step});
        }
    }
    // A plant has its quiet hours, so a calm only counts if it lasts to the end.
    if (!shifts.empty() && shifts.back().size() < 0 && !shifts.back().returns &&
        values.size() - shifts.back().settled >= shortestCalm) {
        const double step = stepOver(values, shifts.back().settled + 1, values.size());
        if (step > 0 && leastCalmFactor * step < inControl.step) {
            events.push_back({Event::Kind::Calm, 0, shifts.back(), inControl.step / step});
        }
    }
    return events;
}

/// A quick oscillation is also noise, which dates it more sharply.
void addOscillation(const Vector& values, const InControlModel& inControl, double earlierRows,
                    std::vector<Event>& events) {
    const std::optional<Oscillation> found =
        inControl.step > 0 ? findOscillation(values, inControl.level.deviation) : std::nullopt;
    if (!found || (earlierRows == 0 && static_cast<double>(found->onset) < 2 * found->period)) {
        return;
    }
    const bool returns = static_cast<double>(values.size() - found->end) > 2 * found->period + shortestNoise;
    const Shift span{0, found->onset,          found->onset, returns ? found->end : values.size(), 0,
                     0, 2 + found->period / 2, returns};
    const auto noise = std::ranges::find_if(events, [&](const Event& event) {
        return event.kind == Event::Kind::Noise && event.shift.onset < span.end &&
               span.onset < event.shift.end;
    });
    const double factor = std::hypot(1, found->amplitude / std::numbers::sqrt2 / inControl.level.deviation);
    if (noise == events.end()) {
        events.push_back({Event::Kind::Oscillation, 0, span, factor, found->period});
    } else if (2 * (span.end - span.onset) > noise->shift.end - noise->shift.onset) {
        *noise = {Event::Kind::Oscillation, 0, noise->shift, std::max(noise->size, factor), found->period};
    }
}

std::vector<Event> variabilityEventsIn(const Observed& series, const Vector& roughness,
                                       const InControlModel& inControl, Index referenceRows,
                                       double earlierRows, double level) {
    const double observations = static_cast<double>(referenceRows) / inControl.roughness.autocorrelationTime;
    std::vector<Event> events =
        noiseEventsIn(series.values, roughness, inControl,
                      {inControl.roughness, observations, infinity, leastRoughness, level, earlierRows});
    addOscillation(series.values, inControl, earlierRows, events);
    for (Event& event : events) {
        event.shift = inRows(event.shift, series);
        event.period *= static_cast<double>(series.length) / static_cast<double>(series.values.size());
    }
    return events;
}

/// Each half of a slow swing would pass for a move, and so would a few rows of much greater noise.
bool isSwingOf(const Event& event, const Shift& move, double size) {
    const bool brief = move.returns && move.end - move.onset < shortestNoise;
    return (event.kind == Event::Kind::Oscillation || (event.kind == Event::Kind::Noise && brief)) &&
           static_cast<double>(move.settled) >= static_cast<double>(event.shift.onset) - event.period &&
           move.onset < event.shift.end && std::abs(size) < mostSwing * event.size;
}

void addFreezes(const Observed& series, double shortest, Index signal, std::vector<Event>& events) {
    const Index count = series.values.size();
    for (Index first = 0, end = 1; first < count; first = end++) {
        while (end < count && series.values[end] == series.values[first]) {
            ++end;
        }
        if (static_cast<double>(end - first) >= shortest) {
            const Shift shift{std::max<Index>(2 * first - end, 0),
                              first,
                              first,
                              end,
                              0,
                              series.values[first],
                              2,
                              end < count};
            events.push_back({Event::Kind::Freeze, signal, inRows(shift, series),
                              static_cast<double>(end - first) / shortest});
        }
    }
}

}  // namespace

std::vector<Shift> movesOf(std::span<const double> series, const InControlModel& inControl,
                           double earlierRows, double level) {
    const Observed observed(series);
    return movesIn(observed, inControl.roughnessOf(observed.values),
                   searchForMoves(inControl, earlierRows, level));
}

std::vector<Event> variabilityEventsOf(std::span<const double> series, const InControlModel& inControl,
                                       Index referenceRows, double earlierRows, double level) {
    const Observed observed(series);
    return variabilityEventsIn(observed, inControl.roughnessOf(observed.values), inControl, referenceRows,
                               earlierRows, level);
}

std::vector<Event> findEvents(const Reference& reference, const Relations::Reading& reading,
                              double earlierRows, const RunContext& context) {
    const Index count = std::ssize(reference.watched);
    const double level = falseChangeRate / static_cast<double>(2 * count);
    std::vector<std::vector<Event>> found(count);
    std::vector<FinalJump> jumps(count);
    parallelFor(count, [&](Index k) {
        const Signal& signal = reference.watched[k];
        const InControlModel& inControl = signal.inControl;
        const Observed series(signal.in(reading));
        const Vector roughness = inControl.roughnessOf(series.values);
        const double least =
            signal.isResidual
                ? leastResidualShift * reference.relations.precision(signal.column, signal.column)
                : 0;
        const std::vector<Event> variations =
            variabilityEventsIn(series, roughness, inControl, reference.rows, earlierRows, level);
        ShiftSearch search = searchForMoves(inControl, earlierRows, level);
        const std::vector<Shift> moves = movesIn(series, roughness, search);
        search.least = std::max(search.least, least);
        // The last values of a column that has gone empty are not the table's last rows.
        if (series.values.size() > 0 && series.rows.back() + shortestLevel > series.length) {
            jumps[k] = findFinalJump(series.values, search);
            jumps[k].shift = inRows(jumps[k].shift, series);
        }
        for (const Shift& shift : moves) {
            const double size = shift.size() / inControl.level.deviation;
            if (std::abs(shift.size()) >= least && std::ranges::none_of(variations, [&](const Event& event) {
                    return isSwingOf(event, shift, size);
                })) {
                found[k].push_back({Event::Kind::Move, k, shift, size});
            }
        }
        for (Event event : variations) {
            event.signal = k;
            if (event.kind != Event::Kind::Calm || !signal.isResidual) {
                found[k].push_back(event);
            }
        }
        if (!signal.isResidual) {
            addFreezes(series, reference.freezingLengths[signal.column], k, found[k]);
        }
        context.advance(1 / static_cast<double>(count));
    });
    addFinalJumps(reference, jumps, found);
    return concatenated(found);
}

}  // namespace covaria::monitoring
