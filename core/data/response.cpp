#include "core/data/response.h"

#include "core/base/statistics.h"

namespace covaria::inline data {
namespace {

// Counts of events differ from whole readings or scores in three ways.
/// Poisson's variance equals its mean, and real counts scatter more.
constexpr double leastDispersionOfCounts = 0.8;
/// They come near zero: this is their least value over their mean.
constexpr double largestFloorOfCounts = 0.25;
/// They are skewed. Large ones must be clearly so, or least squares serves them as well.
constexpr double leastSkewnessOfSmallCounts = 0.3;
constexpr double leastSkewnessOfLargeCounts = 1;
constexpr double largestSmallCount = 20;

bool areCounts(const Vector& y) {
    if (!(y.array() >= 0 && y.array() == y.array().round()).all()) {
        return false;
    }
    const Summary summary = summarize(spanOf(y));
    const bool small = quantile(toStdVector(y), 0.5) <= largestSmallCount;
    return summary.deviation * summary.deviation >= leastDispersionOfCounts * summary.mean &&
           summary.minimum <= largestFloorOfCounts * summary.mean &&
           skewnessOf(y) > (small ? leastSkewnessOfSmallCounts : leastSkewnessOfLargeCounts);
}

}  // namespace

double skewnessOf(const Vector& values) {
    const Summary summary = summarize(spanOf(values));
    return ((values.array() - summary.mean) / summary.deviation).cube().mean();
}

Family Response::family() const {
    return std::array{Family(), Family::binomial(), Family::poisson()}[static_cast<int>(kind)];
}

Response classifyResponse(const Column& column, const Vector& values) {
    if ((values.array() == 0 || values.array() == 1).all()) {
        const Column both = column.withValues({0, static_cast<double>(column.levels.size() != 1)});
        return {column.name,
                column.unit,
                Response::Kind::Binary,
                {both.text(0), both.text(1)},
                column.kind == ColumnKind::Text,
                column.lineage.ofOneClass};
    }
    return {column.name, column.unit, areCounts(values) ? Response::Kind::Count : Response::Kind::Continuous};
}

}  // namespace covaria::inline data
