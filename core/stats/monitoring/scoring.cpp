#include "core/stats/monitoring/scoring.h"

#include <cmath>

namespace covaria::monitoring {

RowScores scoreRows(const Reference& reference, const Relations::Reading& reading, const Vector& distances) {
    constexpr double latestWeight = 0.3;  // In the EWMA that picks the suspect.
    const Index rows = distances.size();
    RowScores scored{reference.limits.scoresOf(distances), Indices(rows, 0)};
    Vector highest = Vector::Zero(rows);
    for (const Signal& signal : reference.watched) {
        const std::span<const double> values = signal.in(reading);
        const double weight = 1 / std::pow(signal.inControl.level.deviation, 2);
        const double freezing = signal.isResidual ? infinity : reference.freezingLengths[signal.column];
        double recent = 0;
        double run = 0;
        for (Index row = 0; row < rows; ++row) {
            const double value = values[row];
            recent +=
                std::isnan(value) ? -latestWeight * recent : latestWeight * (weight * value * value - recent);
            run = row > 0 && value == values[row - 1] ? run + 1 : 1;
            const bool frozen = run > freezing && scored.scores[row] <= 1;
            if (frozen || recent > highest[row]) {
                highest[row] = frozen ? infinity : recent;
                scored.suspects[row] = signal.column;
                scored.scores[row] = frozen ? run / freezing : scored.scores[row];
            }
        }
    }
    return scored;
}

}  // namespace covaria::monitoring
