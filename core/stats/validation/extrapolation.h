#pragma once

#include "core/base/matrix.h"

namespace covaria::validation {

/// The ellipsoid that holds a model's training rows. Each column counts by its influence, so that the way
/// beyond the ellipsoid is in units of the linear predictor, and a column without influence may go anywhere.
struct TrainingEllipsoid {
    Indices columns;
    Vector centre;
    Vector weights;   ///< Each one's influence over its standard deviation.
    Matrix whitener;  ///< Takes a weighted row to where the ellipsoid is the unit sphere.

    struct Distances {
        Vector radii;     ///< Above 1, the row is outside.
        Vector excesses;  ///< The length of the way from its edge to the row, and 0 inside.
    };
    /// The rows hold its own columns only, and have no gaps.
    Distances distancesOf(const Matrix& rows) const;
};

/// What a model's intervals do away from its training rows.
struct Extrapolation {
    TrainingEllipsoid ellipsoid;
    /// Of the response in any row. The interval of a row in an unknown state holds both.
    double lowest = 0;
    double highest = 0;
};

/// What a row's way beyond the ellipsoid adds to its linear predictor's variance.
Vector varianceOfExcesses(const Vector& excesses);

/// Of the few columns of most influence, in rising order. A column's influence is the standard deviation that
/// it gives the predictor.
Indices mostInfluential(const Vector& influences);

/// `rows` and `influences` are those of the `columns`.
TrainingEllipsoid ellipsoidAround(const Matrix& rows, const Indices& columns, const Vector& influences);

}  // namespace covaria::validation
