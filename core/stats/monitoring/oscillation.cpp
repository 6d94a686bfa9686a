#include "core/stats/monitoring/oscillation.h"

#include "core/base/statistics.h"
#include "core/stats/monitoring/segments.h"

#include <unsupported/Eigen/FFT>

#include <algorithm>
#include <complex>
#include <numbers>

namespace covaria::monitoring {
namespace {

/// A wandering series often shows fewer swings by chance.
constexpr Index fewestCycles = 6;
/// In fewer rows, noise alone may put much of its variance at one frequency.
constexpr Index shortestStretch = 48;
constexpr double leastVarianceRatio = 1.7;  ///< To the usual one. An amplitude of 1.2 deviations gives that.
constexpr double leastShareOfPeak = 0.4;    ///< Of the stretch's variance.
/// A peak's power over the most that any autoregression of the usual variance would put there on average.
/// Among the many stretches and frequencies of a table, chance reaches about 20.
constexpr double leastPeakRatio = 30;
/// A longer stretch is read as so many means. Shorter ones show the faster swings.
constexpr Index mostPoints = 256;

/// The highest peak of a stretch's periodogram, if it dominates.
std::optional<Oscillation> peakOf(const Segments& sums, Index begin, Index length, double variance,
                                  double usualVariance, Eigen::FFT<double>& fourier) {
    const Index count = std::min(length, mostPoints);
    const Eigen::ArrayXd slope = Eigen::ArrayXd::LinSpaced(count, -1, 1);
    Eigen::ArrayXd means = Eigen::ArrayXd::NullaryExpr(count, [&](Index k) {
        return sums.mean(begin + k * length / count, begin + (k + 1) * length / count);
    });
    means -= means.mean() + slope * (means * slope).sum() / slope.square().sum();
    // Padding with zeros keeps a peak from falling between two frequencies.
    std::vector<double> padded(means.begin(), means.end());
    padded.resize(4 * mostPoints);
    std::vector<std::complex<double>> spectrum;
    fourier.fwd(spectrum, padded);
    const auto peak =
        std::ranges::max_element(spectrum.begin() + 1, spectrum.begin() + 2 * mostPoints + 1, {},
                                 [](std::complex<double> value) { return std::norm(value); });
    const double cycles = static_cast<double>((peak - spectrum.begin()) * count) / (4 * mostPoints);
    const double amplitude = 2 * std::abs(*peak) / static_cast<double>(count);
    const double power = amplitude * amplitude / 2;
    const double byChance =
        usualVariance / std::min(std::numbers::pi * cycles, static_cast<double>(length) / 2);
    if (cycles < fewestCycles || power < leastShareOfPeak * variance || power < leastPeakRatio * byChance) {
        return std::nullopt;
    }
    return Oscillation{begin, begin + length, static_cast<double>(length) / cycles, amplitude};
}

/// The amplitude at that period around each place.
Vector envelopeOf(const Vector& values, const Segments& sums, double period) {
    const Index half = std::lround(period * std::ceil(6 / period));
    const auto around = [&](Index place) {
        return std::pair(std::max<Index>(place - half, 0), std::min(place + half, values.size()));
    };
    std::vector<std::complex<double>> running(values.size() + 1);
    for (Index place = 0; place < values.size(); ++place) {
        const auto [first, end] = around(place);
        running[place + 1] =
            running[place] + (values[place] - sums.mean(first, end)) *
                                 std::polar(1.0, 2 * std::numbers::pi * static_cast<double>(place) / period);
    }
    return Vector::NullaryExpr(values.size(), [&](Index place) {
        const auto [first, end] = around(place);
        return 2 * std::abs(running[end] - running[first]) / static_cast<double>(end - first);
    });
}

/// The run over which the envelope most exceeds half of the amplitude.
Oscillation dated(Oscillation found, const Vector& envelope) {
    found.amplitude = quantile(toStdVector(envelope.segment(found.onset, found.end - found.onset)), 0.6);
    double greatest = 0;
    double excess = 0;
    for (Index place = 0, first = 0; place < envelope.size(); ++place) {
        excess += envelope[place] - found.amplitude / 2;
        if (excess <= 0) {
            excess = 0;
            first = place + 1;
        } else if (excess > greatest) {
            greatest = excess;
            found.onset = first;
            found.end = place + 1;
        }
    }
    return found;
}

}  // namespace

std::optional<Oscillation> findOscillation(const Vector& values, double usualDeviation) {
    const Index count = values.size();
    const Segments sums(values, 0);
    const Segments squares(values.cwiseAbs2(), 0);
    const auto strength = [](const Oscillation& one) {
        return one.amplitude * one.amplitude * static_cast<double>(one.end - one.onset);
    };
    const double usualVariance = usualDeviation * usualDeviation;
    Eigen::FFT<double> fourier;
    Oscillation best;
    for (Index length = count; length >= shortestStretch; length = 2 * length / 3) {
        for (Index start = 0; start + length / 2 < count; start += length / 2) {
            const Index begin = std::min(start, count - length);
            const double variance =
                squares.mean(begin, begin + length) - std::pow(sums.mean(begin, begin + length), 2);
            if (variance > leastVarianceRatio * usualVariance &&
                2 * variance * static_cast<double>(length) > strength(best)) {
                best = std::ranges::max(
                    best, peakOf(sums, begin, length, variance, usualVariance, fourier).value_or(best), {},
                    strength);
            }
        }
    }
    if (best.amplitude == 0) {
        return std::nullopt;
    }
    best = dated(best, envelopeOf(values, sums, best.period));
    return static_cast<double>(best.end - best.onset) >= (fewestCycles - 1) * best.period
               ? std::optional(best)
               : std::nullopt;
}

}  // namespace covaria::monitoring
