#pragma once

#include "core/stats/experiments/effect_tests.h"

namespace covaria::experiments {

/// Whether a model misses the means of the repeated settings by more than those scatter.
struct LackOfFit {
    double statistic = missingValue;
    Index freedom = 0;
    Index pureErrorFreedom = 0;
    double pValue = missingValue;
};

/// Where a quadratic surface is level.
struct StationaryPoint {
    enum class Kind { Minimum, Maximum, Saddle };

    Kind kind = Kind::Saddle;
    Indices factors;
    Vector settings;      ///< Of all factors. The others are at their centre or their first level.
    bool inside = false;  ///< Of the ranges that were tried.
};

/// A least-squares fit of some effects, as the mean over the blocks.
struct TrialModel {
    std::vector<Effect> effects;
    std::vector<Contrast> contrasts;
    double intercept = 0;
    Vector coefficients;

    /// Of the coefficients. It is widened so that the normal quantile gives intervals as wide as those of the
    /// tests.
    Matrix covariance;
    double margin = infinity;  ///< Of the 95% prediction interval of a new run.

    Vector residuals;
    Vector leverages;
    Index freedom = 0;

    Vector predict(const Matrix& settings) const;

    /// The squared error at each run, when it is left out; missing where the others cannot predict it.
    std::vector<double> leaveOneOutErrors() const;
};

/// `unassigned` are effects that show in the runs, and yet cannot be given to certain factors. They only
/// widen the margin.
TrialModel fitTrialModel(const Layout& layout, const Vector& y, const std::vector<Effect>& effects,
                         const std::vector<Effect>& unassigned = {},
                         const std::vector<ErrorEstimate>& errors = {});

/// The active effects, with the main effects of their factors.
TrialModel reducedModel(const Trial& trial, const Vector& y, const TestedEffects& tested);

LackOfFit lackOfFit(const Layout& layout, const Vector& y, const TrialModel& model);

/// Among the amounts whose squares are in the model, if there are any.
std::optional<StationaryPoint> stationaryPoint(const Layout& layout, const TrialModel& model);

/// The run whose studentised residual is too large for any of them, if one is.
std::optional<Index> outlyingRun(const TrialModel& model);

}  // namespace covaria::experiments
