#pragma once

#include "core/base/matrix.h"

namespace covaria {

/// The Cholesky factor of a positive definite matrix, by the vector kernels. Eigen's is compiled for the
/// oldest processors, and takes several times as long.
class Cholesky {
public:
    /// It reads the upper triangle, and leaves out an unknown that those before it determine: it is solved as
    /// 0.
    explicit Cholesky(Matrix matrix);

    /// Whether no unknown was left out.
    bool isRegular() const { return regular_; }

    Vector solve(Vector vector) const;
    double logDeterminant() const;
    Matrix inverse() const;
    /// Upper triangular. Times its transpose, it is the inverse.
    Matrix inverseRoot() const;
    Vector inverseDiagonal() const { return inverseRoot().rowwise().squaredNorm(); }

private:
    Matrix root_;  ///< Upper triangular: root' root is the matrix.
    bool regular_ = true;
};

}  // namespace covaria
