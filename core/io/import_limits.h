#pragma once

#include "core/base/errors.h"
#include "core/base/types.h"

namespace covaria::io {

/// Bounds on what a file may make Covaria hold in memory. The manual states them.
namespace limits {

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
inline constexpr Index cells = 50'000;  // So that a fuzzer meets the limit, and does not time out filling it.
inline constexpr Index columns = 2'000;
#else
inline constexpr Index cells = 100'000'000;
inline constexpr Index columns = 250'000;
#endif
inline constexpr Index unpackedBytes = Index{4} << 30;  ///< What the most cells take in a workbook.
inline constexpr Index sheets = 10'000;
inline constexpr Index cellBytes = (Index{1} << 20) - 1;
inline constexpr Index textBytes = Index{2} << 30;     ///< In all the text cells of a sheet.
inline constexpr Index recordBytes = Index{32} << 20;  ///< One line of text, or one XML element.
inline constexpr Index xmlDepth = 256;
inline constexpr Index inflationRatio = 500;  ///< Of a compressed part, once it is past inflationFloor.
inline constexpr Index inflationFloor = Index{64} << 20;

}  // namespace limits

/// Throws a DataError that states the limit if a table of this size is past it.
void checkTableSize(Index rows, Index columns);

/// The same for a table that edits would make, before they do.
void checkResultSize(Index rows, Index columns);

/// The same for so many bytes, unpacked from so many.
void checkUnpackedSize(Index bytes, Index packedBytes);

DataError lineTooLong();

}  // namespace covaria::io
