#include "core/stats/drivers/basis_functions.h"

#include "core/base/kernels.h"
#include "core/base/moments.h"

#include <algorithm>

namespace covaria::drivers {

Eigen::ArrayXd BasisFactor::of(const Eigen::Ref<const Vector>& values) const {
    if (levels.empty()) {
        return values.array().max(low).min(high) - centre;
    }
    Eigen::ArrayXd sum = Eigen::ArrayXd::Constant(values.size(), -centre);
    for (std::size_t k = 0; k < levels.size(); ++k) {
        sum += scores[k] * (values.array() == levels[k]).cast<double>();
    }
    return sum;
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
    Eigen::ArrayXd product = Eigen::ArrayXd::Constant(x.rows(), scale);
    for (const BasisFactor& factor : factors) {
        product *= factor.column == column ? factor.of(others) : factor.of(x.col(factor.column));
    }
    return product;
}

double BasisFunction::dot(const Matrix& x, const Vector& weights) const {
    // Most of the search's time is spent here, so a ramp stores no column on the way.
    const BasisFactor& first = factors[0];
    return isInteraction() || !first.levels.empty()
               ? values(x).dot(weights)
               : scale * kernels::clampedDot(x.col(first.column).data(), first.low, first.high, first.centre,
                                             weights.data(), x.rows());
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
