#pragma once

#include "core/base/types.h"

/// Bounds on what a file may make Covaria hold in memory. The manual states them.
namespace covaria::limits {

inline constexpr Index cells = 200'000'000;
inline constexpr Index columns = 250'000;
inline constexpr Index cellBytes = (Index{1} << 20) - 1;
inline constexpr Index textBytes = Index{2} << 30;     ///< In all the text cells of a sheet.
inline constexpr Index recordBytes = Index{32} << 20;  ///< One line of text, or one XML element.
inline constexpr Index xmlDepth = 256;
inline constexpr Index inflationRatio = 500;  ///< Of a compressed part, once it is past inflationFloor.
inline constexpr Index inflationFloor = Index{64} << 20;

}  // namespace covaria::limits
