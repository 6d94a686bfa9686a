#include "core/rows/held_response.h"

#include "core/base/interpolation.h"
#include "core/rows/readings.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace covaria::rows {
namespace {

// With fewer changes or values, the response is merely coarse.
constexpr Index fewestChanges = 20;
constexpr std::size_t fewestResults = 10;
constexpr Index restingPercent = 15;   // Of the changes. A value that more of them reach is a resting value.
constexpr Index leastHeldPercent = 5;  // Of the rows. Fewer repeats are left in.
constexpr Index mostTickPercent = 30;  // Of the changes. With more of the least size, repeats are rounding.

}  // namespace

Indices heldRepeats(const Column& response, const Indices& rows) {
    const std::vector<double> y = valuesAt(response, rows);
    std::map<double, Index> arrivals;
    std::vector<double> steps;
    for (Index k = 1; k < std::ssize(y); ++k) {
        if (y[k] != y[k - 1]) {
            steps.push_back(std::abs(y[k] - y[k - 1]));
            ++arrivals[y[k]];
        }
    }
    const Index changes = std::ssize(steps);
    if (changes < fewestChanges || arrivals.size() < fewestResults) {
        return {};
    }
    // A value that it keeps coming back to, such as no defect or a limit, is a result each time.
    Indices repeats;
    for (Index k = 1; k < std::ssize(y); ++k) {
        if (y[k] == y[k - 1] && 100 * arrivals[y[k]] <= std::max<Index>(restingPercent * changes, 300)) {
            repeats.push_back(rows[k]);
        }
    }
    // Rounding makes a step of nothing about as common as each of the smallest steps.
    const double tick = std::ranges::min(steps);
    const Index smallest = std::ranges::count_if(steps, [&](double step) { return step < 1.5 * tick; });
    const bool held = 100 * std::ssize(repeats) >= leastHeldPercent * std::ssize(y) &&
                      std::ssize(repeats) > 3 * smallest && 100 * smallest < mostTickPercent * changes;
    return held ? repeats : Indices();
}

Indices interpolatedRows(const Column& response, const Indices& rows) {
    const Indices corners = cornersOfStraightLines(valuesAt(response, rows));
    return elementsAt(rows, indicesWhere(corners.empty() ? 0 : std::ssize(rows), [&](Index place) {
                          return !std::ranges::binary_search(corners, place);
                      }));
}

}  // namespace covaria::rows
