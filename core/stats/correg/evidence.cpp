#include "core/stats/correg/evidence.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"

#include <cmath>
#include <numbers>

namespace covaria::correg {

std::vector<Mixture> fitMixtures(const Matrix& x, const RunContext& context) {
    const Index fewest = std::min<Index>(6, x.rows());
    std::vector<Mixture> mixtures(x.cols());
    parallelFor(x.cols(), [&](Index j) {
        const std::vector<double> observed = observedValues(columnOf(x, j));
        const Index count = std::ssize(observed);
        if (count >= fewest &&
            columnScales(Eigen::Map<const Matrix>(observed.data(), count, 1)).deviations[0] > 0) {
            mixtures[j] = fitMixture(observed);
        }
        context.advance(1 / static_cast<double>(x.cols()));
    });
    return mixtures;
}

Evidence gatherEvidence(const Matrix& x, const RunContext& context) {
    Evidence evidence{computeMoments(x, context), fitMixtures(x, context), Vector(x.cols())};
    for (Index j = 0; j < x.cols(); ++j) {
        evidence.marginalBic[j] = evidence.isInert(j) ? missingValue : evidence.mixtures[j].bic;
    }
    return evidence;
}

double gaussianBic(double rows, double variance) {
    return rows * (std::log(2 * std::numbers::pi * variance) + 1) + 2 * std::log(rows);
}

}  // namespace covaria::correg
