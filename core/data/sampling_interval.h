#pragma once

#include "core/base/types.h"

#include <QStringList>

namespace covaria::inline data {

/// The step in which delays are counted.
struct SamplingInterval {
    QStringList stamps;              ///< The columns that tell the time. Without any, a step is a row.
    double step = 1;                 ///< In the stamps' own unit.
    double longestStep = 1;          ///< A longer one is a break.
    double seconds = missingValue;   ///< Of a step, if the stamps' unit is known.
    bool runsThroughIdling = false;  ///< A model learned the idle rows too, so they make no break.

    /// "40 min", or "3 rows".
    QString text(double steps) const;
    /// The same, followed by "(30 to 50)" unless the two ends are one.
    QString text(Index steps, Index least, Index most) const;
    /// The unit that suits an axis of so many steps, and a step in that unit.
    std::pair<QString, double> unitFor(double steps) const;
};

}  // namespace covaria::inline data
