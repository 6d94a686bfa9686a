#include "core/stats/monitoring/events.h"

#include "core/base/parallel.h"

#include <algorithm>
#include <cmath>

namespace covaria::monitoring {
namespace {

constexpr double falseChangeRate = 0.05;  // Family-wise: the chance that a table without a change gets one.
constexpr double leastMove = 0.5;         // In the signal's standard deviations.
constexpr double leastResidualShift = 0.03;  // In those of the column itself, however tight its equation.
constexpr double leastRoughness = 0.5;       // About 1.6 times the noise.
constexpr double leastNoiseFactor = 1.5;     // On the root mean square change from row to row.
constexpr Index shortestNoise = 15;  // In rows, as is the calm that ends it. Fewer are a move or a spike.

Shift inRows(Shift shift, const Observed& series) {
    for (Index* place : {&shift.onset, &shift.settled, &shift.end}) {
        *place = series.rowAt(*place);
    }
    shift.begin = shift.begin == 0 ? 0 : series.rowAt(shift.begin);
    shift.onsetError *= static_cast<double>(series.length) / static_cast<double>(series.values.size());
    return shift;
}

std::vector<Shift> movesIn(const Observed& series, const Vector& roughness, const InControlModel& inControl,
                           double earlierRows, double level) {
    const double least = leastMove * inControl.level.deviation;
    const ShiftSearch search{inControl.level, inControl.observations, inControl.jumpLimit, least, level,
                             earlierRows};
    return mapped(findShifts(series.values, roughness, search),
                  [&](const Shift& shift) { return inRows(shift, series); });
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

void addNoise(const Observed& series, const Vector& roughness, const InControlModel& inControl,
              const ShiftSearch& search, Index signal, std::vector<Event>& events) {
    Index reached = 0;
    for (const Shift& rise : inControl.step > 0 ? findShifts(roughness, {}, search) : std::vector<Shift>()) {
        if (rise.onset < reached || rise.size() <= 0 || rise.after <= leastRoughness) {
            continue;
        }
        const Shift shift = untilCalm(rise, roughness);
        const Index first = std::clamp<Index>((shift.onset + shift.settled) / 2, 1, shift.end - 1);
        const Index count = shift.end - first;
        const double step =
            std::sqrt((series.values.segment(first, count) - series.values.segment(first - 1, count))
                          .cwiseAbs2()
                          .mean());
        if (step > leastNoiseFactor * inControl.step && count >= shortestNoise) {
            reached = shift.end;
            events.push_back({Event::Kind::Noise, signal, inRows(shift, series), step / inControl.step});
        }
    }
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
    return movesIn(observed, inControl.roughnessOf(observed.values), inControl, earlierRows, level);
}

std::vector<Event> findEvents(const Reference& reference, const Relations::Reading& reading,
                              double earlierRows, const RunContext& context) {
    const Index count = std::ssize(reference.watched);
    const double level = falseChangeRate / static_cast<double>(2 * count);
    std::vector<std::vector<Event>> found(count);
    parallelFor(count, [&](Index k) {
        const Signal& signal = reference.watched[k];
        const InControlModel& inControl = signal.inControl;
        const Observed series(signal.in(reading));
        const Vector roughness = inControl.roughnessOf(series.values);
        const double least =
            signal.isResidual
                ? leastResidualShift * reference.relations.precision(signal.column, signal.column)
                : 0;
        for (const Shift& shift : movesIn(series, roughness, inControl, earlierRows, level)) {
            if (std::abs(shift.size()) >= least) {
                found[k].push_back({Event::Kind::Move, k, shift, shift.size() / inControl.level.deviation});
            }
        }
        const double observations =
            static_cast<double>(reference.rows) / inControl.roughness.autocorrelationTime;
        addNoise(series, roughness, inControl,
                 {inControl.roughness, observations, infinity, leastRoughness, level, earlierRows}, k,
                 found[k]);
        if (!signal.isResidual) {
            addFreezes(series, reference.freezingLengths[signal.column], k, found[k]);
        }
        context.advance(1 / static_cast<double>(count));
    });
    return concatenated(found);
}

}  // namespace covaria::monitoring
