#pragma once

#include "core/base/matrix.h"

namespace covaria {

/// The eigenvalues of a symmetric matrix that are clearly positive, largest first, with their vectors.
struct Spectrum {
    Vector values;
    Matrix vectors;
};

/// Only the lower triangle is read.
Spectrum positiveSpectrum(const Matrix& symmetric);

}  // namespace covaria
