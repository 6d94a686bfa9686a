#pragma once

#include "core/stats/roles/plant.h"

namespace covaria::roles {

/// A term whose record misses part of what the plant felt. A correlated neighbour carries that part, and
/// would get the blame for it.
struct Damage {
    enum class Kind {
        Saturated,      ///< Many rows lie at the end of its range.
        SelectiveGaps,  ///< It is empty mostly when it is high, or mostly when it is low.
        Held,           ///< It repeats its last reading.
        Interpolated,   ///< It runs straight from one reading to the next.
    };

    Index term = 0;
    Kind kind = Kind::Saturated;
    double share = 0;    ///< Of the rows.
    bool high = true;    ///< The end at which it is saturated or empty.
    Indices neighbours;  ///< Those that mended it.
    /// If the damage shifts the blame: the column, with the damaged rows estimated from its neighbours by
    /// regression calibration (Carroll et al. 2006).
    Vector mended;
};

std::vector<Damage> findDamage(const Plant& plant, const Prewhitening& ofResponse, const RunContext& context);

}  // namespace covaria::roles
