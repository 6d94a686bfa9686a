#include "core/stats/linear/elastic_net.h"

#include "core/stats/linear/lasso.h"
#include "core/stats/linear/likelihood_path.h"
#include "core/stats/linear/ridge.h"

namespace covaria::linear {
namespace {

Path squaresPath(const PathRequest& request, double mix) {
    const Sample& sample = request.sample;
    Path path{Matrix(sample.columns(), request.values.size())};
    Vector beta = Vector::Zero(sample.columns());
    for (Index step = 0; step < request.values.size(); ++step) {
        const double tolerance = (step == request.exactAt ? 1e-20 : 1e-9) * sample.responseVariance;
        descend(sample.covariances, sample.withResponse, mixedPenalty(request.values[step], mix), tolerance,
                beta, request.context);
        path.coefficients.col(step) = beta;
    }
    return path;
}

TunedFit tuneMixes(const Matrix& x, const Vector& y, const std::vector<double>& mixes, Family family,
                   const TuningOptions& options, const RunContext& context) {
    const Tuner tuner(x, y, options, context);
    const Sample& whole = tuner.whole();
    // The penalties are in the response's unit, so a fixed mix would mean something else in another unit.
    const double unit = mixes.size() > 1 && family.isGaussian() ? std::sqrt(whole.responseVariance) : 1;
    std::vector<Candidate> candidates;
    for (const double wanted : mixes) {
        const double mix = wanted * unit / (wanted * unit + (1 - wanted));
        if (mix == 1 && family.isGaussian()) {
            candidates.push_back(lassoCandidate(whole));
            candidates.back().settings = {mix};
            continue;
        }
        const Vector penalties = mix == 0 ? ridgePenalties(whole, 50, context)
                                          : penaltyGrid(whole.withResponse.cwiseAbs().maxCoeff() / mix, whole,
                                                        whole.wide() ? 20 : 10);
        candidates.push_back({{mix}, penalties, [&x, &y, mix, family](const PathRequest& request) {
                                  return family.isGaussian() ? squaresPath(request, mix)
                                                             : likelihoodPath(x, y, family, mix, request);
                              }});
    }
    return tuner.choose(candidates, family);
}

}  // namespace

TunedFit fitElasticNet(const Matrix& x, const Vector& y, std::optional<double> mix, Family family,
                       const TuningOptions& options, const RunContext& context) {
    const auto fit = [&](const Matrix& columns) {
        TunedFit tuned = tuneMixes(columns, y, mix ? std::vector{*mix} : std::vector{1.0, 0.5, 0.1}, family,
                                   options, context);
        if (family.givesProbability()) {
            tuned.fit.spread = logisticSpread(tuned.fit, columns,
                                              mixedPenalty(tuned.value, tuned.settings[0]).squared, context);
        }
        return tuned;
    };
    return mix == 0 ? onPrincipalScores(x, context, fit) : fit(x);
}

}  // namespace covaria::linear
