#pragma once

#include "core/stats/regimes/group_regression.h"
#include "core/stats/regimes/proxies.h"

namespace covaria::regimes {

/// The data in the algorithm's own scale.
struct RegimeData {
    Matrix covariates;
    Vector y;          ///< In standard deviations of its residuals without groups.
    Matrix positions;  ///< A column for each proxy.
    std::vector<Proxy> proxies;
    double residualStep = 1;
    DensityKind family = DensityKind::Kernel;  ///< Of the numeric proxies and of the noise.
    Loss loss;
    bool twoStep = false;  ///< The response has no say in the groups.
};

/// Everything that the algorithm estimates.
struct RegimeState {
    GroupDensities groups;
    Vector coefficients;
    Vector noise;            ///< Its log density.
    double noiseOrigin = 0;  ///< The residual at its first node, in steps.
};

struct RegimeRun {
    RegimeState state;
    Matrix memberships;
    std::vector<double> trace;  ///< The smoothed log-likelihood after each iteration.
    bool settled = false;
};

/// Marbac et al.'s MM algorithm on some of the rows, which may repeat. An iteration is linear in them.
class MmAlgorithm {
public:
    MmAlgorithm(const RegimeData& data, const Indices& rows, const RunContext& context);

    /// Iterates until the likelihood gains less than `tolerance` per row.
    RegimeRun run(Matrix memberships, double tolerance, Index mostIterations) const;

    /// The state that the memberships give: the loss is minimised in full, and no density is left at zero.
    RegimeState conclude(const Matrix& memberships) const;

    /// Each row's memberships under a state, and its log-likelihood.
    std::pair<Matrix, Vector> assess(const RegimeState& state) const;

    /// Each row joins the nearest of some rows drawn at random.
    Matrix randomMemberships(Index groups, Random& random) const;

private:
    GroupDensities fitGroups(const Matrix& memberships, double prior) const;
    /// Fits the noise to the state's residuals if memberships are given. Then adds its log density.
    void addNoise(RegimeState& state, const Matrix* memberships, double prior, Matrix& logWeights) const;

    const RegimeData& data_;
    Indices rows_;
    RunContext context_;
    GroupRegression regression_;
    std::vector<Binned> proxies_;
};

}  // namespace covaria::regimes
