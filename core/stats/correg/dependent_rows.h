#pragma once

#include "core/stats/correg/criterion.h"

/// BIC_H takes every row for an observation. Autocorrelated rows, or rows in lots, have a far smaller
/// effective sample size, and slow columns then correlate by chance. For independent rows nothing here
/// changes anything.
namespace covaria::correg {

/// Raises the price of each link that only the slow movements or the lots of its two columns speak for.
/// x has no gaps.
void priceDependentRows(Evidence& evidence, const Matrix& x, const RowDependence& dependence,
                        const RunContext& context);

/// Where a sub-regression's residuals are dependent, keeps only the links that earn their place: each must
/// add 1% of R² or halve what is unexplained, and pass a test that allows for the dependence.
Structure vetLinks(Structure structure, const StructureCriterion& criterion, const Matrix& x,
                   const RowDependence& dependence, const RunContext& context);

/// The rows of a bootstrap sample: ordinary, by blocks of time, or by lots (a cluster bootstrap).
class Resampler {
public:
    Resampler(const Matrix& x, const RowDependence& dependence);

    bool drawsRows() const { return drawsRows_; }
    Indices draw(Random& random) const;

private:
    std::vector<Indices> units_;
    bool drawsRows_ = true;
};

}  // namespace covaria::correg
