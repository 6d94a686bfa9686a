#pragma once

#include "core/stats/linear/surface.h"

#include <optional>

namespace covaria {

/// One way in which a column may act, with a single coefficient.
struct BasisFunction {
    enum class Kind {
        Line,
        Hinge,  ///< Flat on one side of a knot.
        Step,
        Interaction,  ///< The product of two columns.
    };

    Kind kind = Kind::Line;
    Surface::Piece piece;  ///< Scaled to a deviation of 1.
    /// How seldom chance may give it a test statistic that names a driver.
    double level = 0;

    Index column() const { return piece.ramps.front().column; }
    bool reads(Index column) const;
    /// Where a bend or a step sets in, and whether it acts above that.
    std::pair<double, bool> threshold() const;

    /// Its values, were `column` to hold `values`.
    Vector with(const Matrix& x, Index column, const Vector& values) const;
    double dot(const Matrix& x, const Vector& weights) const;

    bool operator==(const BasisFunction& other) const;
};

using BasisFunctions = std::vector<BasisFunction>;

/// A column of ones, then the features less their means.
Matrix columnsOf(const BasisFunctions& basis, const Matrix& x);

/// The features that are tried. They share out the rate of false drivers, by Bonferroni's rule.
class Dictionary {
public:
    /// x must outlive it. For `mostLenient`, see DriverOptions.
    Dictionary(const Matrix& x, double familywiseErrorRate, const Vector& mostLenient = {});

    /// Every column's lines and bends.
    const BasisFunctions& standing() const { return standing_; }

    /// The line that levels off at wild values, so that no single row decides. None for a constant column.
    const std::optional<BasisFunction>& lineOf(Index column) const { return lines_[column]; }

    /// The step that the residuals call for most. `pulls` and `weights` are each row's score and information.
    std::optional<BasisFunction> bestStep(Index column, const Vector& pulls, const Vector& weights) const;

    /// The same bend with its knot a little to either side.
    BasisFunctions neighboursOf(const BasisFunction& hinge) const;

    /// The products of those columns' lines, and of their bends and steps among `shapes`.
    BasisFunctions interactionsOf(Indices columns, const BasisFunctions& shapes) const;

private:
    const Matrix& x_;
    double familywiseErrorRate_;
    Vector rates_;  ///< Each column's share of it.
    BasisFunctions standing_;
    std::vector<std::optional<BasisFunction>> lines_;
};

}  // namespace covaria
