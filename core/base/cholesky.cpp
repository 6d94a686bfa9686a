#include "core/base/cholesky.h"

#include "core/base/kernels.h"

namespace covaria {
namespace {

/// So many columns stay in the cache while all the others are updated with them.
constexpr Index panelWidth = 32;
constexpr double pivotOfAbsentUnknown = 1e200;

}  // namespace

Cholesky::Cholesky(Matrix matrix) : root_(std::move(matrix)) {
    const Index size = root_.rows();
    root_.triangularView<Eigen::StrictlyLower>().setZero();
    Matrix panel(size, std::min(size, panelWidth));  // Rows of the root, each as a column.
    for (Index first = 0; first < size; first += panelWidth) {
        const Index width = std::min(panelWidth, size - first);
        const Index rest = size - first;
        panel.block(first, 0, rest, width) = root_.block(first, first, width, rest).transpose();
        for (Index k = 0; k < width; ++k) {
            const Index row = first + k;
            kernels::addProducts({&panel(row, k), size, size - row, 1}, -1, &panel(row, 0), &panel(row, 0),
                                 size, k);
            if (!(panel(row, k) > 0)) {
                regular_ = false;
                panel(row, k) = pivotOfAbsentUnknown;
            }
            panel.col(k).tail(size - row) *= 1 / std::sqrt(panel(row, k));
        }
        root_.block(first, first, width, rest) = panel.block(first, 0, rest, width).transpose();
        const Index next = first + width;
        for (Index column = next; column < size; column += 4) {
            const Index count = std::min<Index>(4, size - column);
            kernels::addProducts({&root_(next, column), size, column + count - next, count}, -1,
                                 &panel(next, 0), &panel(column, 0), size, width);
        }
    }
}

Vector Cholesky::solve(Vector vector) const {
    for (Index k = 0; k < vector.size(); ++k) {
        vector[k] = (vector[k] - kernels::dot(root_.col(k).data(), vector.data(), k)) / root_(k, k);
    }
    for (Index k = vector.size() - 1; k >= 0; --k) {
        vector[k] /= root_(k, k);
        kernels::addScaled(vector.data(), -vector[k], root_.col(k).data(), k);
    }
    return vector;
}

double Cholesky::logDeterminant() const {
    return 2 * root_.diagonal().array().log().sum();
}

Matrix Cholesky::inverseRoot() const {
    const Index size = root_.rows();
    const Matrix lower = root_.transpose();
    Matrix inverted = Matrix::Identity(size, size);
    for (Index first = 0; first < size; first += 4) {
        const Index count = std::min<Index>(4, size - first);
        // A stretch of rows has nothing but zeros before its own first column.
        for (Index top = 0; top < first; top += panelWidth) {
            kernels::addProducts({&inverted(top, first), size, std::min(panelWidth, size - top), count}, -1,
                                 &inverted(top, top), &lower(first, top), size, first - top);
        }
        for (Index k = first; k < first + count; ++k) {
            kernels::addProducts({&inverted(0, k), size, k, 1}, -1, &inverted(0, first), &lower(k, first),
                                 size, k - first);
            inverted.col(k).head(k + 1) *= 1 / root_(k, k);
        }
    }
    return inverted;
}

Matrix Cholesky::inverse() const {
    const Index size = root_.rows();
    const Matrix inverted = inverseRoot();
    Matrix inverse = Matrix::Zero(size, size);
    for (Index first = 0; first < size; first += 4) {
        const Index count = std::min<Index>(4, size - first);
        kernels::addProducts({&inverse(0, first), size, first + count, count}, 1, &inverted(0, first),
                             &inverted(first, first), size, size - first);
    }
    inverse.triangularView<Eigen::StrictlyLower>() = inverse.transpose();
    return inverse;
}

}  // namespace covaria
