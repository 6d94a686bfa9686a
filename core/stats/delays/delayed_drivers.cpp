#include "core/stats/delays/delayed_drivers.h"

#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/products.h"
#include "core/stats/delays/cycles.h"
#include "core/stats/delays/level_lags.h"
#include "core/stats/delays/slow_lags.h"
#include "core/stats/delays/tail.h"
#include "core/stats/drivers/calibration.h"
#include "core/stats/drivers/steadiness.h"

#include <algorithm>

namespace covaria::delays {
namespace {

// Of the familywise error rate.
constexpr double shareOfDelays = 0.2;
constexpr double shareOfSlowLags = 0.02;

constexpr Index mostLeaders = 8;
constexpr Index mostTraced = 6;
/// As shares of the settled effect. Smaller swings come from the noise in the estimated lags.
constexpr double leastOvershoot = 0.4;
constexpr double leastInverseResponse = 0.3;
/// A column that correlates this much with a delayed one, once whitened, gets the chance to take its place.
constexpr double leastCorrelationOfAlternative = 0.6;
/// From this correlation on, it is named as a stand-in for it.
constexpr double leastCorrelationOfStandIn = 0.75;

/// A distributed lag that misses a slow tail understates the effect, and its interval does not know. So does
/// a noise model that takes part of it for drift. `settled` is an estimate that is safe from those.
void reconcile(const drivers::IntervalEstimate& settled, drivers::TermVerdict& verdict) {
    if (!verdict.curve.at.empty() || verdict.actsBothWays()) {
        return;
    }
    const double excess =
        std::copysign(1, verdict.effect.value) * settled.value - std::abs(verdict.effect.value);
    if (excess > std::max(settled.margin, verdict.effect.margin)) {
        verdict.effect = {settled.value, std::hypot(settled.margin, excess)};
        verdict.size = std::abs(settled.value);
    }
}

/// Gives a column's own coefficients the corrections that its effect has had, so that What-if agrees with it.
void correct(drivers::EffectModel& model, Index column, const drivers::IntervalEstimate& fitted,
             const drivers::IntervalEstimate& corrected) {
    const double widening = corrected.margin / fitted.margin;
    for (Index k = 0; k < std::ssize(model.basis) && fitted.value != 0 && std::isfinite(widening); ++k) {
        if (!model.basis[k].isInteraction() && model.basis[k].reads(column)) {
            model.coefficients[k] *= corrected.value / fitted.value;
            model.covariance.row(k) *= widening;
            model.covariance.col(k) *= widening;
        }
    }
}

class DelayedDriverStudy {
public:
    DelayedDriverStudy(const Matrix& x, const Vector& y, const RowDependence& dependence,
                       const History& history, drivers::DriverOptions options, const RunContext& context)
        : x_(x), dependence_(dependence), history_(history), options_(std::move(options)), context_(context),
          model_(y, options_.family, dependence, true), menu_(history.reach),
          level_(shareOfDelays * options_.familywiseErrorRate / static_cast<double>(x.cols())),
          result_{{}, std::vector<Timing>(x.cols())} {
        options_.familywiseErrorRate *= 1 - shareOfDelays - shareOfSlowLags;
        options_.scales.resize(x.cols(), drivers::TermScale::Numeric);
        options_.doubts.resize(x.cols(), drivers::Reason::None);
    }

    TimedDriverTest run() {
        const Indices candidates = columnsThatDoNotReact();
        test(context_.part(1, 0.2));
        const bool swings = allowForCycles();
        searchAmong(candidates);
        const bool aligns = !lagsByColumn_.empty() || swings;
        if (aligns) {
            align();
            test(context_.part(3, 0.2));
        }
        drivers::checkSteadiness(result_.test, tested(), model_.y(), dependence_, options_,
                                 context_.part(4, aligns ? 0.25 : 0.45));
        if (aligns) {
            const std::vector<drivers::IntervalEstimate> fitted =
                mapped(result_.test.terms, &drivers::TermVerdict::effect);
            describeDelays();
            for (const Index j : result_.test.drivers()) {
                correct(result_.test.model, j, fitted[j].times(scaleOf(j)), result_.test.terms[j].effect);
            }
        }
        return std::move(result_);
    }

private:
    bool isNumeric(Index term) const { return options_.scales[term] == drivers::TermScale::Numeric; }
    const Matrix& tested() const { return aligned_.size() > 0 ? aligned_ : x_; }

    void replace(Index column, const Vector& values) {
        if (aligned_.size() == 0) {
            aligned_ = x_;
        }
        aligned_.col(column) = values;
    }

    void test(const RunContext& context) {
        result_.test =
            drivers::testDrivers(tested(), model_.y(), dependence_, options_, context, &selection_);
    }

    Indices columnsThatDoNotReact() {
        const std::vector<Reaction> reactions = findTermReactions(
            history_, x_, options_.scales, model_.y(), dependence_.stretches, level_, context_.part(0, 0.1));
        Indices columns;
        for (Index j = 0; j < x_.cols(); ++j) {
            result_.timings[j].reaction = reactions[j];
            const bool setAside = drivers::isFollower(options_.doubts[j]);
            if (j == options_.grades || std::ranges::count(options_.derived, j) > 0) {
                result_.timings[j].reaction = {};
                continue;
            }
            if (reactions[j].dominates) {
                options_.doubts[j] = drivers::Reason::Reaction;
            }
            if (reactions[j].dominates && reactions[j].strong) {
                replace(j, Vector::Zero(x_.rows()));
            } else if (isNumeric(j) && !setAside) {
                columns.push_back(j);
            }
        }
        return columns;
    }

    bool allowForCycles() {
        const Matrix columns = drivers::columnsOf(selection_.basis, tested());
        Cycles cycles = findCycles(drivers::Adjusted(selection_.fit, columns).residuals().head(x_.rows()),
                                   history_.timePoints, context_);
        if (cycles.periods.empty()) {
            return false;
        }
        result_.period = cycles.mainPeriodOf(model_.y());
        options_.seasonality = std::move(cycles.seasonality);
        model_ = drivers::GeneralizedMixedModel(model_.y(), options_.family, dependence_, true,
                                                options_.seasonality);
        selection_.fit = model_.fit(columns, nullptr, context_);
        return true;
    }

    void searchAmong(Indices candidates) {
        const LagSelection found =
            searchLags(tested(), history_, model_, selection_,
                       {candidates, level_, std::min(options_.mostRounds, 6)}, context_.part(2, 0.25));
        lagsByColumn_ = distributedLagsOf(found, x_, menu_, level_);
        std::erase_if(candidates, [&](Index j) {
            return std::ranges::count(found.readings, j, &LagReading::column) > 0 ||
                   std::ranges::any_of(found.basis, [&](const drivers::BasisFunction& function) {
                       return function.reads(j);
                   });
        });
        const Indices leaders = leadersIn(found);
        parallelFor(std::ssize(leaders), [&](Index k) {
            context_.throwIfCancelled();
            DistributedLag& lags = lagsByColumn_.at(leaders[k]);
            lags = withTail(lags, drivers::Adjusted(found.fit, found.columnsWithout(leaders[k])),
                            x_.col(leaders[k]), history_.seriesOf(leaders[k]), history_);
        });
        offerAlternatives(leaders, found.fit.whitener, candidates);
        timeCategories(found);
        if (model_.family().isGaussian()) {
            for (const auto& [column, lags] :
                 findSlowLags(model_.y() - combineColumns(found.columns, found.fit.coefficients), history_,
                              candidates, level_ * shareOfSlowLags / shareOfDelays, context_)) {
                lagsByColumn_.try_emplace(column, lags);
            }
        }
        for (const LagProspect& prospect : found.prospects) {
            const LagReading& reading = prospect.reading;
            const double level = level_ * menu_.shareOf(reading);
            if (reading.lag != Lag() &&
                prospect.zScore > drivers::criticalZ(drivers::DecisionThresholds::hintLenience * level) &&
                std::ranges::binary_search(candidates, reading.column) &&
                !result_.test.terms[reading.column].hint) {
                lagsByColumn_.try_emplace(reading.column,
                                          DistributedLag{.parts = {{reading.lag, 1}}, .level = level});
            }
        }
    }

    void timeCategories(const LagSelection& found) {
        for (Index j = 0; j < x_.cols(); ++j) {
            if (options_.scales[j] == drivers::TermScale::Nominal &&
                !drivers::isFollower(options_.doubts[j]) && j != options_.grades) {
                const drivers::Adjusted without(found.fit, found.columnsWithout(j));
                if (const auto lags =
                        deadTimeOf(history_, x_, j, without, menu_, level_, context_.part(2, 0))) {
                    lagsByColumn_[j] = *lags;
                }
            }
        }
    }

    /// A stand-in only shows as one at the delay at which it resembles its driver, so it is tested there.
    void offerAlternatives(const Indices& leaders, const drivers::Whitener& whitener,
                           const Indices& candidates) {
        const auto whitenedAt = [&](const Vector& series, Index steps) {
            const Vector values = lagged(series, history_.timePoints, {steps, steps});
            return whitener(values.array() - values.mean());
        };
        std::vector<Vector> gradients;
        gradients.reserve(leaders.size());
        for (const Index leader : leaders) {
            gradients.push_back(whitener.rowWeights(
                whitenedAt(history_.winsorizedSeries(leader), lagsByColumn_[leader].delay().typical)
                    .normalized()));
            gradients.back().array() -= gradients.back().mean();
        }
        std::vector<std::optional<DistributedLag>> alternatives(leaders.empty() ? 0 : candidates.size());
        parallelFor(std::ssize(alternatives), [&](Index k) {
            context_.throwIfCancelled();
            const Vector series = history_.winsorizedSeries(candidates[k]);
            const double length = whitenedAt(series, 0).norm();
            double closest = leastCorrelationOfAlternative;
            for (Index l = 0; l < std::ssize(leaders) && length > 0; ++l) {
                Index steps = 0;
                const double likeness = lagProducts(series, history_.timePoints, gradients[l], history_.reach)
                                            .cwiseAbs()
                                            .maxCoeff(&steps) /
                                        length;
                if (likeness > closest) {
                    closest = likeness;
                    const DistributedLag& lags = lagsByColumn_.at(leaders[l]);
                    alternatives[k] = lags.shifted(steps - lags.delay().typical);
                    result_.timings[candidates[k]].echoOf =
                        likeness > leastCorrelationOfStandIn ? leaders[l] : -1;
                }
            }
        });
        for (Index k = 0; k < std::ssize(alternatives); ++k) {
            if (const std::optional<DistributedLag>& alternative = alternatives[k]) {
                lagsByColumn_[candidates[k]] = *alternative;
            }
        }
    }

    /// The delayed columns with the largest effects.
    Indices leadersIn(const LagSelection& found) const {
        const Vector sizes = found.fit.coefficients.tail(std::ssize(found.readings)).cwiseAbs();
        const Indices order = descendingOrder(sizes.size(), [&](Index k) { return sizes[k]; });
        Indices leaders;
        for (const Index k : order) {
            const Index column = found.readings[k].column;
            if (lagsByColumn_.contains(column) && std::ranges::count(leaders, column) == 0 &&
                std::ssize(leaders) < mostLeaders) {
                leaders.push_back(column);
            }
        }
        return leaders;
    }

    void align() {
        if (options_.mostLenient.size() == 0) {
            options_.mostLenient = Vector::Ones(x_.cols());
        }
        for (const auto& [column, lags] : lagsByColumn_) {
            const Vector felt = lags.applyTo(x_.col(column), history_.seriesOf(column), history_.timePoints);
            replace(column, isNumeric(column) ? felt : Vector(felt.array().round()));
            options_.mostLenient[column] = lags.level;
            if (lags.transient) {
                options_.transient.push_back(column);
            }
        }
    }

    /// From one standard deviation of the delayed column, which a distributed lag smooths, to one of the
    /// column.
    double scaleOf(Index column) const {
        const auto lags = lagsByColumn_.find(column);
        const double felt = columnScales(tested().col(column)).deviations[0];
        return lags != lagsByColumn_.end() && !lags->second.transient && isNumeric(column) && felt > 0
                   ? columnScales(x_.col(column)).deviations[0] / felt
                   : 1;
    }

    void rescale(Index column, const DistributedLag& lags, drivers::TermVerdict& verdict) const {
        const double scale = scaleOf(column);
        verdict.effect = verdict.effect.times(scale);
        verdict.size *= scale;
        if (verdict.longRun) {
            verdict.longRun = verdict.longRun->times(scale);
        }
        if (verdict.proven && verdict.curve.at.empty() && result_.timings[column].echoOf < 0) {
            verdict.effect.margin =
                std::max(verdict.effect.margin, lags.relativeMargin * std::abs(verdict.effect.value));
        }
        if (verdict.proven && lags.gain) {
            reconcile({*lags.gain * columnScales(x_.col(column)).deviations[0], 0}, verdict);
        }
    }

    void describeDelay(Index column, const DistributedLag& lags) {
        drivers::TermVerdict& verdict = result_.test.terms[column];
        Timing& timing = result_.timings[column];
        if (!isNumeric(column)) {
            timing.delay = lags.delay();
            return;
        }
        timing.delay = verdict.proven || verdict.hint ? estimatorOf(column).delayOf(lags) : lags.delay();
        timing.timeConstant = lags.timeConstant;
        const Vector shares = lags.buildUp();
        timing.overshoots = !lags.transient && (shares.maxCoeff() > 1 + leastOvershoot ||
                                                shares.minCoeff() < -leastInverseResponse);
        if (!lags.transient) {
            rescale(column, lags, verdict);
        }
    }

    void describeDelays() {
        const std::vector<std::pair<Index, DistributedLag>> lagsByColumn(lagsByColumn_.begin(),
                                                                         lagsByColumn_.end());
        parallelFor(std::ssize(lagsByColumn), [&](Index k) {
            context_.throwIfCancelled();
            describeDelay(lagsByColumn[k].first, lagsByColumn[k].second);
        });
        Indices traced = result_.test.drivers();
        if (std::ranges::all_of(traced, [&](Index j) { return result_.timings[j].delay.latest == 0; })) {
            return;
        }
        std::erase_if(traced, [&](Index j) {
            return !result_.test.terms[j].comparison.levels.empty() ||
                   result_.timings[j].delay.typical > history_.reach;
        });
        traced.resize(std::min(mostTraced, std::ssize(traced)));
        parallelFor(std::ssize(traced), [&](Index k) {
            Timing& timing = result_.timings[traced[k]];
            timing.impulse = estimatorOf(traced[k]).impulseResponseAround(timing.delay, context_);
            timing.felt = tested().col(traced[k]);
            if (!timing.impulse.spans.empty()) {
                reconcile(timing.impulse.total, result_.test.terms[traced[k]]);
            }
        });
    }

    DelayEstimator estimatorOf(Index column) const {
        return {x_, tested(), history_, model_, selection_, column};
    }

    const Matrix& x_;
    const RowDependence& dependence_;
    const History& history_;
    drivers::DriverOptions options_;
    const RunContext& context_;
    drivers::GeneralizedMixedModel model_;
    LagMenu menu_;
    double level_;
    Matrix aligned_;  ///< Empty while it would equal x.
    drivers::Selection selection_;
    std::map<Index, DistributedLag> lagsByColumn_;
    TimedDriverTest result_;
};

}  // namespace

TimedDriverTest testDelayedDrivers(const Matrix& x, const Vector& y, const RowDependence& dependence,
                                   const History& history, drivers::DriverOptions options,
                                   const RunContext& context) {
    return DelayedDriverStudy(x, y, dependence, history, std::move(options), context).run();
}

}  // namespace covaria::delays
