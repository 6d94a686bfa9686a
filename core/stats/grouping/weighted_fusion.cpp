#include "core/stats/grouping/weighted_fusion.h"

#include "core/base/moments.h"
#include "core/stats/linear/lasso.h"

namespace covaria::grouping {
namespace {

/// The sum over pairs, divided by p, as a quadratic form.
Matrix fusionForm(const Matrix& correlations, double power) {
    const Eigen::ArrayXXd sizes = correlations.array().abs().min(0.9999);  // Copies would weigh infinitely.
    Matrix weights = sizes.pow(power) / (1 - sizes) / static_cast<double>(sizes.cols());
    weights.diagonal().setZero();
    Matrix form = -weights.cwiseProduct(correlations.cwiseSign());
    form.diagonal() = weights.colwise().sum();
    return form;
}

}  // namespace

TunedFit fitWeightedFusion(const Matrix& x, const Vector& y, const FusionOptions& fusion,
                           const TuningOptions& options, const RunContext& context) {
    const Tuner tuner(x, y, options, context);
    const Sample& whole = tuner.whole();
    const Matrix correlations = computeMoments(x, context).correlations;
    const double unit = whole.covariances.variances().mean();
    std::vector<Candidate> candidates;
    for (const double power : fusion.power ? std::vector{*fusion.power} : std::vector{5.0, 1.0}) {
        const auto form = std::make_shared<const Matrix>(fusionForm(correlations, power));
        for (const double strength : fusion.strength
                                         ? std::vector{*fusion.strength}
                                         : std::vector{1e-3 * unit, 0.03 * unit, unit, 30 * unit}) {
            const auto solve = [form, strength](const PathRequest& request) {
                const auto column = [&](Index j) -> Vector {
                    return request.sample.covariances.column(j) + strength * form->col(j);
                };
                return Path{linear::lassoPath({request.sample.withResponse, column, form->cols()},
                                              request.values, request.context)};
            };
            candidates.push_back(
                {{strength, power}, linear::lassoPenalties(whole.withResponse, whole), solve});
        }
    }
    return tuner.choose(candidates);
}

}  // namespace covaria::grouping
