#pragma once

#include "core/rows/readings.h"

/// What the searches for a wrong response and for a wrong cell in another column share.
namespace covaria::rows {

/// Fewer values do not show what is ordinary.
inline constexpr std::size_t fewestForOutliers = 15;
/// A value within this robust z-score is ordinary.
inline constexpr double outlierZ = 6;
/// For a column to account for the outliers of one side; and the same if they all look like slipped decimal
/// marks.
inline constexpr double coincidenceLevel = 0.05;
inline constexpr double slipLevel = 0.002;

/// How far the upper tail of positive values may reach.
enum class Tail {
    Observed,   ///< As far as the steps between its largest values suggest.
    LogNormal,  ///< Also as far as the spread of all their logarithms does.
};

/// The least and the greatest of the values that no wide gap parts from the bulk.
std::pair<double, double> ordinaryRange(const std::vector<double>& sorted, Tail tail);

/// Whether it is an ordinary value times a power of ten.
bool isSlippedDecimal(double value, const std::vector<double>& sorted);

/// The p-value of the column being as extreme in all those places, and on the same side.
double coincidencePValue(const Column& column, const std::vector<double>& values, const Indices& places);

/// An excursion of the process takes several rows, or builds up and dies away. A wrong entry stands alone.
bool isEpisode(const std::vector<double>& y, Index place, const RobustScale& scale);

}  // namespace covaria::rows
