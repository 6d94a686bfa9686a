#include "core/clere/posterior.h"

#include "core/base/statistics.h"
#include "core/clere/probit.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace covaria {

namespace {

/// Draws Z, and the latent response if there is one, with θ held.
class PosteriorSampler {
public:
    PosteriorSampler(const ClereProblem& problem, const ClereParameters& theta, Indices groupOf,
                     const RunContext& context)
        : problem_(problem), context_(context), random_(context.random()),
          chain_(problem.data, theta, std::move(groupOf), problem.options.sparse, problem.noiseFloor()) {
        // The latent response starts afresh, so it must catch up with the groups before they move.
        for (int step = 0; problem.classes != nullptr && step < 100; ++step) {
            redrawLatent();
        }
    }

    ClereChain& next(Index sweeps) {
        for (Index sweep = 0; sweep < sweeps; ++sweep) {
            context_.throwIfCancelled();
            if (problem_.classes) {
                redrawLatent();
            }
            chain_.sweep(random_, ClereChain::Emptying::Allowed);
        }
        return chain_;
    }

    ClereChain& chain() { return chain_; }
    Random& random() { return random_; }

private:
    void redrawLatent() {
        context_.throwIfCancelled();
        chain_.setResponse(problem_.data.rotated(drawLatent(chain_, *problem_.classes, random_)), 1);
    }

    const ClereProblem& problem_;
    const RunContext& context_;
    Random random_;
    ClereChain chain_;
};

/// One column's β, as a Gaussian for each group that it may be in.
double mixtureQuantile(const Eigen::ArrayXd& weights, const Eigen::ArrayXd& means,
                       const Eigen::ArrayXd& deviations, double probability) {
    const Eigen::ArrayXd own = means + normalQuantile(probability) * deviations;
    double low = (weights > 0).select(own, infinity).minCoeff();
    double high = (weights > 0).select(own, -infinity).maxCoeff();
    for (int step = 0; step < 24 && low < high; ++step) {
        const double middle = (low + high) / 2;
        double below = 0;
        for (Index k = 0; k < weights.size(); ++k) {
            below += weights[k] * normalBelow((middle - means[k]) / std::max(deviations[k], 1e-300));
        }
        (below < probability ? low : high) = middle;
    }
    // An end that falls on a group without any spread, such as the zero group, is that group's value.
    const double slack = high - low;
    Index nearest = 0;
    return (own - low).abs().minCoeff(&nearest) <= 2 * slack ? own[nearest] : (low + high) / 2;
}

}  // namespace

void setCriteria(ClereModel& model, Index observations) {
    const Eigen::ArrayXXd probabilities = model.membership.array();
    model.entropy = std::abs((probabilities * probabilities.max(1e-300).log()).sum());
    const auto parameters = static_cast<double>(2 * (model.parameters.groups() + 1));
    model.aic = -2 * model.logLikelihood + 2 * parameters;
    model.bic = -2 * model.logLikelihood + parameters * std::log(static_cast<double>(observations));
    model.icl = model.bic + model.entropy;
}

ClereModel samplePosterior(const ClereProblem& problem, const ClereParameters& theta, Indices groupOf,
                           const RunContext& context) {
    const RotatedData& data = problem.data;
    const Index samples = problem.options.samples;
    PosteriorSampler sampler(problem, theta, std::move(groupOf), context);
    ClereModel model{.parameters = theta, .membership = Matrix::Zero(data.columns, theta.groups())};
    Vector logLikelihoods(samples);
    Vector meanResponse = Vector::Zero(data.rows());
    Matrix fitted(data.rows(), problem.classes ? samples : 0);
    for (Index draw = 0; draw < samples; ++draw) {
        ClereChain& chain = sampler.next(problem.options.thin);
        logLikelihoods[draw] = problem.classes ? chain.logPrior() : chain.completeLogLikelihood();
        for (Index j = 0; j < data.columns; ++j) {
            model.membership(j, chain.groupOf()[j]) += 1;
        }
        if (problem.classes) {
            meanResponse += chain.response() / static_cast<double>(samples);
            fitted.col(draw) = chain.response() - chain.residuals();
        }
    }
    model.membership /= static_cast<double>(samples);
    model.partition = sampler.chain().groupOf();
    if (problem.classes) {
        const Vector reference = fitted.rowwise().mean();
        const ProbitLikelihood likelihood(data, *problem.classes, theta.effectVariance, reference, context);
        for (Index draw = 0; draw < samples; ++draw) {
            logLikelihoods[draw] += likelihood(fitted.col(draw));
        }
        sampler.chain().setResponse(meanResponse, 1);
        // The rows' linear predictors are unsure through the effects within groups, and through the groups.
        const double ofGroups =
            (fitted.colwise() - reference).squaredNorm() / static_cast<double>(samples * data.observations);
        const auto ofMeans = static_cast<double>(theta.groups() + 1) * std::numbers::pi / 2 /
                             static_cast<double>(data.observations);
        model.fit.link = Link::Probit;
        model.fit.spread = std::sqrt(likelihood.predictiveVariance() + ofGroups + ofMeans);
    }
    const double largest = logLikelihoods.maxCoeff();
    model.logLikelihood = largest + std::log((logLikelihoods.array() - largest).exp().mean());
    // E[β | y, Z] is linear in y and in Z, so its average needs only theirs.
    model.fit.intercept = theta.intercept;
    model.fit.coefficients = sampler.chain().expectedEffects(model.membership * theta.groupMeans);
    setCriteria(model, data.observations);
    context.advance(1);
    return model;
}

Matrix effectIntervals(const ClereProblem& problem, const ClereModel& model, const RunContext& context) {
    const RotatedData& data = problem.data;
    PosteriorSampler sampler(problem, model.parameters, model.partition, context);
    const MixedModel& mixed = sampler.chain().model();
    const Vector& means = model.parameters.groupMeans;
    // Sums of E[β | y, Z] - b, by column and group.
    Eigen::ArrayXXd counts = Eigen::ArrayXXd::Zero(means.size(), data.columns);
    Eigen::ArrayXXd sums = counts;
    Eigen::ArrayXXd squares = counts;
    const Index draws = std::clamp<Index>(2'000'000 / data.columns, 200, 2000);
    for (Index draw = 0; draw < draws; ++draw) {
        ClereChain& chain = sampler.next(1);
        const Vector error = mixed.drawMeansError(chain.design(), sampler.random());
        const Vector residuals = chain.residuals() - chain.design() * error;
        const Vector within =
            mixed.effectVariance() * data.transposeTimes(residuals.cwiseProduct(mixed.precisions()));
        for (Index j = 0; j < data.columns; ++j) {
            const Index k = chain.groupOf()[j];
            const double departure = error[k + 1] + within[j];
            counts(k, j) += 1;
            sums(k, j) += departure;
            squares(k, j) += departure * departure;
        }
    }
    const Vector variances = sampler.chain().effectVariances();
    Matrix intervals(data.columns, 2);
    for (Index j = 0; j < data.columns; ++j) {
        const Eigen::ArrayXd shifts = sums.col(j) / counts.col(j).max(1);
        const Eigen::ArrayXd deviations =
            ((squares.col(j) / counts.col(j).max(1) - shifts.square()).max(0) + variances[j]).sqrt();
        for (const Index end : {0, 1}) {
            intervals(j, end) = mixtureQuantile(counts.col(j) / static_cast<double>(draws),
                                                means.array() + shifts, deviations, end == 0 ? 0.025 : 0.975);
        }
    }
    context.advance(1);
    return intervals;
}

}  // namespace covaria
