#include "core/study/driver_sizes.h"

#include "core/stats/missing/gap_model.h"

namespace covaria {

std::vector<double> sizesOfDrivers(const DriverTest& test) {
    std::vector<double> sizes(test.columns.size());
    for (const Index j : test.drivers()) {
        sizes[j] = test.columns[j].size;
    }
    return sizes;
}

std::vector<double> roughSizesOfDrivers(const Design& design, const RunContext& context) {
    const Index rows = std::min(design.x.rows(), std::clamp<Index>(200'000 / design.present(), 1000, 3000));
    const Vector y = design.y.head(rows);
    if (y.minCoeff() == y.maxCoeff()) {
        return {};
    }
    const Matrix recorded = design.x.topLeftCorner(rows, design.present());
    const Vector means = observedScales(recorded).means;
    const Matrix x = recorded.array().isNaN().select(means.transpose().replicate(rows, 1), recorded);
    return sizesOfDrivers(testDrivers(x, y, design.dependence.of(firstIndices(rows)),
                                      {.link = naturalLink(y), .recorded = &recorded, .mostRounds = 2},
                                      context));
}

}  // namespace covaria
