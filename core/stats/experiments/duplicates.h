#pragma once

#include "core/stats/experiments/effect_tests.h"

namespace covaria::experiments {

/// Rows that share their settings, their block and their whole plot.
struct Duplicates {
    Duplicates(const Trial& trial, const Vector& y);

    Indices groups;  ///< Of each row.
    Indices sizes;
    Trial distinct;  ///< With one run for each group.
    Vector means;
    Vector deviations;  ///< Missing for a single row.
    double pooledDeviation = missingValue;

    bool any() const { return sizes.size() < groups.size(); }

    /// Whether they scatter so much less than the runs do that they must be measurements of one run
    /// (repeats), and not runs that were set up anew (replicates).
    bool lookLikeRepeats() const;

    /// The tests of the logarithm of their standard deviation. There are none unless every run has several
    /// rows.
    std::vector<EffectTest> spreadTests(const RunContext& context) const;
};

}  // namespace covaria::experiments
