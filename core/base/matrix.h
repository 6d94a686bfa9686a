#pragma once

#include "core/base/types.h"

#include <Eigen/Core>

#include <span>

namespace covaria {

using Matrix = Eigen::MatrixXd;
using Vector = Eigen::VectorXd;

inline std::span<const double> spanOf(const Vector& vector) {
    return {vector.data(), static_cast<std::size_t>(vector.size())};
}

inline std::span<const double> columnOf(const Matrix& matrix, Index column) {
    return {matrix.col(column).data(), static_cast<std::size_t>(matrix.rows())};
}

inline std::vector<double> toStdVector(const Vector& vector) {
    return {vector.data(), vector.data() + vector.size()};
}

}  // namespace covaria
