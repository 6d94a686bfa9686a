#pragma once

#include "core/base/matrix.h"

namespace covaria::drivers {

/// Regular swings that the noise may have. Either part may be empty.
struct Seasonality {
    Matrix waves;    ///< Sines and cosines, for every row.
    Indices phases;  ///< For a cycle with sharp edges: where in it each row lies, numbered from 0.
};

}  // namespace covaria::drivers
