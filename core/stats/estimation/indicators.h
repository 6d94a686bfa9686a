#pragma once

#include "core/base/matrix.h"

namespace covaria::inline estimation {

/// The code of a category's likeliest level, from one row of its indicators, which a filled gap makes
/// probabilities: 0 for the reference, and then one for each indicator.
inline Index likeliestLevel(const Vector& indicators) {
    Index likeliest = 0;
    return indicators.maxCoeff(&likeliest) <= 1 - indicators.sum() ? 0 : likeliest + 1;
}

}  // namespace covaria::inline estimation
