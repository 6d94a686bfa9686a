#pragma once

#include "core/stats/correg/models.h"

#include <exception>
#include <mutex>

namespace covaria::validation {

/// One set of rows to learn from, with the work that every estimator shares.
struct TrainingSet {
    const Matrix& x;
    Origin origin;
    const Vector& y;
    const std::vector<correg::SubRegression>& subRegressions;
};

struct TimedFit {
    Fit fit;
    double seconds = 0;
};

/// Fits several estimators in several models to one training set after another, from any thread. An estimator
/// that fails, or that would overrun its time, drops out and leaves the others to go on.
class Contest {
public:
    /// Each estimator may compute for `seconds` over all `rounds`.
    Contest(std::vector<Estimator> estimators, std::vector<correg::ModelKind> models, Index rounds,
            double seconds);

    /// Calls record(estimator, model, fit) for each fit that succeeds. A UsageError is no failure, and
    /// passes.
    void playRound(const TrainingSet& set, const std::function<void(Index, Index, const TimedFit&)>& record,
                   const RunContext& context);

    /// Later rounds leave that estimator out of that model. No round may be under way.
    void withdraw(Index estimator, Index model) { entered_[estimator][model] = false; }
    bool runs(Index estimator, Index model) const {
        return entered_[estimator][model] && !failures_[estimator];
    }

    /// For each estimator, what stopped it; null if nothing did. Ask after the last round.
    const std::vector<std::exception_ptr>& failures() const { return failures_; }

private:
    /// With each fit, its model's position.
    std::vector<std::pair<Index, TimedFit>> fitModels(Index candidate, const TrainingSet& set,
                                                      const RunContext& context) const;

    std::vector<Estimator> estimators_;
    std::vector<correg::ModelKind> models_;
    std::vector<std::vector<bool>> entered_;
    double secondsPerRound_;
    std::mutex mutex_;
    std::vector<double> secondsLeft_;
    std::vector<std::exception_ptr> failures_;
};

}  // namespace covaria::validation
