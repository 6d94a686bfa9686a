#pragma once

#include "core/clere/parameters.h"
#include "core/linear/estimator.h"

namespace covaria {

enum class GroupCriterion { Aic, Bic, Icl };

struct ClereOptions {
    Index minGroups = 1;
    Index maxGroups = 5;  ///< Held to the number of columns.
    GroupCriterion criterion = GroupCriterion::Aic;
    bool sparse = false;  ///< Fixes the first group's mean at 0.
    Index starts = 20;    ///< For each number of groups; the likeliest wins.
    Index iterations = 400;
    Index burnIn = 200;   ///< Iterations left out of the estimate.
    Index sweeps = 1;     ///< Gibbs sweeps per iteration during burn-in; there is one afterwards.
    Index samples = 300;  ///< Draws of Z for the likelihood and the memberships.
    Index thin = 1;       ///< Sweeps per draw.

    void validate() const;
};

/// The fit for one number of groups.
struct ClereModel {
    ClereParameters parameters;
    LinearFit fit;      ///< E[β | y]
    Matrix membership;  ///< P(column is in group), columns x groups.
    /// As published: the log of the mean of p(y, Z) over posterior draws. It lies below log p(y).
    double logLikelihood = -infinity;
    double entropy = 0;
    double aic = 0;
    double bic = 0;
    double icl = 0;
    ClereTrace trace;

    double score(GroupCriterion criterion) const;
};

struct ClereResult {
    std::vector<ClereModel> candidates;  ///< By rising number of groups.
    Index chosen = 0;

    const ClereModel& best() const { return candidates[chosen]; }
};

/// Sees a running chain every few iterations, on that chain's thread.
using TraceObserver = std::function<void(Index start, const ClereTrace& trace)>;

/// Clusterwise effect regression by SEM-Gibbs (Yengo et al. 2016). Neither y nor all of x may be constant.
ClereResult fitClere(const Matrix& x, const Vector& y, const ClereOptions& options, const RunContext& context,
                     const TraceObserver& observer = {});

}  // namespace covaria
