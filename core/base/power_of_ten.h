#pragma once

#include <cmath>

namespace covaria {

/// For a whole exponent. MinGW's pow(10, -2) is not the double nearest to 0.01, and would round ties another
/// way.
inline double powerOfTen(double exponent) {
    return exponent < 0 ? 1 / std::pow(10.0, -exponent) : std::pow(10.0, exponent);
}

}  // namespace covaria
