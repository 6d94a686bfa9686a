#include "core/stats/delays/cycles.h"

#include "core/base/autocorrelation.h"
#include "core/base/products.h"
#include "core/base/row_dependence.h"
#include "core/base/statistics.h"

#include <unsupported/Eigen/FFT>

#include <bit>
#include <numbers>

namespace covaria::delays {
namespace {

constexpr Index mostWaves = 6;
constexpr Index mostPhases = 170;
constexpr double fewestTurns = 5;
constexpr double mostTicks = 1 << 19;
constexpr Index oversampling = 4;
/// Chance makes such a peak in about one table of this many.
constexpr double rarity = 1000;
/// An autocorrelation over whole turns must reach this z-score, since every period is tried.
constexpr double leastZOfRepetition = 6;

/// Rows on equal ticks, as far apart as the rows usually are.
class Spectroscope {
public:
    explicit Spectroscope(const std::vector<TimePoint>& timePoints) : times_(std::ssize(timePoints)) {
        std::vector<double> spacings{1};
        for (Index i = 0; i < times_.size(); ++i) {
            times_[i] = timePoints[i].time - timePoints[0].time;
            if (i > 0 && times_[i] > times_[i - 1]) {
                spacings.push_back(times_[i] - times_[i - 1]);
            }
        }
        tick_ = std::max(quantile(spacings, 0.5), times_.maxCoeff() / mostTicks);
        ticks_ = std::lround(times_.maxCoeff() / tick_) + 1;
    }

    /// The period of the highest peak, in steps, if it is beyond chance; otherwise 0.
    double strongestPeriod(const Vector& values) {
        const std::vector<std::complex<double>> spectrum = spectrumOf(values);
        const auto size = static_cast<double>(spectrum.size());
        const Vector powers =
            Eigen::Map<const Eigen::VectorXcd>(spectrum.data(), std::ssize(spectrum) / 2 + 2).cwiseAbs2();
        const Index first = std::lround(fewestTurns * size / static_cast<double>(ticks_));
        Index peak = 0;
        powers.segment(first, powers.size() - first - 1).maxCoeff(&peak);
        peak += first;
        // A broad hump is autocorrelation that the filter missed, so a peak is held against its surroundings.
        const Index from = std::max<Index>(peak - 150, 0);
        const Vector around = powers.segment(from, std::min(peak + 150, powers.size()) - from);
        const double floor =
            std::max(quantile(toStdVector(around), 0.5) / std::numbers::ln2, values.squaredNorm());
        if (!(powers[peak] > std::log(rarity * static_cast<double>(ticks_)) * floor)) {
            return 0;
        }
        const double curvature = 2 * powers[peak] - powers[peak - 1] - powers[peak + 1];
        const double offset = curvature > 0 ? (powers[peak + 1] - powers[peak - 1]) / (2 * curvature) : 0;
        return tick_ * size / (static_cast<double>(peak) + std::clamp(offset, -0.5, 0.5));
    }

    /// The whole number of ticks after which the values most resemble themselves, over all turns; 0 if none
    /// is beyond chance.
    Index repeatingTicks(const Vector& values) {
        std::vector<std::complex<double>> powers = spectrumOf(values);
        std::ranges::transform(powers, powers.begin(), [](const auto& value) { return std::norm(value); });
        std::vector<double> products;
        fft_.inv(products, powers);
        const auto rows = static_cast<double>(values.size());
        const auto ticks = static_cast<double>(ticks_);
        std::pair<double, Index> best(leastZOfRepetition, 0);
        for (Index period = 2; fewestTurns * static_cast<double>(period) <= ticks; ++period) {
            double sum = 0;
            for (Index lag = period; lag < ticks_; lag += period) {
                sum += products[lag];
            }
            const double pairs = rows * rows / static_cast<double>(2 * period);
            best = std::max(best, {sum / (products[0] / rows * std::sqrt(pairs)), period});
        }
        return best.second;
    }

    Indices phasesOf(Index period) const {
        Indices phases(times_.size());
        const Index ticksPerPhase = (period + mostPhases - 1) / mostPhases;
        std::ranges::transform(times_, phases.begin(), [&](double time) {
            return std::lround(time / tick_) % period / ticksPerPhase;
        });
        return renumbered(phases, firstIndices(times_.size()));
    }

    double tick() const { return tick_; }
    bool resolves() const { return static_cast<double>(ticks_) > 8 * fewestTurns; }
    Eigen::ArrayXd anglesAt(double period) const { return 2 * std::numbers::pi / period * times_.array(); }

private:
    std::vector<std::complex<double>> spectrumOf(const Vector& values) {
        std::vector<double> padded(std::bit_ceil(static_cast<std::size_t>(oversampling * ticks_)), 0);
        for (Index i = 0; i < values.size(); ++i) {
            padded[std::lround(times_[i] / tick_)] += values[i];
        }
        std::vector<std::complex<double>> spectrum;
        fft_.fwd(spectrum, padded);
        return spectrum;
    }

    Vector times_;
    double tick_ = 1;
    Index ticks_ = 0;
    Eigen::FFT<double> fft_;
};

Cycles wavesIn(const Vector& values, Spectroscope& spectroscope, const RunContext& context) {
    Cycles cycles{{}, {Matrix(values.size(), 0)}, values.array() - values.mean()};
    Matrix& waves = cycles.seasonality.waves;
    while (spectroscope.resolves() && std::ssize(cycles.periods) < mostWaves) {
        context.throwIfCancelled();
        const double period = spectroscope.strongestPeriod(cycles.left);
        if (period == 0) {
            break;
        }
        cycles.periods.push_back(period);
        waves.conservativeResize(Eigen::NoChange, waves.cols() + 2);
        waves.rightCols(2) << spectroscope.anglesAt(period).sin(), spectroscope.anglesAt(period).cos();
        for (const auto wave : waves.rightCols(2).colwise()) {
            cycles.left -= wave * (wave.dot(cycles.left) / std::max(wave.squaredNorm(), 1.0));
        }
    }
    return cycles;
}

}  // namespace

double Cycles::mainPeriodOf(const Vector& y) const {
    if (!seasonality.phases.empty()) {
        return periods.back();
    }
    const Vector swings = dotColumns(seasonality.waves, y.array() - y.mean());
    Index largest = 0;
    swings.reshaped(2, swings.size() / 2).colwise().norm().maxCoeff(&largest);
    return periods[largest];
}

Cycles findCycles(const Vector& values, const std::vector<TimePoint>& timePoints, const RunContext& context) {
    Spectroscope spectroscope(timePoints);
    Cycles cycles = wavesIn(values, spectroscope, context);
    // A cycle with sharp edges has more overtones than waves could follow, each too faint to show.
    const Index ticks = spectroscope.resolves() ? spectroscope.repeatingTicks(cycles.left) : 0;
    if (ticks == 0) {
        return cycles;
    }
    Indices phases = spectroscope.phasesOf(ticks);
    cycles = wavesIn(withinLots(values, phases), spectroscope, context);
    cycles.seasonality.phases = std::move(phases);
    cycles.periods.push_back(static_cast<double>(ticks) * spectroscope.tick());
    return cycles;
}

}  // namespace covaria::delays
