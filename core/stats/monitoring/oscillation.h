#pragma once

#include "core/base/matrix.h"

#include <optional>

namespace covaria::monitoring {

/// A regular swing in one stretch of a series. Its places are in that series.
struct Oscillation {
    Index onset = 0;
    Index end = 0;
    double period = 0;
    double amplitude = 0;
};

/// The strongest one that makes the series vary clearly more than its usual standard deviation allows. It is
/// sought by the periodograms of ever shorter stretches, and dated by complex demodulation.
std::optional<Oscillation> findOscillation(const Vector& values, double usualDeviation);

}  // namespace covaria::monitoring
