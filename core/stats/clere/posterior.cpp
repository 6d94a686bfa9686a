#include "core/stats/clere/posterior.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/stats/clere/probit.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace covaria::clere {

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

    ClereChain& next(Index sweeps, ClereChain::Emptying emptying) {
        for (Index sweep = 0; sweep < sweeps; ++sweep) {
            context_.throwIfCancelled();
            if (problem_.classes) {
                redrawLatent();
            }
            chain_.sweep(random_, emptying);
        }
        return chain_;
    }

    ClereChain& chain() { return chain_; }
    Random& random() { return random_; }

private:
    void redrawLatent() {
        context_.throwIfCancelled();
        chain_.setResponse(drawLatent(chain_, *problem_.classes, random_).rotated, 1);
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
    for (int step = 0; step < 16 && low < high; ++step) {
        const double middle = (low + high) / 2;
        double below = 0;
        for (Index k = 0; k < weights.size(); ++k) {
            below += weights[k] * normalCdf((middle - means[k]) / std::max(deviations[k], 1e-300));
        }
        (below < probability ? low : high) = middle;
    }
    return (low + high) / 2;
}

/// For each column, the sum of weights * V² over the directions that X spans.
Eigen::ArrayXd spannedShares(const RotatedData& data, const Eigen::ArrayXd& weights) {
    Eigen::ArrayXf scaled = Eigen::ArrayXf::Zero(data.rows());
    scaled.head(data.rank) =
        (data.unit * data.unit * weights.head(data.rank) / data.eigenvalues.head(data.rank).array())
            .cast<float>();
    Eigen::ArrayXf sums(data.columns);
    kernels::columnSquares(data.floats(), scaled.data(), sums.data());
    return sums.cast<double>();
}

/// The moments of each β about its estimate, by the group that it was in.
struct GroupMoments {
    Eigen::ArrayXXd counts;
    Eigen::ArrayXXd sums;
    Eigen::ArrayXXd squares;
};

GroupMoments drawMoments(const ClereProblem& problem, const ClereModel& model, Index draws,
                         const RunContext& context) {
    const RotatedData& data = problem.data;
    PosteriorSampler sampler(problem, model.parameters, model.partition, context);
    const MixedModel& mixed = sampler.chain().model();
    // Var(β | y, Z) is γ² - γ⁴ x'R⁻¹x, which cancels where the data says much. So it is summed by direction.
    const Eigen::ArrayXd unspanned =
        data.rank < data.columns
            ? Eigen::ArrayXd((1 - spannedShares(data, Eigen::ArrayXd::Ones(data.rows()))).max(0))
            : Eigen::ArrayXd::Zero(data.columns);
    Eigen::ArrayXXd counts = Eigen::ArrayXXd::Zero(model.parameters.groups(), data.columns);
    Eigen::ArrayXXd sums = counts;
    Eigen::ArrayXXd squares = counts;
    for (Index draw = 0; draw < draws; ++draw) {
        ClereChain& chain = sampler.next(1, ClereChain::Emptying::Forbidden);
        chain.redrawParameters(model.parameters, problem.classes != nullptr, sampler.random());
        const ClereParameters& theta = mixed.theta();
        const Vector within =
            theta.effectVariance * data.transposeTimes(chain.residuals().cwiseProduct(mixed.precisions()));
        const Eigen::ArrayXd variances =
            theta.effectVariance *
            (unspanned + spannedShares(data, theta.residualVariance * mixed.precisions()));
        for (Index j = 0; j < data.columns; ++j) {
            const Index k = chain.groupOf()[j];
            const double departure = theta.groupMeans[k] + within[j] - model.fit.coefficients[j];
            counts(k, j) += 1;
            sums(k, j) += departure;
            squares(k, j) += departure * departure + variances[j];
        }
    }
    return {counts, sums, squares};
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
        ClereChain& chain = sampler.next(problem.options.thin, ClereChain::Emptying::Allowed);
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
        model.fit.family = Family::probit();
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
    // Two chains, whatever the number of threads.
    std::array<GroupMoments, 2> halves;
    const Index draws = 2 * std::clamp<Index>(150'000 / data.columns, 100, 1000);
    parallelFor(2, [&](Index k) { halves[k] = drawMoments(problem, model, draws / 2, context.part(k, 0)); });
    const Eigen::ArrayXXd counts = halves[0].counts + halves[1].counts;
    const Eigen::ArrayXXd sums = halves[0].sums + halves[1].sums;
    const Eigen::ArrayXXd squares = halves[0].squares + halves[1].squares;
    Matrix intervals(data.columns, 2);
    for (Index j = 0; j < data.columns; ++j) {
        const Eigen::ArrayXd weights = counts.col(j) / static_cast<double>(draws);
        const Eigen::ArrayXd means = sums.col(j) / counts.col(j).max(1);
        const Eigen::ArrayXd deviations =
            (squares.col(j) / counts.col(j).max(1) - means.square()).max(0).sqrt();
        intervals(j, 0) =
            model.fit.coefficients[j] + std::min(mixtureQuantile(weights, means, deviations, 0.025), 0.0);
        intervals(j, 1) =
            model.fit.coefficients[j] + std::max(mixtureQuantile(weights, means, deviations, 0.975), 0.0);
    }
    context.advance(1);
    return intervals;
}

}  // namespace covaria::clere
