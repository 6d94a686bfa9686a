#pragma once

#include "core/base/power_of_ten.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace covaria::prepare {

/// People reckon in decimals, which doubles only approach: 0.1 + 0.2 is a little more than 0.3. Like a
/// spreadsheet, these look past the last bits.

/// What a few operations can lose of a number. It is below the least difference between numbers of 15 digits.
inline constexpr double relativeRounding = 4 * std::numeric_limits<double>::epsilon();

/// Whole numbers are exact, however large.
inline bool nearlyEqual(double x, double y) {
    return x == y || (std::abs(x - y) <= relativeRounding * std::max(std::abs(x), std::abs(y)) &&
                      (x != std::floor(x) || y != std::floor(y)));
}

/// The nearest whole number, if `x` is nearly that.
inline double nearWhole(double x) {
    return nearlyEqual(x, std::round(x)) ? std::round(x) : x;
}

/// A difference magnifies the error of its terms, so it is cut to the 15 digits of the larger one.
inline double decimalSum(double x, double y) {
    const double sum = x + y;
    const double size = std::max(std::abs(x), std::abs(y));
    if (std::abs(sum) >= size || size < 1e-7 || size > 1e14) {
        return sum;
    }
    const double scale = powerOfTen(14 - std::floor(std::log10(size)));
    const double decimal = std::round(sum * scale) / scale + 0.0;  // Without a negative zero.
    return std::abs(decimal - sum) <= relativeRounding / 2 * size ? decimal : sum;
}

enum class Rounding { Nearest, AwayFromZero, TowardsZero };

/// To so many decimals, or to tens and hundreds if `digits` is negative. A half goes away from zero.
template <Rounding rounding>
double roundedTo(double x, double digits) {
    const double scale = powerOfTen(std::abs(std::trunc(digits)));
    const double scaled = std::abs(digits < 0 ? x / scale : x * scale);
    if (scaled >= 1e15) {
        return x;
    }
    const double whole = rounding == Rounding::AwayFromZero
                             ? std::ceil(nearWhole(scaled))
                             : std::floor(nearWhole(scaled + (rounding == Rounding::Nearest ? 0.5 : 0)));
    return std::copysign(digits < 0 ? whole * scale : whole / scale, x) + 0.0;
}

/// It has the sign of the divisor.
inline double remainderOf(double x, double divisor) {
    const double quotient = nearWhole(x / divisor);
    return quotient == std::floor(quotient) && std::isfinite(quotient)
               ? 0
               : decimalSum(x, -divisor * std::floor(quotient));
}

}  // namespace covaria::prepare
