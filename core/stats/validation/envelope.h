#pragma once

#include "core/base/matrix.h"

namespace covaria::validation {

/// The combinations of a few columns that some rows have shown. A point is inside if it has three rows as
/// near as 95% of the rows themselves have, by Mahalanobis's distance. So it sees holes, as between two
/// grades.
class Envelope {
public:
    /// The runs of a trial are few and far apart on purpose. They speak for the whole ellipsoid that holds
    /// them, in which no point has more leverage than they do.
    enum class Shape { Neighbourhoods, Ellipsoid };

    /// The rows have no gaps. With too few of them, or no column, everything is inside.
    explicit Envelope(const Matrix& rows = {}, Shape shape = Shape::Neighbourhoods);

    /// Above 1, the point is outside.
    double noveltyScore(const Vector& point) const;

private:
    double distanceToNeighbour(const Vector& whitened, Index rank) const;

    Shape shape_;
    Vector centre_;
    Matrix whitener_;
    Matrix points_;  ///< A column for each row.
    double limit_ = 1;
};

/// The rows nearest to a point, the nearest first, with each column counted in its deviation.
Indices nearestRows(const Matrix& rows, const Vector& point, const Vector& deviations, Index count);

}  // namespace covaria::validation
