#pragma once

#include "core/model/operating_region.h"

namespace covaria::model {

/// Where a suggestion may go. It need not be more ordinary than its start.
class FeasibleRegion {
public:
    /// The profiler must outlive it.
    FeasibleRegion(const Profiler& profiler, const OperatingPoint& start);

    /// Of a whole row of the design. With `leeway` above 1, it may be so many times further from the real
    /// rows.
    bool holds(const Vector& x, double leeway = 1) const;

private:
    const validation::ApplicabilityDomain& domain_;
    OperatingRegion region_;
    Indices watched_;
    Vector low_;
    Vector high_;
    Indices broken_;
    double noveltyScore_ = 1;
};

}  // namespace covaria::model
