#pragma once

#include "core/base/matrix.h"
#include "core/base/run_context.h"

namespace covaria {

/// The regression in the eigenvectors U of XX', where the rows are independent (equation 9).
/// Of the directions that X does not span, only the two that hold 1 and y are stored, so there are
/// at most min(n, p) + 2 rows. Zero rows pad the storage to whole vector registers.
struct RotatedData {
    Matrix x;            ///< U'X
    Vector y;            ///< U'(y - responseMean)
    Vector ones;         ///< U'1
    Vector eigenvalues;  ///< λ²
    Vector directions;   ///< How many of the n directions each row stands for.
    double responseMean = 0;
    double responseVariance = 0;
    Index observations = 0;
};

RotatedData rotate(const Matrix& x, const Vector& y, const RunContext& context);

}  // namespace covaria
