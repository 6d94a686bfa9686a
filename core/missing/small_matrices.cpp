#include "core/missing/small_matrices.h"

#include "core/base/kernels.h"

#include <cmath>

namespace covaria {

void invertInPlace(Matrix& matrix) {
    // The sweep operator, on each pivot in turn, leaves minus the inverse.
    const Index size = matrix.rows();
    Vector column(size);
    for (Index k = 0; k < size; ++k) {
        column = matrix.col(k);
        const double inverse = 1 / column[k];
        kernels::addOuterProduct(matrix.data(), -inverse, column.data(), size);
        column *= inverse;
        column[k] = -inverse;
        matrix.col(k) = column;
        matrix.row(k) = column.transpose();
    }
    matrix *= -1;
}

Vector drawGaussian(Matrix covariance, Random& random) {
    // Each value is drawn given those before it.
    const Index size = covariance.rows();
    const Vector negligible = 1e-13 * covariance.diagonal();
    Vector drawn = Vector::Zero(size);
    Vector column(size);
    for (Index k = 0; k < size; ++k) {
        if (const double variance = covariance(k, k); variance > negligible[k]) {
            column = covariance.col(k);
            drawn += random.normal() / std::sqrt(variance) * column;
            kernels::addOuterProduct(covariance.data(), -1 / variance, column.data(), size);
        }
    }
    return drawn;
}

}  // namespace covaria
