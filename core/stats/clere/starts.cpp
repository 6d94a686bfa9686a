#include "core/stats/clere/starts.h"

#include "core/base/moments.h"
#include "core/stats/clere/posterior.h"
#include "core/stats/linear/lasso.h"

#include <algorithm>
#include <cmath>

namespace covaria::clere {
namespace {

/// The γ² at which the effects alone would account for the response's variance.
double fullEffectVariance(const RotatedData& data) {
    return data.responseVariance * static_cast<double>(data.observations) / data.eigenvalues.sum();
}

/// k-means++ seeding on a line. With `sparse` the first centre is 0.
Vector spreadCentres(const Vector& effects, Index groups, bool sparse, Random& random) {
    Vector centres(groups);
    Vector distances = Vector::Constant(effects.size(), infinity);
    for (Index k = 0; k < groups; ++k) {
        if (k > 0) {
            centres[k] = effects[random.weighted(spanOf(distances))];
        } else {
            centres[k] = sparse ? 0 : effects[random.below(effects.size())];
        }
        distances = distances.array().min((effects.array() - centres[k]).square());
    }
    return centres;
}

Vector firstEffectsOf(const Matrix& x, const Vector& y, const ClereModel& oneGroup,
                      const ClereOptions& options, const RunContext& context) {
    if (options.givenEffects.size() > 0) {
        return options.givenEffects;
    }
    switch (options.firstEffects) {
    case FirstEffects::Random:
        return Vector::Zero(x.cols());
    case FirstEffects::Univariate: {
        const Eigen::ArrayXd squares =
            static_cast<double>(x.rows()) * columnScales(x).deviations.array().square();
        return (squares > 0).select((x.transpose() * (y.array() - y.mean()).matrix()).array() / squares, 0);
    }
    case FirstEffects::Lasso:
        return linear::fitLasso(x, y, {}, context).fit.coefficients;
    case FirstEffects::Mixed:
    case FirstEffects::Ridge:
        break;
    }
    // One group is ridge regression towards a common effect, with the likeliest penalty.
    return oneGroup.fit.coefficients;
}

}  // namespace

ClereModel fitOneGroup(const RotatedData& data, bool sparse) {
    const Index p = data.columns;
    ClereModel model;
    // The likelihood can peak both near γ² = 0 and near σ² = 0.
    for (const double noiseShare : {0.999999, 0.5, 0.001}) {
        const ClereParameters start{data.responseMean, Vector::Zero(1), Vector::Ones(1),
                                    noiseShare * data.responseVariance,
                                    (1 - noiseShare) * fullEffectVariance(data)};
        ClereChain chain(data, start, Indices(p, 0), sparse);
        chain.maximize(500, 1e-10);
        if (const double logLikelihood = chain.completeLogLikelihood(); logLikelihood > model.logLikelihood) {
            model.logLikelihood = logLikelihood;
            model.parameters = chain.parameters();
            model.fit = {model.parameters.intercept,
                         chain.expectedEffects(Vector::Constant(p, model.parameters.groupMeans[0]))};
        }
    }
    if (!std::isfinite(model.logLikelihood)) {
        throw NumericalError("CLERE's likelihood");
    }
    model.membership = Matrix::Ones(p, 1);
    model.partition.assign(p, 0);
    setCriteria(model, data.observations);
    return model;
}

Starter::Starter(const Matrix& x, const Vector& y, const RotatedData& data, const ClereModel& oneGroup,
                 const ClereOptions& options, const RunContext& context)
    : data_(data), oneGroup_(oneGroup), options_(options),
      effects_(firstEffectsOf(x, y, oneGroup, options, context)),
      spread_(std::sqrt(std::max(oneGroup.parameters.effectVariance, 1e-4 * fullEffectVariance(data)))) {}

ClereChain Starter::chain(Index groups, Index start, Random& random) const {
    // A trace of noise even in start 0 breaks ties, so that every group can get a column.
    const bool asGiven = start == 0 && !effects_.isZero(0);
    const double noise = spread_ * (asGiven ? 1e-6 : random.uniform(0.1, 1));
    const bool afresh =
        options_.firstEffects == FirstEffects::Mixed && options_.givenEffects.size() == 0 && start % 2 == 1;
    Vector effects = afresh ? Vector::Zero(effects_.size()) : effects_;
    for (double& effect : effects) {
        effect += noise * random.normal();
    }
    ClereParameters theta = oneGroup_.parameters;
    const bool meansGiven = options_.givenMeans.size() > 0;
    theta.groupMeans =
        meansGiven ? options_.givenMeans : spreadCentres(effects, groups, options_.sparse, random);
    theta.proportions = Vector::Constant(groups, 1 / static_cast<double>(groups));
    Indices groupOf(data_.columns);
    for (Index j = 0; j < data_.columns; ++j) {
        (theta.groupMeans.array() - effects[j]).abs().minCoeff(&groupOf[j]);
    }
    // Each group that needs a member takes the column nearest to it.
    for (Index k = options_.sparse ? 1 : 0; k < groups; ++k) {
        Index nearest = 0;
        (effects.array() - theta.groupMeans[k]).abs().minCoeff(&nearest);
        groupOf[nearest] = k;
        effects[nearest] = infinity;
    }
    ClereChain chain(data_, theta, std::move(groupOf), options_.sparse);
    // Given means get to shape the groups before the groups reshape them.
    for (int sweep = 0; meansGiven && options_.givenEffects.size() == 0 && sweep < 10; ++sweep) {
        chain.sweep(random, ClereChain::Emptying::Forbidden);
    }
    chain.maximize(20, 1e-3);
    return chain;
}

}  // namespace covaria::clere
