#pragma once

#include "core/base/matrix.h"
#include "core/base/random.h"

namespace covaria::test {

/// x with each cell missing with that probability.
inline Matrix withHoles(Matrix x, double share, Random& random) {
    for (double& cell : x.reshaped()) {
        cell = random.uniform() < share ? missingValue : cell;
    }
    return x;
}

}  // namespace covaria::test
