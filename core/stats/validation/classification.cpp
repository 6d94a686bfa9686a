#include "core/stats/validation/classification.h"

#include <algorithm>

namespace covaria::validation {

RocCurve rocCurve(const Vector& scores, const Vector& classes) {
    const Indices order = descendingOrder(scores.size(), [&](Index row) { return scores[row]; });
    const double ones = classes.sum();
    const double zeros = static_cast<double>(classes.size()) - ones;
    RocCurve curve{{0}, {0}};
    double found = 0;
    for (Index rank = 0; rank < scores.size(); ++rank) {
        found += classes[order[rank]];
        // Equal scores are passed in one step.
        if (rank + 1 == scores.size() || scores[order[rank + 1]] != scores[order[rank]]) {
            const double falseAlarms = (static_cast<double>(rank + 1) - found) / zeros;
            curve.area += (falseAlarms - curve.falseAlarms.back()) * (found / ones + curve.hits.back()) / 2;
            curve.falseAlarms.push_back(falseAlarms);
            curve.hits.push_back(found / ones);
        }
    }
    return curve;
}

double shareCaught(const Vector& scores, const Vector& classes) {
    const bool onesAreRare = classes.mean() <= 0.5;
    const RocCurve curve = onesAreRare ? rocCurve(scores, classes) : rocCurve(-scores, 1 - classes.array());
    const double rate = std::min(classes.mean(), 1 - classes.mean());
    const auto inspected = [&](Index k) { return rate * curve.hits[k] + (1 - rate) * curve.falseAlarms[k]; };
    Index k = 1;
    while (k + 1 < std::ssize(curve.hits) && inspected(k) < riskiestShare) {
        ++k;
    }
    // Rows with equal scores are taken in proportion.
    return std::lerp(curve.hits[k - 1], curve.hits[k],
                     (riskiestShare - inspected(k - 1)) / (inspected(k) - inspected(k - 1)));
}

}  // namespace covaria::validation
