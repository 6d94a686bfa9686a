#pragma once

#include "core/base/time_grid.h"

#include <QStringList>

namespace covaria {

/// The step in which delays are counted.
struct SamplingInterval {
    QStringList stamps;             ///< The columns that tell the time. Without any, a step is a row.
    double step = 1;                ///< In the stamps' own unit.
    double longestStep = 1;         ///< A longer one is a break.
    double seconds = missingValue;  ///< Of a step, if the stamps' unit is known.

    /// "40 min", or "3 rows".
    QString text(double steps) const;
    /// The same, followed by "(30 to 50)" unless the two ends are one.
    QString text(Index steps, Index least, Index most) const;
    /// The unit that suits an axis of so many steps, and a step in that unit.
    std::pair<QString, double> unitFor(double steps) const;
};

/// The terms that read the past. They follow all the others, and have no gaps.
struct DelayedTerms {
    std::vector<DelayedTerm> terms;
    SamplingInterval sampling;
    Vector usual;  ///< For each of the other terms: what stands for it until its first reading.

    Index count() const { return std::ssize(terms); }
    /// How many steps back the given terms of a whole design of `total` reach.
    Index maxLag(const Indices& used, Index total) const;
    /// The given terms with those whose past they read, in rising order.
    Indices withSources(Indices used, Index total) const;
};

/// Such as "steam [t-3]" or "steam [t-11..t-8]". It is the same in every language.
QString delayedName(const QString& source, const Lag& lag);

}  // namespace covaria
