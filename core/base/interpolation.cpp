#include "core/base/interpolation.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>

namespace covaria {
namespace {

constexpr Index fewestCorners = 20;
/// Rounding bends a straight line by up to two of its last digits.
constexpr double bendOfRounding = 2.5;
/// So does writing it with a few significant digits, by this share of a typical step.
constexpr double bendOfPrinting = 0.01;
/// A typical corner is so many times sharper than either. A smooth curve has no such corners.
constexpr double leastSharpness = 2;

}  // namespace

Indices cornersOfStraightLines(std::span<const double> values) {
    const Index count = std::ssize(values);
    if (count < 2 * fewestCorners) {
        return {};
    }
    const auto sizesOf = [](const std::vector<double>& changes) {
        return mapped(changes, [](double change) { return std::abs(change); });
    };
    const std::vector<double> steps = firstDifferences(values);
    const std::vector<double> bends = sizesOf(firstDifferences(steps));
    const double step = quantile(sizesOf(steps), 0.5);
    if (!(quantile(bends, 0.4) < step / 2)) {
        return {};
    }
    std::vector<double> sorted(values.begin(), values.end());
    std::ranges::sort(sorted);
    const double digit =
        std::ranges::min(without(firstDifferences(sorted), [&](double gap) { return gap < 1e-9 * step; }));
    const double tolerance = std::max(bendOfRounding * digit, bendOfPrinting * step);

    Indices corners{0};
    std::vector<double> sharpness;
    Index neighbours = 0;
    for (Index place = 1; place + 1 < count; ++place) {
        if (bends[place - 1] > tolerance) {
            neighbours += corners.back() == place - 1 ? 1 : 0;
            corners.push_back(place);
            sharpness.push_back(bends[place - 1]);
        }
    }
    corners.push_back(count - 1);
    // A point between two rows bends the line at both, so up to half of the corners follow another.
    const Index found = std::ssize(sharpness);
    const bool drawn = step > tolerance && found >= fewestCorners && 2 * found <= count &&
                       2 * neighbours <= found + 2 && quantile(sharpness, 0.5) > leastSharpness * tolerance &&
                       quantile(sharpness, 0.5) < 4 * step;
    return drawn ? corners : Indices();
}

}  // namespace covaria
