#include "core/stats/regimes/mm.h"

namespace covaria::regimes {
namespace {

/// Only keeps logarithms finite: a prior of any weight would cost the algorithm its ascent.
constexpr double slightPrior = 1e-30;

}  // namespace

MmAlgorithm::MmAlgorithm(const RegimeData& data, const Indices& rows, const RunContext& context)
    : data_(data), rows_(rows), context_(context),
      regression_(data.covariates(rows, Eigen::indexing::all), data.y(rows), data.loss, context) {
    for (Index j = 0; j < data.positions.cols(); ++j) {
        proxies_.emplace_back(Vector(data.positions(rows, j)), data.proxies[j].nodes);
    }
}

GroupDensities MmAlgorithm::fitGroups(const Matrix& memberships, double prior) const {
    GroupDensities groups{memberships.colwise().mean(), {}};
    for (Index j = 0; j < std::ssize(proxies_); ++j) {
        const Proxy& proxy = data_.proxies[j];
        Matrix& table = groups.logDensities.emplace_back(proxy.nodes, memberships.cols());
        for (Index k = 0; k < table.cols(); ++k) {
            table.col(k) = logDensity(proxies_[j].count(memberships.col(k)),
                                      proxy.categorical ? DensityKind::Multinomial : data_.family, prior);
        }
    }
    return groups;
}

void MmAlgorithm::addNoise(RegimeState& state, const Matrix* memberships, double prior,
                           Matrix& logWeights) const {
    if (data_.twoStep) {
        return;
    }
    const Matrix steps = (regression_.residuals(state.coefficients) / data_.residualStep)
                             .cwiseMax(-gridReach)
                             .cwiseMin(gridReach);
    Index nodes = state.noise.size();
    if (memberships) {
        state.noiseOrigin = std::floor(steps.minCoeff());
        nodes = static_cast<Index>(steps.maxCoeff() - state.noiseOrigin) + 2;
    }
    const Binned binned(Eigen::Map<const Vector>(steps.data(), steps.size()).array() - state.noiseOrigin,
                        nodes);
    if (memberships) {
        state.noise =
            logDensity(binned.count(Eigen::Map<const Vector>(memberships->data(), memberships->size())),
                       data_.family, prior);
    }
    Eigen::Map<Vector> sums(logWeights.data(), logWeights.size());
    binned.addReadings(state.noise, sums);
}

RegimeRun MmAlgorithm::run(Matrix memberships, double tolerance, Index mostIterations) const {
    RegimeRun run{.memberships = std::move(memberships)};
    RegimeState& state = run.state;
    state.coefficients = regression_.leastSquares(run.memberships);
    double likelihood = -infinity;
    while (!run.settled && std::ssize(run.trace) < mostIterations) {
        context_.throwIfCancelled();
        state.groups = fitGroups(run.memberships, slightPrior);
        const Matrix byProxies = state.groups.logWeights(proxies_, std::ssize(rows_));
        const Vector before = state.coefficients;
        Matrix next;
        const auto likelihoodAt = [&](const Vector& coefficients) {
            state.coefficients = coefficients;
            next = byProxies;
            addNoise(state, &run.memberships, slightPrior, next);
            return normaliseRows(next).sum();
        };
        // The densities' update cannot lower the likelihood. The loss's step can, and is then not taken.
        double reached = likelihoodAt(data_.twoStep ? before : regression_.step(run.memberships, before));
        if (reached < likelihood) {
            reached = likelihoodAt(before);
        }
        run.settled =
            reached - std::exchange(likelihood, reached) < tolerance * static_cast<double>(rows_.size());
        run.memberships = std::move(next);
        run.trace.push_back(likelihood);
    }
    return run;
}

RegimeState MmAlgorithm::conclude(const Matrix& memberships) const {
    constexpr double prior = 0.5;
    RegimeState state{fitGroups(memberships, prior), regression_.solve(memberships)};
    Matrix unused = memberships;
    addNoise(state, &memberships, prior, unused);
    return state;
}

std::pair<Matrix, Vector> MmAlgorithm::assess(const RegimeState& state) const {
    RegimeState fixed = state;
    Matrix weights = state.groups.logWeights(proxies_, std::ssize(rows_));
    addNoise(fixed, nullptr, 0, weights);
    Vector likelihoods = normaliseRows(weights);
    return {std::move(weights), std::move(likelihoods)};
}

Matrix MmAlgorithm::randomMemberships(Index groups, Random& random) const {
    const Index n = std::ssize(rows_);
    const Vector residuals = regression_.residuals(regression_.leastSquares(Vector::Ones(n)));
    const double residualWeight = data_.twoStep ? 0 : random.uniform(0, 2);
    Matrix closeness(n, groups);
    for (Index k = 0; k < groups; ++k) {
        const Index centre = random.below(n);
        Eigen::ArrayXd distances = residualWeight * (residuals.array() - residuals[centre]).abs();
        for (Index j = 0; j < data_.positions.cols(); ++j) {
            const Eigen::ArrayXd apart =
                (data_.positions(rows_, j).array() - data_.positions(rows_[centre], j)).abs();
            distances += apart.isNaN().select(1, data_.proxies[j].categorical
                                                     ? Eigen::ArrayXd(2 * apart.min(1))
                                                     : Eigen::ArrayXd(apart * data_.residualStep));
        }
        closeness.col(k) = -distances;
    }
    normaliseRows(closeness);
    return closeness;
}

}  // namespace covaria::regimes
