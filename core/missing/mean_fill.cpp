#include "core/missing/mean_fill.h"

#include "core/base/statistics.h"

namespace covaria {

Vector observedMeans(const Matrix& x) {
    Vector means(x.cols());
    for (Index j = 0; j < x.cols(); ++j) {
        const Summary summary = summarize(columnOf(x, j));
        means[j] = summary.count > 0 ? summary.mean : 0;
    }
    return means;
}

Matrix fillGaps(Matrix x, const Vector& fills) {
    for (Index j = 0; j < x.cols(); ++j) {
        x.col(j) = x.col(j).array().isNaN().select(fills[j], x.col(j));
    }
    return x;
}

}  // namespace covaria
