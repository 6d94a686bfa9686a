#include "core/base/moments.h"

#include "core/base/kernels.h"
#include "core/base/products.h"

#include <algorithm>

namespace covaria {

Indices ColumnScales::varying() const {
    return supportOf(deviations);
}

void ColumnScales::standardize(Matrix& x) const {
    for (Index j = 0; j < x.cols(); ++j) {
        x.col(j) = (x.col(j).array() - means[j]) / deviations[j];
    }
}

ColumnScales columnScales(const Matrix& x) {
    ColumnScales scales{Vector(x.cols()), Vector(x.cols())};
    for (Index j = 0; j < x.cols(); ++j) {
        // Measuring from the first value keeps a constant exact, and a large offset harmless.
        const auto shifted = x.col(j).array() - x(0, j);
        const double shift = shifted.mean();
        scales.means[j] = x(0, j) + shift;
        const double deviation = std::sqrt((shifted - shift).square().mean());
        scales.deviations[j] = deviation > 1e-14 * std::abs(scales.means[j]) ? deviation : 0;
    }
    return scales;
}

Vector correlationsWith(const Matrix& x, const Vector& deviations, const Vector& other) {
    const ColumnScales own = columnScales(other);
    const Eigen::ArrayXd norms = deviations * own.deviations[0] * static_cast<double>(x.rows());
    return (norms > 0).select(dotColumns(x, other.array() - own.means[0]).array() / norms, 0);
}

Matrix crossProducts(const Matrix& x, std::span<const Index> rows, const Vector& centre,
                     const RunContext& context) {
    constexpr Index blockRows = 256;  // A block of a few hundred columns stays in the cache.
    const Index columns = x.cols();
    Matrix gram = Matrix::Zero(columns, columns);
    Matrix block;
    for (Index first = 0; first < std::ssize(rows); first += blockRows) {
        context.throwIfCancelled();
        block.resize(std::min(blockRows, std::ssize(rows) - first), columns);
        for (Index j = 0; j < columns; ++j) {
            for (Index i = 0; i < block.rows(); ++i) {
                block(i, j) = x(rows[first + i], j) - centre[j];
            }
        }
        kernels::addCrossProducts(block.data(), block.rows(), columns, gram.data());
    }
    for (Index j = 1; j < columns; ++j) {
        gram.col(j).head(j) = gram.row(j).head(j).transpose();
    }
    return gram;
}

Moments computeMoments(const Matrix& x, const RunContext& context) {
    Moments moments{x.rows(), columnScales(x), {}};
    moments.correlations = crossProducts(x, firstIndices(x.rows()), moments.scales.means, context);
    Vector inverseNorms = Vector::Zero(x.cols());
    for (const Index j : moments.scales.varying()) {
        inverseNorms[j] = 1 / std::sqrt(moments.correlations(j, j));
    }
    for (Index j = 0; j < x.cols(); ++j) {
        moments.correlations.col(j).array() *= inverseNorms.array() * inverseNorms[j];
    }
    return moments;
}

}  // namespace covaria
