#pragma once

#include "core/stats/estimation/tuning.h"

namespace covaria::linear {

/// A column held within two bounds, less a constant. It is flat outside them, so it cannot run away.
struct Ramp {
    Index column = 0;
    double low = 0;
    double high = 0;
    double centre = 0;

    Eigen::ArrayXd operator()(const Matrix& x) const {
        return x.col(column).array().max(low).min(high) - centre;
    }
};

/// What a response surface adds to its straight lines.
struct Surface : NonlinearComponent {
    /// One ramp bends a column's line. The product of two is an interaction.
    struct Piece {
        std::vector<Ramp> ramps;
        double coefficient = 1;

        Vector operator()(const Matrix& x) const;
    };

    std::vector<Piece> pieces;

    Vector evaluate(const Matrix& filled, const Matrix& recorded) const override;
    Indices columnsRead() const override;
};

struct SurfaceFit {
    TunedFit tuned;  ///< Its fit holds the straight lines, in the columns' own units.
    Surface surface;
};

/// The lasso on every column, and on the hinges and the pairwise products of the `curved` most promising
/// ones. Two indicators of one category have no product. Neither a column nor the response may be constant.
SurfaceFit fitSurface(const Matrix& x, const Vector& y, const Indices& termOfColumn, Index curved,
                      Family family, const TuningOptions& options, const RunContext& context);

}  // namespace covaria::linear
