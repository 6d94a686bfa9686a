#include "core/base/products.h"

#include "core/base/kernels.h"
#include "core/base/moments.h"

namespace covaria {

Vector combineColumns(const Matrix& x, const Eigen::Ref<const Vector>& weights) {
    Vector sum = Vector::Zero(x.rows());
    for (Index j = 0; j < x.cols(); ++j) {
        if (weights[j] != 0) {
            kernels::addScaled(sum.data(), weights[j], x.col(j).data(), x.rows());
        }
    }
    return sum;
}

Vector dotColumns(const Matrix& x, const Eigen::Ref<const Vector>& vector) {
    Vector products(x.cols());
    for (Index j = 0; j < x.cols(); ++j) {
        products[j] = kernels::dot(x.col(j).data(), vector.data(), x.rows());
    }
    return products;
}

Matrix gramOf(const Matrix& x, const RunContext& context) {
    return crossProducts(x, firstIndices(x.rows()), Vector::Zero(x.cols()), context);
}

Indices supportOf(const Vector& values) {
    return indicesWhere(values.size(), [&](Index j) { return values[j] != 0; });
}

Vector geometricSteps(double first, double last, Index count) {
    return first * Vector::LinSpaced(count, 0, first > 0 ? std::log(last / first) : 0).array().exp();
}

}  // namespace covaria
