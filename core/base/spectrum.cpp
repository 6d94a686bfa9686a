#include "core/base/spectrum.h"

#include "core/base/errors.h"

#include <Eigen/Eigenvalues>

namespace covaria {

Spectrum positiveSpectrum(const Matrix& symmetric) {
    const Eigen::SelfAdjointEigenSolver<Matrix> solver(symmetric);
    const Vector& values = solver.eigenvalues();
    if (solver.info() != Eigen::Success || !values.allFinite()) {
        throw NumericalError("eigenvalues");
    }
    const Index rank = (values.array() > 1e-13 * values.cwiseAbs().maxCoeff()).count();
    return {values.tail(rank).reverse(), solver.eigenvectors().rightCols(rank).rowwise().reverse()};
}

}  // namespace covaria
