#pragma once

#include "core/stats/linear/surface.h"

#include <optional>

namespace covaria {

/// One way in which a column may act, with a single coefficient.
struct Feature {
    enum class Kind {
        Line,
        Bend,  ///< Flat on one side of a knot.
        Step,
        Pair,  ///< The product of two columns.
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

    bool operator==(const Feature& other) const;
};

using Features = std::vector<Feature>;

/// A column of ones, then the features less their means.
Matrix columnsOf(const Features& features, const Matrix& x);

/// The features that are tried. They share out the rate of false drivers, by Bonferroni's rule.
class Dictionary {
public:
    /// x must outlive it. For `mostLenient`, see DriverOptions.
    Dictionary(const Matrix& x, double falseRate, const Vector& mostLenient = {});

    /// Every column's lines and bends.
    const Features& standing() const { return standing_; }

    /// The line that levels off at wild values, so that no single row decides. None for a constant column.
    const std::optional<Feature>& lineOf(Index column) const { return lines_[column]; }

    /// The step that the residuals call for most. `pulls` and `weights` are each row's score and information.
    std::optional<Feature> bestStep(Index column, const Vector& pulls, const Vector& weights) const;

    /// The same bend with its knot a little to either side.
    Features neighboursOf(const Feature& bend) const;

    /// The products of those columns' lines, and of their bends and steps among `shapes`.
    Features pairsOf(Indices columns, const Features& shapes) const;

private:
    const Matrix& x_;
    double falseRate_;
    Vector rates_;  ///< Each column's share of it.
    Features standing_;
    std::vector<std::optional<Feature>> lines_;
};

}  // namespace covaria
