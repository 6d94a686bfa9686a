#pragma once

#include "core/stats/clere/options.h"
#include "core/stats/clere/rotated_data.h"

namespace covaria::clere {

/// What all the chains of one fit share.
struct ClereProblem {
    /// A yes/no response is the sign of a latent one, whose variance is held at 1. Its noise keeps at least
    /// this share, or classes that the columns separate would send the effects to infinity.
    static constexpr double latentNoiseFloor = 0.01;

    const RotatedData& data;
    const ClereOptions& options;
    const Vector* classes = nullptr;  ///< 0 and 1, for probit. The data then has its basis.

    double noiseFloor() const { return classes ? latentNoiseFloor : usualNoiseFloor; }
};

}  // namespace covaria::clere
