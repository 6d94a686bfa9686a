#include "core/stats/linear/ridge.h"

#include "core/base/moments.h"
#include "core/base/products.h"

namespace covaria::linear {
namespace {

Path ridgePath(const PathRequest& request) {
    const Spectrum spectrum = positiveSpectrum(request.sample.covariances.all(request.context));
    const Vector rotated = dotColumns(spectrum.vectors, request.sample.withResponse);
    Path path{Matrix(request.sample.columns(), request.values.size())};
    for (Index step = 0; step < request.values.size(); ++step) {
        path.coefficients.col(step) = combineColumns(
            spectrum.vectors, rotated.array() / (spectrum.values.array() + request.values[step]));
    }
    return path;
}

}  // namespace

Vector ridgePenalties(const Sample& whole, Index count, const RunContext& context) {
    const Vector values = positiveSpectrum(whole.covariances.all(context)).values;
    return values.size() > 0 ? geometricSteps(100 * values.sum(),
                                              std::max(1e-4 * values.minCoeff(), 1e-12 * values[0]), count)
                             : Vector::Ones(1);
}

TunedFit fitRidge(const Matrix& x, const Vector& y, const TuningOptions& options, const RunContext& context) {
    return onPrincipalScores(x, context, [&](const Matrix& scores) {
        const Tuner tuner(scores, y, options, context);
        return tuner.choose({{{}, ridgePenalties(tuner.whole(), 100, context), ridgePath}});
    });
}

double pilotRidge(const Matrix& x, const Vector& y, const TuningOptions& options, const RunContext& context) {
    return fitRidge(x, y, {.folds = 5, .scheme = options.scheme}, context).value;
}

TunedFit onPrincipalScores(const Matrix& x, const RunContext& context,
                           const std::function<TunedFit(const Matrix&)>& fit) {
    if (x.cols() <= x.rows()) {
        return fit(x);
    }
    const Vector means = columnScales(x).means;
    const Matrix centred = (x.rowwise() - means.transpose()).transpose();
    const Spectrum spectrum = positiveSpectrum(gramOf(centred, context));
    const Vector norms = spectrum.values.cwiseSqrt();
    const auto turnedBack = [&](const Vector& coefficients) {
        return combineColumns(centred, combineColumns(spectrum.vectors, coefficients.cwiseQuotient(norms)));
    };
    TunedFit tuned = fit(spectrum.vectors * norms.asDiagonal());
    tuned.fit.coefficients = turnedBack(tuned.fit.coefficients);
    tuned.fit.intercept -= tuned.fit.coefficients.dot(means);
    Matrix path(x.cols(), tuned.path.cols());
    for (Index step = 0; step < path.cols(); ++step) {
        path.col(step) = turnedBack(tuned.path.col(step));
    }
    tuned.path = std::move(path);
    return tuned;
}

}  // namespace covaria::linear
