#include "core/stats/validation/contest.h"

#include "core/base/parallel.h"

#include <algorithm>
#include <optional>

namespace covaria::validation {
namespace {

double secondsSince(std::chrono::steady_clock::time_point start) {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

TimedFit timed(const std::function<Fit()>& work) {
    const auto start = std::chrono::steady_clock::now();
    Fit fit = work();
    if (!fit.coefficients.allFinite() || !std::isfinite(fit.intercept)) {
        throw NumericalError("coefficients");
    }
    return {std::move(fit), secondsSince(start)};
}

}  // namespace

// A round may take thrice its share, so that a pause of the machine does not pass for slowness.
Contest::Contest(std::vector<Estimator> estimators, std::vector<correg::ModelKind> models, Index rounds,
                 double seconds)
    : estimators_(std::move(estimators)), models_(std::move(models)),
      entered_(estimators_.size(), std::vector(models_.size(), true)),
      secondsPerRound_(3 * seconds / static_cast<double>(rounds) + 2),
      secondsLeft_(estimators_.size(), seconds), failures_(estimators_.size()) {}

std::vector<std::pair<Index, TimedFit>> Contest::fitModels(Index candidate, const TrainingSet& set,
                                                           const RunContext& context) const {
    const Estimator& estimator = estimators_[candidate];
    const auto part = [&](Index index) { return context.part(index, 0); };
    // The plug-in model builds on the marginal fit, which without sub-regressions is the complete one.
    std::optional<TimedFit> marginal;
    std::vector<std::pair<Index, TimedFit>> fits;
    for (Index m = 0; m < std::ssize(models_); ++m) {
        if (!entered_[candidate][m]) {
            continue;
        }
        if (models_[m] == correg::ModelKind::Complete && !set.subRegressions.empty()) {
            fits.emplace_back(m, timed([&] { return estimator(set.x, set.y, part(0), set.origin); }));
            continue;
        }
        if (!marginal) {
            marginal = timed([&] {
                return set.subRegressions.empty()
                           ? estimator(set.x, set.y, part(0), set.origin)
                           : correg::fitMarginal(estimator, set.x, set.y, set.subRegressions, part(0),
                                                 set.origin);
            });
        }
        TimedFit& fit = fits.emplace_back(m, *marginal).second;
        if (models_[m] == correg::ModelKind::PlugIn) {
            fit = timed([&] {
                return correg::fitPlugIn(estimator, set.x, set.y, set.subRegressions, marginal->fit, part(1),
                                         set.origin);
            });
            fit.seconds += marginal->seconds;
        }
    }
    return fits;
}

void Contest::playRound(const TrainingSet& set,
                        const std::function<void(Index, Index, const TimedFit&)>& record,
                        const RunContext& context) {
    const auto play = [&](Index e) {
        std::unique_lock lock(mutex_);
        if (failures_[e]) {
            return;
        }
        const RunContext limited = context.limitedTo(std::min(secondsLeft_[e], secondsPerRound_));
        lock.unlock();
        const auto start = std::chrono::steady_clock::now();
        std::exception_ptr failure;
        try {
            for (const auto& [model, fit] : fitModels(e, set, limited)) {
                record(e, model, fit);
            }
        } catch (const Cancelled&) {
            throw;
        } catch (const UsageError&) {
            throw;
        } catch (const std::exception&) {
            failure = std::current_exception();
        }
        lock.lock();
        secondsLeft_[e] -= secondsSince(start);
        failures_[e] = failures_[e] ? failures_[e] : failure;
    };
    const Indices playing = indicesWhere(std::ssize(estimators_),
                                         [&](Index e) { return std::ranges::count(entered_[e], true) > 0; });
    parallelFor(std::ssize(playing), [&](Index k) {
        play(playing[k]);
        context.advance(1 / static_cast<double>(playing.size()));
    });
}

}  // namespace covaria::validation
