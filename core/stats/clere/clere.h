#pragma once

#include "core/stats/clere/options.h"
#include "core/stats/clere/parameters.h"
#include "core/stats/estimation/estimator.h"

namespace covaria::clere {

/// How well each start did, which shows whether they agree.
struct StartScores {
    std::vector<double> logLikelihoods;  ///< Of each start where it ended, highest first.
    double noise = 0;                    ///< By how much chance alone moves the best one's.
};

/// The fit for one number of groups.
struct ClereModel {
    ClereParameters parameters;
    Fit fit;            ///< E[β | y]
    Matrix membership;  ///< P(column is in group), columns x groups.
    Matrix intervals;   ///< If asked for: the two ends of each β's 95% interval, columns x 2.
    /// As published: the log of the mean of p(y, Z) over posterior draws. It lies below log p(y).
    double logLikelihood = -infinity;
    double entropy = 0;
    double aic = 0;
    double bic = 0;
    double icl = 0;
    ClereTrace trace;  ///< Empty if nothing had to be sampled.
    Index starts = 0;
    StartScores scores;
    Indices partition;  ///< The last one drawn.

    double score(GroupCriterion criterion) const;
};

struct ClereResult {
    std::vector<ClereModel> candidates;  ///< By rising number of groups.
    Index chosen = 0;

    const ClereModel& best() const { return candidates[chosen]; }
};

/// Sees a running chain every few iterations, on that chain's thread.
using TraceObserver = std::function<void(Index start, const ClereTrace& trace)>;

/// Clusterwise effect regression (Yengo et al. 2016). Neither y nor all of x may be constant.
ClereResult fitClere(const Matrix& x, const Vector& y, const ClereOptions& options, const RunContext& context,
                     const TraceObserver& observer = {});

}  // namespace covaria::clere
