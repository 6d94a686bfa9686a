#include "core/stats/delays/lag_scan.h"

#include "core/base/parallel.h"
#include "core/stats/drivers/calibration.h"

#include <algorithm>
#include <bit>
#include <numeric>

namespace covaria::delays {
namespace {

constexpr double shareOfFolded = 0.1;
constexpr Index prospectsPerSeries = 5;

Index strideOf(Index width) {
    return std::max<Index>(width / 2, 1);
}

double priorWeightOf(const Lag& lag) {
    const double weight = lag.width() == 1 ? 1 : 0.2 * static_cast<double>(strideOf(lag.width()));
    return weight / (8 + static_cast<double>(lag.from + lag.to) / 2);
}

Index doublingsOf(Index width) {
    return static_cast<Index>(std::bit_width(static_cast<std::uint64_t>(width))) - 1;
}

/// The whitened length of a span's mean, for each doubling of its width. It hardly depends on the delay, and
/// changes so smoothly that every other one is enough to measure.
Vector lengthsOf(const Vector& series, const History& history, const drivers::Whitener& whitener) {
    Vector lengths(doublingsOf(history.reach) + 2);
    for (Index k = 0; k < lengths.size(); k += 2) {
        const Vector values = lagged(series, history.timePoints, {1, Index{1} << k});
        lengths[k] = whitener(values.array() - values.mean()).norm();
        if (k > 0) {
            lengths[k - 1] = std::sqrt(lengths[k - 2] * lengths[k]);
        }
    }
    return lengths;
}

}  // namespace

LagMenu::LagMenu(Index reach) : reach_(reach) {
    for (Index width = 1; width == 1 || 2 * width <= reach; width *= 2) {
        for (Index from = 1; from + width - 1 <= reach; from += strideOf(width)) {
            total_ += priorWeightOf(lags_.emplace_back(Lag{from, from + width - 1}));
        }
    }
}

double LagMenu::shareOf(const LagReading& reading) const {
    return (reading.folded ? shareOfFolded : 1 - shareOfFolded) * priorWeightOf(reading.lag) / total_;
}

std::vector<LagReading> LagMenu::neighboursOf(const LagReading& reading) const {
    const auto [from, to] = reading.lag;
    const Index step = std::max<Index>(reading.lag.width() / 4, 1);
    std::vector<LagReading> neighbours;
    for (const Lag& lag : {Lag{from - step, to - step}, Lag{from + step, to + step}, Lag{from - step, to},
                           Lag{from, to + step}, Lag{from + step, to}, Lag{from, to - step},
                           Lag{to + 1, to + 2 * reading.lag.width()}, Lag{0, 0}}) {
        if ((lag.from >= 1 && lag.from <= lag.to && lag.to <= reach_) || lag == Lag()) {
            neighbours.push_back({reading.column, reading.folded, lag});
        }
    }
    return neighbours;
}

std::vector<LagProspect> scanLags(const History& history, const Indices& columns, const LagMenu& menu,
                                  const drivers::Adjusted& adjusted, double level,
                                  const RunContext& context) {
    const drivers::Whitener& whitener = adjusted.fit().whitener;
    const Vector gradient = whitener.rowWeights(adjusted.residuals()) /
                            std::sqrt(adjusted.noiseVariance(adjusted.residuals(), 0));
    // The present is scanned too, since what acts at once may only show beside what acts late.
    std::vector<LagProspect> blanks{{{}, 0, -drivers::criticalZ(level)}};
    for (const bool folded : {false, true}) {
        for (const Lag& lag : menu.lags()) {
            const LagReading reading{0, folded, lag};
            blanks.push_back({reading, 0, -drivers::criticalZ(level * menu.shareOf(reading))});
        }
    }
    std::vector<std::vector<LagProspect>> found(columns.size());
    parallelFor(std::ssize(columns), [&](Index k) {
        const Vector plain = history.winsorizedSeries(columns[k]);
        const double rounding = 1e-8 * plain.cwiseAbs().maxCoeff();
        for (const bool folded : {false, true}) {
            const Vector series = folded ? Vector(plain.cwiseAbs()) : plain;
            const Vector lengths = lengthsOf(series, history, whitener);
            Vector sums = Vector::Zero(history.reach + 2);
            sums.tail(history.reach + 1) = lagProducts(series, history.timePoints, gradient, history.reach);
            std::partial_sum(sums.begin(), sums.end(), sums.begin());
            std::vector<LagProspect> prospects;
            for (LagProspect prospect : blanks) {
                const Lag& lag = prospect.reading.lag;
                const double length = static_cast<double>(lag.width()) * lengths[doublingsOf(lag.width())];
                if (prospect.reading.folded == folded && length > rounding) {
                    prospect.reading.column = columns[k];
                    prospect.zScore = std::abs(sums[lag.to + 1] - sums[lag.from]) / length;
                    prospect.lead += prospect.zScore;
                    prospects.push_back(prospect);
                }
            }
            std::ranges::stable_sort(prospects, std::greater(), &LagProspect::lead);
            prospects.resize(std::min(folded ? 1 : prospectsPerSeries, std::ssize(prospects)));
            found[k].insert(found[k].end(), prospects.begin(), prospects.end());
        }
        context.advance(1 / static_cast<double>(columns.size()));
    });
    std::vector<LagProspect> all = concatenated(found);
    std::ranges::stable_sort(all, std::greater(), &LagProspect::lead);
    return all;
}

}  // namespace covaria::delays
