#include "core/stats/clere/rotated_data.h"

#include "core/base/kernels.h"
#include "core/base/parallel.h"
#include "core/base/products.h"
#include "core/base/spectrum.h"

namespace covaria::clere {
namespace {

constexpr Index stretch = 256;

/// XX', a stretch of columns at a time, so that X is never copied whole.
Matrix rowProducts(const Matrix& x, const RunContext& context) {
    Matrix gram = Matrix::Zero(x.rows(), x.rows());
    for (Index first = 0; first < x.cols(); first += stretch) {
        context.throwIfCancelled();
        const Matrix block = x.middleCols(first, std::min(stretch, x.cols() - first)).transpose();
        kernels::addCrossProducts(block.data(), block.rows(), block.cols(), gram.data());
    }
    return gram;
}

/// A vector's coordinates in the span of X, and what is left of it outside.
struct Split {
    Vector inside;
    Vector outside;
};

void storeColumns(const Matrix& x, const Spectrum& spectrum, bool wide, RotatedData& data,
                  const RunContext& context) {
    data.unit = std::sqrt(spectrum.values.sum() / static_cast<double>(x.cols()));
    data.x.assign(data.rows() * x.cols(), 0);
    Eigen::Map<Eigen::MatrixXf> stored(data.x.data(), data.rows(), x.cols());
    if (!wide) {
        stored.topRows(data.rank) =
            ((spectrum.values.cwiseSqrt() / data.unit).asDiagonal() * spectrum.vectors.transpose())
                .cast<float>();
        return;
    }
    parallelFor((x.cols() + stretch - 1) / stretch, [&](Index piece) {
        context.throwIfCancelled();
        for (Index j = piece * stretch; j < std::min(x.cols(), (piece + 1) * stretch); ++j) {
            for (Index i = 0; i < data.rank; ++i) {
                stored(i, j) = static_cast<float>(
                    kernels::dot(spectrum.vectors.col(i).data(), x.col(j).data(), x.rows()) / data.unit);
            }
        }
    });
}

}  // namespace

Vector RotatedData::transposeTimes(const Vector& v) const {
    const double size = std::max(v.head(rank).cwiseAbs().maxCoeff(), 1e-300);
    Eigen::VectorXf weights = Eigen::VectorXf::Zero(rows());
    weights.head(rank) = (v.head(rank) / size).cast<float>();
    Eigen::VectorXf sums(columns);
    kernels::columnSums(floats(), weights.data(), sums.data());
    return size * unit * sums.cast<double>();
}

Vector RotatedData::times(const Vector& effects) const {
    Vector sum = Vector::Zero(rows());
    for (Index j = 0; j < columns; ++j) {
        kernels::transferColumn(floats().column(j), rows(), unit * effects[j], nullptr, sum.data());
    }
    return sum;
}

RotatedData rotate(const Matrix& x, const Vector& y, const RunContext& context, Basis basis) {
    const Index n = x.rows();
    const bool wide = n <= x.cols();
    const Spectrum spectrum = positiveSpectrum(wide ? rowProducts(x, context) : gramOf(x, context));
    context.throwIfCancelled();
    const Index rank = spectrum.values.size();
    require(rank > 0, "CLERE needs columns that are not all zero");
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

    const Index rows = (rank + (rank < n ? 2 : 0) + kernels::sweepPadding - 1) / kernels::sweepPadding *
                       kernels::sweepPadding;
    data.columns = x.cols();
    data.rank = rank;
    data.y = data.ones = data.eigenvalues = data.directions = Vector::Zero(rows);
    storeColumns(x, spectrum, wide, data, context);
    if (basis == Basis::Kept) {
        data.basis.resize(n, std::min(n, rank + 1));
        data.basis.leftCols(rank) =
            wide ? spectrum.vectors
                 : x * (spectrum.vectors * singularValues.cwiseInverse().asDiagonal()).eval();
    }
    data.y.head(rank) = response.inside;
    data.ones.head(rank) = ones.inside;
    data.eigenvalues.head(rank) = spectrum.values;
    data.directions.head(rank).setOnes();
    if (rank < n) {
        const double onesNorm = ones.outside.norm();
        const bool onesOutside = onesNorm > 1e-7 * std::sqrt(static_cast<double>(n));
        const Vector unit = onesOutside ? Vector(ones.outside / onesNorm) : Vector::Zero(n);
        if (basis == Basis::Kept) {
            data.basis.col(rank) = unit;
        }
        data.ones[rank] = onesOutside ? onesNorm : 0;
        data.y[rank] = unit.dot(response.outside);
        data.y[rank + 1] = (response.outside - data.y[rank] * unit).norm();
        // Centred wide data leaves one direction, which the intercept fits exactly. Counting it
        // would make the likelihood grow without bound as σ² goes to 0.
        const bool onlyTheIntercept = n - rank == 1 && ones.inside.norm() < 1e-6 * onesNorm;
        data.directions[rank] = onlyTheIntercept ? 0 : static_cast<double>(n - rank);
    }
    data.basisRows.resize(data.basis.rows() * data.rows());
    Eigen::Map<Eigen::MatrixXf>(data.basisRows.data(), data.rows(), data.basis.rows())
        .topRows(data.basis.cols()) = data.basis.transpose().cast<float>();
    return data;
}

}  // namespace covaria::clere
