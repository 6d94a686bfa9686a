#pragma once

#include "core/base/matrix.h"

namespace covaria::gp {

/// The covariance of two rows' responses is `smooth` times Matérn's correlation at their scaled distance,
/// plus `straight` times the mean product of their columns, plus 1 for the unknown mean.
struct Hyperparameters {
    Vector scales;  ///< One over each column's length scale.
    double smooth = 1;
    double straight = 1;
    double noise = 0.1;  ///< A variance, as the other two are.
};

/// Smooth, straight and noise.
inline constexpr Index varianceCount = 3;

/// Standardised rows.
struct TrainingRows {
    Matrix lines;   ///< The columns as the straight part reads them,
    Matrix places;  ///< and as distances are measured in them.
    Vector y;

    TrainingRows at(const Indices& rows) const;
};

/// The likelihood of the hyperparameters on a few rows, whose cost grows with the cube of their number.
class MarginalLikelihood {
public:
    /// If `isotropic`, all scales are equal.
    MarginalLikelihood(const TrainingRows& rows, bool isotropic);

    struct Value {
        double loss = 0;  ///< Minus the log-likelihood, up to a constant.
        /// By the logarithms of smooth, straight and noise, and then of each scale, or of the common one.
        Vector gradient;
    };
    Value at(const Hyperparameters& parameters) const;

private:
    Matrix places_;
    Vector y_;
    Matrix products_;
    Matrix squares_;  ///< Of the distances, if they are isotropic.
};

/// Between each row of `points`, down, and each of `others`, across.
Matrix squaredDistancesBetween(const Matrix& points, const Matrix& others);

}  // namespace covaria::gp
