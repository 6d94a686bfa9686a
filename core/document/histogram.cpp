#include "core/document/histogram.h"

#include <algorithm>
#include <cmath>

namespace covaria::inline document {

Series histogram(std::span<const double> values, double low, double high, Index bins) {
    Series series{.stroke = Stroke::Columns, .x = std::vector<double>(bins), .y = std::vector<double>(bins)};
    const double width = (high - low) / static_cast<double>(bins);
    for (Index bin = 0; bin < bins; ++bin) {
        series.x[bin] = low + (static_cast<double>(bin) + 0.5) * width;
    }
    for (const double value : values) {
        if (!std::isnan(value)) {
            ++series.y[static_cast<Index>(
                std::clamp((value - low) / width, 0.0, static_cast<double>(bins - 1)))];
        }
    }
    return series;
}

}  // namespace covaria::inline document
