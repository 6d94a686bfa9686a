#include "core/clere/rotated_data.h"

#include "core/base/moments.h"

#include <Eigen/Eigenvalues>

namespace covaria {
namespace {

struct Spectrum {
    Vector values;
    Matrix vectors;
};

/// The eigenpairs of x'x whose values stand clear of rounding error.
Spectrum spectrumOfGram(const Matrix& x, const RunContext& context) {
    const Eigen::SelfAdjointEigenSolver<Matrix> solver(
        crossProducts(x, firstIndices(x.rows()), Vector::Zero(x.cols()), context));
    if (solver.info() != Eigen::Success || !solver.eigenvalues().allFinite()) {
        throw NumericalError("eigendecomposition");
    }
    context.throwIfCancelled();
    const Index rank = (solver.eigenvalues().array() > 1e-13 * solver.eigenvalues().maxCoeff()).count();
    return {solver.eigenvalues().tail(rank), solver.eigenvectors().rightCols(rank)};
}

/// A vector's coordinates in the span of X, and what is left of it outside.
struct Split {
    Vector inside;
    Vector outside;
};

}  // namespace

RotatedData rotate(const Matrix& x, const Vector& y, const RunContext& context) {
    const Index n = x.rows();
    const bool wide = n <= x.cols();
    const Spectrum spectrum = wide ? spectrumOfGram(x.transpose(), context) : spectrumOfGram(x, context);
    const Index rank = spectrum.values.size();
    const Vector singularValues = spectrum.values.cwiseSqrt();

    // With more rows than columns, U = X V / λ is applied but never formed.
    const auto split = [&](const Vector& v) -> Split {
        const Vector seen = wide ? v : Vector(x.transpose() * v);
        Vector inside = spectrum.vectors.transpose() * seen;
        if (wide) {
            return {inside, v - spectrum.vectors * inside};
        }
        inside.array() /= singularValues.array();
        const Vector weights = spectrum.vectors * inside.cwiseQuotient(singularValues);
        return {inside, v - x * weights};
    };

    RotatedData data;
    data.observations = n;
    data.responseMean = y.mean();
    const Vector centred = y.array() - data.responseMean;
    data.responseVariance = centred.squaredNorm() / static_cast<double>(n);
    const Split ones = split(Vector::Ones(n));
    const Split response = split(centred);

    const Index rows = (rank + (rank < n ? 2 : 0) + 7) / 8 * 8;
    data.x = Matrix::Zero(rows, x.cols());
    if (wide) {
        data.x.topRows(rank).noalias() = spectrum.vectors.transpose() * x;
    } else {
        data.x.topRows(rank) = singularValues.asDiagonal() * spectrum.vectors.transpose();
    }
    data.y = data.ones = data.eigenvalues = data.directions = Vector::Zero(rows);
    data.y.head(rank) = response.inside;
    data.ones.head(rank) = ones.inside;
    data.eigenvalues.head(rank) = spectrum.values;
    data.directions.head(rank).setOnes();
    if (rank < n) {
        const double onesNorm = ones.outside.norm();
        const bool onesOutside = onesNorm > 1e-7 * std::sqrt(static_cast<double>(n));
        const Vector unit = onesOutside ? Vector(ones.outside / onesNorm) : Vector::Zero(n);
        data.ones[rank] = onesOutside ? onesNorm : 0;
        data.y[rank] = unit.dot(response.outside);
        data.y[rank + 1] = (response.outside - data.y[rank] * unit).norm();
        // Centred wide data leaves one direction, which the intercept fits exactly. Counting it
        // would make the likelihood grow without bound as σ² goes to 0.
        const bool onlyTheIntercept = n - rank == 1 && ones.inside.norm() < 1e-6 * onesNorm;
        data.directions[rank] = onlyTheIntercept ? 0 : static_cast<double>(n - rank);
    }
    return data;
}

}  // namespace covaria
