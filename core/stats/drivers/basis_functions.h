#pragma once

#include "core/stats/linear/surface.h"

#include <optional>

namespace covaria::drivers {

/// What a basis function reads of one term: a ramp or, if it has levels, a score for each of those values and
/// 0 for any other, less the ramp's centre.
struct BasisFactor : linear::Ramp {
    std::vector<double> levels;
    std::vector<double> scores;

    static BasisFactor indicator(Index column, double value) {
        return {{column, value, value}, {value}, {1}};
    }
    /// Multiplies each row of `product` by what it reads there.
    void multiply(const Eigen::Ref<const Vector>& values, Vector& product) const;
};

/// One way in which a term may act, with a single coefficient.
struct BasisFunction {
    enum class Kind {
        Line,
        Hinge,  ///< Flat on one side of a knot.
        Step,
        Level,  ///< One level against all the others.
        /// All the levels of a category, each with the effect that it has beside the rest of the model. That
        /// lets a whole category compete with single coefficients, at the price of its degrees of freedom.
        Category,
        Interaction,  ///< The product of two terms.
    };

    Kind kind = Kind::Line;
    std::vector<BasisFactor> factors;
    double scale = 1;  ///< To a standard deviation of 1.
    /// How seldom chance may give it a test statistic that names a driver.
    double level = 0;

    /// Nothing if it would be constant.
    static std::optional<BasisFunction> scaled(Kind kind, std::vector<BasisFactor> factors, const Matrix& x);

    Index column() const { return factors.front().column; }
    bool reads(Index column) const;
    bool isInteraction() const { return kind == Kind::Interaction; }
    /// Where a hinge or a step sets in, and whether it acts above that.
    std::pair<double, bool> threshold() const;

    Vector values(const Matrix& x) const { return with(x, -1, {}); }
    /// Its values, were `column` to hold `others`.
    Vector with(const Matrix& x, Index column, const Vector& others) const;
    double dot(const Matrix& x, const Vector& weights) const;
    /// A category's scores do not count, since each round finds them anew.
    bool operator==(const BasisFunction& other) const;
};

using BasisFunctions = std::vector<BasisFunction>;

/// A column of ones, then the functions less their means.
Matrix columnsOf(const BasisFunctions& basis, const Matrix& x);

/// Those that do not read the term; or, with `keepInteractions`, not it alone.
BasisFunctions basisWithout(BasisFunctions basis, Index term, bool keepInteractions = false);

}  // namespace covaria::drivers
