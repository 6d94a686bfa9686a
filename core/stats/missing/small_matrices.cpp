#include "core/stats/missing/small_matrices.h"

#include "core/base/kernels.h"

#include <cmath>

namespace covaria::missing {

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

Matrix lowerRoot(Matrix covariance) {
    const Index size = covariance.rows();
    const Vector negligible = 1e-13 * covariance.diagonal();
    Vector column(size);
    for (Index k = 0; k < size; ++k) {
        column.setZero();
        if (const double variance = covariance(k, k); variance > negligible[k]) {
            column.tail(size - k) = covariance.col(k).tail(size - k) / std::sqrt(variance);
            kernels::addOuterProduct(covariance.data(), -1, column.data(), size);
        }
        covariance.col(k) = column;
    }
    return covariance;
}

Vector drawGaussian(Matrix covariance, Random& random) {
    const Matrix root = lowerRoot(std::move(covariance));
    Vector drawn = Vector::Zero(root.rows());
    for (Index k = 0; k < root.cols(); ++k) {
        if (root(k, k) > 0) {
            drawn += random.normal() * root.col(k);
        }
    }
    return drawn;
}

}  // namespace covaria::missing
