#pragma once

#include "core/stats/regimes/group_regression.h"
#include "core/stats/regimes/proxies.h"

#include <optional>

namespace covaria::regimes {

struct RegimeOptions {
    std::optional<Index> groups;  ///< Chosen by the likelihood of held-out rows unless given.
    Index maxGroups = 5;
    Loss loss;
    bool parametric = false;  ///< Gaussian densities, rather than kernel estimates.
    bool twoStep = false;     ///< Finds the groups from the proxies alone, and regresses afterwards.
    Index starts = 20;
    Index resamples = 0;  ///< Of the bootstrap.
};

struct RegimeResult {
    Vector slopes;
    Regimes regimes;            ///< By rising effect.
    Matrix memberships;         ///< Of each row, given its response too.
    std::vector<double> trace;  ///< Of the smoothed log-likelihood, up to a constant.
    bool settled = false;
    Vector slopeErrors;  ///< These four are the bootstrap's standard errors.
    Vector effectErrors;
    Vector contrastErrors;  ///< Of each effect less the first.

    Vector proportionErrors;
    Vector gains;  ///< If the groups were chosen: each number's held-out log-likelihood per row, less that of
                   ///< one.
    Vector gainErrors;
};

/// Regression with hidden groups (Marbac et al. 2020). The proxies name columns of `recorded`, which may have
/// gaps, and need no grid yet. There must be more rows than covariates and groups together.
RegimeResult fitRegimes(const Matrix& covariates, const Vector& y, const Matrix& recorded,
                        std::vector<Proxy> proxies, const RegimeOptions& options, const RunContext& context);

}  // namespace covaria::regimes
