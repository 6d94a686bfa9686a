#pragma once

#include "core/stats/monitoring/events.h"

namespace covaria::monitoring {

/// Where a change began.
struct ChangeOrigin {
    enum class Kind {
        Setting,   ///< It moved, and the columns correlated with it moved along.
        Sensor,    ///< It moved alone, and so left its equation.
        Relation,  ///< It has ceased to follow the other columns as it did.
        Frozen,
        Noisy,
        Oscillating,
        Calmer,
        NewLevel,  ///< A category took a level that the reference never had.
        Empty,     ///< It has no value any more.
    };

    Kind kind = Kind::Setting;
    Index column = 0;
    Shift span;
    double size = 0;         ///< As that of its event.
    double shift = 0;        ///< In the column's own deviations: how far it moved, or left its equation.
    double initialStep = 0;  ///< Likewise, how far it moved in the first rows; 0 if that was in control.
    Indices correlates;      ///< Of a conditional residual: the columns of highest partial correlation.
    Index alternative = -1;  ///< One so highly correlated that the fault may be its own.
    Indices followers;       ///< The columns whose moves it accounts for, the largest first.
    double period = 0;       ///< Of an oscillation, in rows.
};

struct Change {
    Index onset = 0;
    double onsetError = 0;              ///< In rows.
    std::vector<ChangeOrigin> origins;  ///< Those that stepped at once, and then the largest.
};

/// Takes the events from the largest down. One that the origins so far account for, by the relations of the
/// reference, is their consequence, and any other is an origin. Those that begin together make a change. The
/// changes are in time order.
std::vector<Change> explainEvents(std::vector<Event> events, const Reference& reference,
                                  const Relations::Reading& reading, double earlierRows,
                                  const RunContext& context);

/// The mean of a series after a shift's move, less that before it. Gaps are passed over.
double shiftOver(std::span<const double> series, const Shift& span, double earlierRows);

}  // namespace covaria::monitoring
