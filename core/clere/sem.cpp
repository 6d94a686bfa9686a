#include "core/clere/sem.h"

#include <algorithm>
#include <cmath>

namespace covaria {
namespace {

void setCriteria(ClereModel& model, Index observations) {
    const Eigen::ArrayXXd probabilities = model.membership.array();
    model.entropy = std::abs((probabilities * probabilities.max(1e-300).log()).sum());
    const auto parameters = static_cast<double>(2 * (model.parameters.groups() + 1));
    model.aic = -2 * model.logLikelihood + 2 * parameters;
    model.bic = -2 * model.logLikelihood + parameters * std::log(static_cast<double>(observations));
    model.icl = model.bic + model.entropy;
}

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

}  // namespace

ClereModel fitOneGroup(const RotatedData& data, bool sparse) {
    const Index p = data.x.cols();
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
    setCriteria(model, data.observations);
    return model;
}

ClereChain randomStart(const RotatedData& data, const ClereModel& oneGroup, Index groups, bool sparse,
                       Random& random) {
    const Index p = data.x.cols();
    const double spread =
        std::sqrt(std::max(oneGroup.parameters.effectVariance, 1e-4 * fullEffectVariance(data)));
    const double noise = spread * random.uniform(0.1, 1);
    Vector effects = oneGroup.fit.coefficients;
    for (double& effect : effects) {
        effect += noise * random.normal();
    }

    ClereParameters theta = oneGroup.parameters;
    theta.groupMeans = spreadCentres(effects, groups, sparse, random);
    theta.proportions = Vector::Constant(groups, 1 / static_cast<double>(groups));
    // Each centre but the zero is one column's effect, so no group that needs members starts empty.
    Indices groupOf(p);
    for (Index j = 0; j < p; ++j) {
        (theta.groupMeans.array() - effects[j]).abs().minCoeff(&groupOf[j]);
    }
    ClereChain chain(data, theta, std::move(groupOf), sparse);
    chain.maximize(20, 1e-3);
    return chain;
}

ClereTrace runSem(ClereChain& chain, const ClereOptions& options, const RunContext& context,
                  const std::function<void(const ClereTrace&)>& observer) {
    constexpr Index reportEvery = 16;
    Random random = context.random();
    ClereTrace trace(chain.parameters().groups(), options.burnIn);
    for (Index iteration = 0; iteration < options.iterations; ++iteration) {
        const Index sweeps = iteration < options.burnIn ? options.sweeps : 1;
        for (Index sweep = 0; sweep < sweeps; ++sweep) {
            context.throwIfCancelled();
            chain.sweep(random, ClereChain::Emptying::Forbidden);
        }
        chain.maximize(5, 1e-2);
        trace.append(chain.parameters());
        if ((iteration + 1) % reportEvery == 0 || iteration + 1 == options.iterations) {
            context.advance(static_cast<double>(iteration % reportEvery + 1) /
                            static_cast<double>(options.iterations));
            observer(trace);
        }
    }
    return trace;
}

ClereModel samplePosterior(const RotatedData& data, const ClereParameters& theta, Indices groupOf,
                           const ClereOptions& options, const RunContext& context) {
    Random random = context.random();
    ClereChain chain(data, theta, std::move(groupOf), options.sparse);
    ClereModel model;
    model.parameters = theta;
    model.membership = Matrix::Zero(data.x.cols(), theta.groups());
    Vector logLikelihoods(options.samples);
    for (double& logLikelihood : logLikelihoods) {
        for (Index sweep = 0; sweep < options.thin; ++sweep) {
            context.throwIfCancelled();
            chain.sweep(random, ClereChain::Emptying::Allowed);
        }
        logLikelihood = chain.completeLogLikelihood();
        for (Index j = 0; j < data.x.cols(); ++j) {
            model.membership(j, chain.groupOf()[j]) += 1;
        }
    }
    model.membership /= static_cast<double>(options.samples);
    const double largest = logLikelihoods.maxCoeff();
    model.logLikelihood = largest + std::log((logLikelihoods.array() - largest).exp().mean());
    // E[β | y, Z] is linear in Z, so its average needs only the memberships.
    model.fit = {theta.intercept, chain.expectedEffects(model.membership * theta.groupMeans)};
    setCriteria(model, data.observations);
    context.advance(1);
    return model;
}

}  // namespace covaria
