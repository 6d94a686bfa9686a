#include "core/document/bands.h"

#include <algorithm>
#include <cmath>

namespace covaria::inline document {
namespace {

/// One curve between two neighbouring x values, on the scale at which it is drawn.
struct Segment {
    double start;
    double end;

    double at(double position) const { return start + position * (end - start); }
};

/// 0, 1, and every position between them at which two segments cross.
std::vector<double> crossings(const std::vector<Segment>& segments) {
    std::vector<double> positions{0, 1};
    for (auto a = segments.begin(); a != segments.end(); ++a) {
        for (auto b = segments.begin(); b != a; ++b) {
            const double before = a->start - b->start;
            const double after = a->end - b->end;
            if (before * after < 0) {
                positions.push_back(before / (before - after));
            }
        }
    }
    std::ranges::sort(positions);
    return positions;
}

}  // namespace

std::vector<Band> lowestCurveBands(const XyPlot& plot) {
    std::vector<Band> bands;
    if (plot.series.size() < 2) {
        return bands;
    }
    const auto drawn = [&](double y) { return plot.y.logarithmic ? std::log(std::max(y, 1e-300)) : y; };
    const std::vector<double>& x = plot.series.front().x;
    for (Index i = 0; i + 1 < std::ssize(x); ++i) {
        const auto segments = mapped(
            plot.series, [&](const Series& one) { return Segment{drawn(one.y[i]), drawn(one.y[i + 1])}; });
        const auto xAt = [&](double position) {
            return plot.x.logarithmic ? x[i] * std::pow(x[i + 1] / x[i], position)
                                      : std::lerp(x[i], x[i + 1], position);
        };
        const std::vector<double> positions = crossings(segments);
        for (Index k = 0; k + 1 < std::ssize(positions); ++k) {
            const double middle = (positions[k] + positions[k + 1]) / 2;
            const auto lowest =
                std::ranges::min_element(segments, {}, [&](const Segment& s) { return s.at(middle); });
            const Series& winner = plot.series[lowest - segments.begin()];
            if (bands.empty() || bands.back().label != winner.name) {
                bands.push_back({xAt(positions[k]), 0, winner.hue, winner.name});
            }
            bands.back().to = xAt(positions[k + 1]);
        }
    }
    return bands;
}

}  // namespace covaria::inline document
