#include "core/stats/linear/components.h"

#include "core/base/products.h"
#include "core/stats/linear/ridge.h"

namespace covaria::linear {
namespace {

/// Up to `count` directions whose scores are uncorrelated and have a variance of 1.
using Directions = Matrix (*)(const Sample&, Index count, const RunContext&);

Matrix principalDirections(const Sample& sample, Index /*count*/, const RunContext& context) {
    const Spectrum spectrum = positiveSpectrum(sample.covariances.all(context));
    return spectrum.vectors * spectrum.values.cwiseSqrt().cwiseInverse().asDiagonal();
}

/// Conjugate gradients, with each direction kept conjugate to all before it.
Matrix covaryingDirections(const Sample& sample, Index count, const RunContext& context) {
    Matrix directions = Matrix::Zero(sample.columns(), count);
    Matrix images = directions;
    Vector residual = sample.withResponse;
    const double trace = sample.covariances.variances().sum();
    for (Index k = 0; k < count && residual.norm() > 1e-12 * sample.withResponse.norm(); ++k) {
        context.throwIfCancelled();
        Vector direction = residual.normalized();
        for (int pass = 0; pass < 2; ++pass) {
            direction -= combineColumns(directions, dotColumns(images, direction));
        }
        const Vector image = sample.covariances.times(direction);
        const double variance = direction.dot(image);
        if (!(variance > 1e-14 * trace * direction.squaredNorm())) {
            break;
        }
        directions.col(k) = direction / std::sqrt(variance);
        images.col(k) = image / std::sqrt(variance);
        residual -= directions.col(k).dot(residual) * images.col(k);
    }
    return directions;
}

TunedFit fitComponents(const Matrix& x, const Vector& y, Directions find, Index most, TuningOptions options,
                       const RunContext& context) {
    const auto solve = [find](const PathRequest& request) {
        const Matrix directions =
            find(request.sample, std::lround(request.values.maxCoeff()), request.context);
        Path path{Matrix(directions.rows(), request.values.size())};
        Vector beta = Vector::Zero(directions.rows());
        Index used = 0;
        for (Index step = 0; step < request.values.size(); ++step) {
            for (; used < std::min<Index>(std::lround(request.values[step]), directions.cols()); ++used) {
                beta += directions.col(used).dot(request.sample.withResponse) * directions.col(used);
            }
            path.coefficients.col(step) = beta;
        }
        return path;
    };
    const Index rank = std::min(x.cols(), x.rows() - 1);
    if (options.given) {
        options.given = std::min(*options.given, static_cast<double>(rank));
    }
    const Index last = std::min(most, rank);
    return onPrincipalScores(x, context, [&](const Matrix& scores) {
        return Tuner(scores, y, options, context)
            .choose({{{}, Vector::LinSpaced(last + 1, 0, static_cast<double>(last)), solve}});
    });
}

}  // namespace

TunedFit fitPrincipalComponents(const Matrix& x, const Vector& y, const TuningOptions& options,
                                const RunContext& context) {
    return fitComponents(x, y, principalDirections, 500, options, context);
}

TunedFit fitPartialLeastSquares(const Matrix& x, const Vector& y, const TuningOptions& options,
                                const RunContext& context) {
    return fitComponents(x, y, covaryingDirections, 40, options, context);
}

}  // namespace covaria::linear
