#include "core/stats/drivers/basis_functions.h"

#include "core/base/kernels.h"
#include "core/base/moments.h"

#include <algorithm>

namespace covaria::drivers {

void BasisFactor::multiply(const Eigen::Ref<const Vector>& values, Vector& product) const {
    if (levels.empty()) {
        kernels::multiplyClamped(product.data(), values.data(), low, high, centre, product.size());
    } else {
        kernels::multiplyByScores(product.data(), values.data(), levels, scores.data(), centre,
                                  product.size());
    }
}

std::optional<BasisFunction> BasisFunction::scaled(Kind kind, std::vector<BasisFactor> factors,
                                                   const Matrix& x) {
    BasisFunction function{kind, std::move(factors)};
    const ColumnScales scales = columnScales(function.values(x));
    if (scales.deviations[0] == 0) {
        return std::nullopt;
    }
    function.scale = 1 / scales.deviations[0];
    if (!function.isInteraction()) {
        function.factors[0].centre += scales.means[0];
    }
    return function;
}

bool BasisFunction::reads(Index column) const {
    return std::ranges::count(factors, column, &linear::Ramp::column) > 0;
}

std::pair<double, bool> BasisFunction::threshold() const {
    const linear::Ramp& ramp = factors.front();
    // Most rows lie on the flat side, which draws the mean towards the knot.
    const bool above = ramp.centre - ramp.low < ramp.high - ramp.centre;
    const double knot = above ? ramp.low : ramp.high;
    return {kind == Kind::Step ? (ramp.low + ramp.high) / 2 : knot, above};
}

Vector BasisFunction::with(const Matrix& x, Index column, const Vector& others) const {
    Vector product = Vector::Constant(x.rows(), scale);
    for (const BasisFactor& factor : factors) {
        factor.multiply(factor.column == column ? Eigen::Ref<const Vector>(others) : x.col(factor.column),
                        product);
    }
    return product;
}

double BasisFunction::dot(const Matrix& x, const Vector& weights) const {
    // Most of the search's time is spent here, so a last ramp stores no column on the way.
    const BasisFactor& last = factors.back();
    if (!last.levels.empty()) {
        return values(x).dot(weights);
    }
    Vector weighted;
    if (isInteraction()) {
        weighted = weights;
        factors.front().multiply(x.col(column()), weighted);
    }
    return scale * kernels::clampedDot(x.col(last.column).data(), last.low, last.high, last.centre,
                                       (isInteraction() ? weighted : weights).data(), x.rows());
}

bool BasisFunction::operator==(const BasisFunction& other) const {
    return std::ranges::equal(factors, other.factors, [](const BasisFactor& one, const BasisFactor& two) {
        return one.column == two.column && one.low == two.low && one.high == two.high &&
               one.levels == two.levels;
    });
}

Matrix columnsOf(const BasisFunctions& basis, const Matrix& x) {
    Matrix columns = Matrix::Ones(x.rows(), std::ssize(basis) + 1);
    for (Index k = 0; k < std::ssize(basis); ++k) {
        const Vector values = basis[k].values(x);
        columns.col(k + 1) = values.array() - values.mean();
    }
    return columns;
}

BasisFunctions basisWithout(BasisFunctions basis, Index term, bool keepInteractions) {
    std::erase_if(basis, [&](const BasisFunction& function) {
        return function.reads(term) && !(keepInteractions && function.isInteraction());
    });
    return basis;
}

}  // namespace covaria::drivers
