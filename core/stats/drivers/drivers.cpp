#include "core/stats/drivers/drivers.h"

#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/products.h"
#include "core/base/statistics.h"
#include "core/stats/drivers/basis_search.h"
#include "core/stats/drivers/levels.h"
#include "core/stats/drivers/smoothing.h"
#include "core/stats/drivers/substitutes.h"

#include <algorithm>
#include <memory>

namespace covaria::drivers {
namespace {

/// What a curve must add to a straight line, as a z-score. The choice among shapes alone gives about 3.
constexpr double leastZOfCurvature = 3.5;

// The least effect worth having.
constexpr double relevantShareOfDeviation = 0.1;  ///< Of the response's, which is 1% of its variance.
/// Where little is left unexplained, it is this share of the residuals' deviation instead, down to the next.
constexpr double relevantShareOfNoise = 0.25;
constexpr double leastRelevantShareOfDeviation = 0.03;
constexpr double relevantShareOfRate = 0.2;  ///< For a yes/no response or a count.

DecisionThresholds thresholdsFor(const FittedBasis& fitted) {
    const Vector& y = fitted.model.y();
    if (const Family family = fitted.model.family(); !family.isGaussian()) {
        const double relevant = relevantShareOfRate * family.slopes(Vector::Constant(1, y.mean()))[0];
        return {relevant, relevant / 2};
    }
    const double deviation = columnScales(y).deviations[0];
    const Vector residuals = y - combineColumns(columnsOf(fitted.basis, fitted.x), fitted.fit.coefficients);
    const double relevant =
        std::clamp(relevantShareOfNoise * columnScales(residuals).deviations[0],
                   leastRelevantShareOfDeviation * deviation, relevantShareOfDeviation * deviation);
    const Autoregression& autoregression = fitted.fit.noise.autoregression;
    const double innovations = std::sqrt(fitted.adjusted.noiseVariance(fitted.adjusted.residuals(), 0)) /
                               autoregression.filter(autoregression.order())[0];
    return {relevant, std::min(relevantShareOfNoise * innovations, relevant)};
}

EffectModel effectModelOf(const FittedBasis& fitted) {
    const Index count = std::ssize(fitted.basis);
    EffectModel model{fitted.basis, fitted.fit.coefficients.tail(count), Matrix(count, count)};
    Vector widening(count);
    for (Index k = 0; k < count; ++k) {
        const Uncertainty own = fitted.adjusted.uncertaintyOf(Vector::Unit(count + 1, k + 1));
        model.covariance.col(k) = fitted.adjusted.withOthersRefitted(k + 1).tail(count);
        widening[k] = own.margin() / normalQuantile(0.975);
    }
    // Each column is now that of the inverse over its diagonal entry, from which the correlations follow.
    const Matrix products = model.covariance.cwiseProduct(model.covariance.transpose());
    model.covariance = widening.asDiagonal() *
                       model.covariance.cwiseSign().cwiseProduct(products.cwiseAbs().cwiseSqrt()) *
                       widening.asDiagonal();
    return model;
}

class DriverStudy {
public:
    DriverStudy(const Matrix& x, const Vector& y, const RowDependence& dependence,
                const DriverOptions& options, const RunContext& context)
        : x_(x), options_(options), context_(context), dictionary_(x, options),
          model_(GeneralizedMixedModel(y, options.family, dependence, true, options.seasonality)
                     .withKnown(options.noises.shortTerm.get())),
          levels_(GeneralizedMixedModel(y, options.family, dependence, false)
                      .withKnown(options.noises.longRun.get())),
          selection_(selectBasis(x, dictionary_, model_, options.mostRounds, context.part(0, 0.7))),
          filtered_(model_.hasAutocorrelation(selection_.fit)),
          fitted_(x, options.unknown, model_, selection_.basis, selection_.fit,
                  blocksOfTime(model_, selection_.fit)) {
        if (filtered_) {
            MixedFit fit = levels_.fit(columnsOf(selection_.basis, x), nullptr, context);
            const double alike = autocorrelationTime(y - options.family.means(fit.linear));
            const auto blocks = static_cast<Index>(static_cast<double>(y.size()) / (5 * alike));
            longRun_ = std::make_unique<FittedBasis>(x, options.unknown, levels_, selection_.basis,
                                                     std::move(fit), std::clamp<Index>(blocks, 5, 64));
        }
    }

    const Selection& selection() const { return selection_; }

    DriverTest run() {
        result_ = {std::vector<TermVerdict>(x_.cols()), thresholds_, filtered_};
        result_.noises = {std::make_shared<Noise>(fitted_.fit.noise),
                          longRun_ ? std::make_shared<Noise>(longRun_->fit.noise) : nullptr};
        for (Index k = 0; k < std::ssize(model_.effects().kinds); ++k) {
            result_.lotsShift = result_.lotsShift || (model_.effects().kinds[k].ofLots &&
                                                      fitted_.fit.noise.components.freedoms[k] >= 2);
        }
        const std::vector<ColumnGroup> groups =
            substitutes_.selectedGroups([this](Index j) { return levelStudy().applies(j); });
        parallelFor(std::ssize(groups), [&](Index g) {
            settle(groups[g].columns[0], evidenceOfSelected(groups[g]));
            context_.advance(0.2 / static_cast<double>(groups.size()));
        });
        context_.advance(groups.empty() ? 0.2 : 0);
        parallelFor(x_.cols(), [&](Index j) {
            if (!fitted_.reads(j)) {
                settle(j, evidenceOfLeftOut(j));
            }
            context_.advance(0.1 / static_cast<double>(x_.cols()));
        });

        std::ranges::for_each(groups, [&](const ColumnGroup& group) { markCopies(group); });
        for (TermVerdict& term : result_.terms) {
            std::erase_if(term.moderators,
                          [this](Index j) { return result_.terms[j].verdict == Verdict::NoEffect; });
        }
        if (options_.reruns) {
            result_.model = smoothedModel();
            result_.fitted = fitted_.fit.linear;
            result_.explained = fitted_.model.family().means(
                combineColumns(columnsOf(fitted_.basis, x_), fitted_.fit.coefficients));
            result_.residuals = fitted_.adjusted.residuals().head(x_.rows());
        }
        return std::move(result_);
    }

private:
    EffectModel smoothedModel() const {
        const BasisFunctions smooth = withParabolas(fitted_);
        if (smooth == fitted_.basis) {
            return effectModelOf(fitted_);
        }
        return effectModelOf(
            FittedBasis(x_, options_.unknown, model_, smooth,
                        model_.refit(columnsOf(smooth, x_), fitted_.fit, context_.part(0, 0)),
                        blocksOfTime(model_, fitted_.fit)));
    }

    /// Filled gaps are made of the other columns, and would lend their effects to this one. With these added,
    /// only the rows in which it was measured speak for it.
    Matrix withGuessesOf(const ColumnGroup& group, Matrix columns) const {
        const Vector gaps = options_.unknown
                                ? Vector((options_.unknown->col(group.columns[0]).array() > 0).cast<double>())
                                : Vector();
        if (gaps.size() == 0 || gaps.mean() < mostGapsUnchecked) {
            return columns;
        }
        const auto append = [&](const Vector& values) {
            if (const ColumnScales scales = columnScales(values); scales.deviations[0] > 1e-6) {
                columns.conservativeResize(Eigen::NoChange, columns.cols() + 1);
                columns.col(columns.cols() - 1) = (values.array() - scales.means[0]) / scales.deviations[0];
            }
        };
        append(gaps);
        for (const BasisFunction& function : selection_.basis) {
            if (group.isReadBy(function)) {
                append(gaps.cwiseProduct(function.values(x_)));
            }
        }
        return columns;
    }

    LevelStudy levelStudy() const { return {fitted_, longRun_.get(), dictionary_, context_}; }

    /// By score tests in the model without the group, each at the level that its function was tried at.
    Proof proofOf(const ColumnGroup& group, const Adjusted& without) const {
        std::vector<Proof> proofs;
        const auto test = [&](const Vector& values, double level) {
            proofs.push_back({without.adding(values), level});
        };
        double jointLevel = 1;
        for (const BasisFunction& function : selection_.basis) {
            if (group.isReadBy(function)) {
                test(function.values(x_), function.level);
                jointLevel *= function.level;
            }
        }
        test(fitted_.effects.contributionOf(group), jointLevel);
        if (const std::optional<BasisFunction>& line = dictionary_.lineOf(group.columns[0])) {
            test(line->values(x_), line->level);
        } else if (dictionary_.scales()[group.columns[0]] == TermScale::Nominal) {
            proofs.push_back(levelStudy().jointProof(group.columns[0], without));
        }
        return std::ranges::max(proofs, {}, &Proof::lead);
    }

    /// Whether the group's shape fits better than a straight line, by more than the choice among shapes
    /// gives.
    bool beatsLine(const ColumnGroup& group) const {
        BasisFunctions straight = fitted_.withoutGroup(group);
        straight.push_back(dictionary_.lineOf(group.columns[0]).value_or(BasisFunction()));
        const Matrix columns = columnsOf(straight, x_);
        const MixedFit fit = fitted_.refitted(columns, context_);
        return Adjusted(fit, columns, fitted_.allowances)
                   .adding(fitted_.effects.contributionOf(group))
                   .zScore() > leastZOfCurvature;
    }

    TermVerdict evidenceOfSelected(const ColumnGroup& group) const {
        const Index term = group.columns[0];
        const Matrix columns = withGuessesOf(group, columnsOf(fitted_.withoutGroup(group), x_));
        const MixedFit fit = fitted_.refitted(columns, context_);
        // One lot is one cluster. It is held against the random effects of the others instead.
        const Allowances withoutClusters{{}, fitted_.allowances.imputationVariances};
        const Adjusted without(fit, columns,
                               dictionary_.scales()[term] == TermScale::Lot ? withoutClusters
                                                                            : fitted_.allowances);
        TermVerdict found{{.selected = true}};
        proofOf(group, without).putInto(found);
        if (levelStudy().applies(term)) {
            levelStudy().describeSelected(term, without, found);
        } else {
            const Effects::Effect effect = fitted_.effects.of(group);
            found.effect = effect.mean;
            found.size = effect.size;
            if (!model_.family().isGaussian() && !found.actsBothWays()) {
                found.effect.margin = marginByTest(effect.size, effect.mean.margin, found.zScore);
            }
            // A term that parts the outcomes has no slope in most rows, where the outcome is all but certain.
            found.levelDifference = model_.family().givesProbability() ? fitted_.effects.spreadOf(term) : 0;
            found.longRun = longRun_ ? std::optional(longRun_->effects.of(group).mean) : std::nullopt;
        }
        if (found.passesTest()) {
            substitutes_.find(group, found);
            fitted_.effects.describeShape(group.columns[0], found);
        }
        if (!found.curve.at.empty() && !beatsLine(group)) {
            found.curve = {};
            found.threshold.reset();
        }
        return found;
    }

    TermVerdict evidenceOfLeftOut(Index column) const {
        TermVerdict found;
        const std::optional<BasisFunction>& line = dictionary_.lineOf(column);
        if (!line) {
            return dictionary_.scales()[column] == TermScale::Nominal && !dictionary_.levelsOf(column).empty()
                       ? levelStudy().ofLeftOut(column)
                       : found;
        }
        const Vector values = line->values(x_);
        const Proof proof{fitted_.adjusted.adding(values), line->level};
        proof.putInto(found);
        found.effect = fitted_.effects.ofScoreTest(*line, proof.score);
        found.size = std::abs(found.effect.value);
        if (longRun_) {
            const ScoreTest ofLevels = longRun_->adjusted.adding(values);
            found.longRun = longRun_->effects.ofScoreTest(*line, ofLevels);
            found.longRunZScore = ofLevels.zScore();
        }
        return found;
    }

    /// Gives the verdict, and drops the figures that it makes meaningless.
    void settle(Index term, TermVerdict found) {
        found.transient = std::ranges::count(options_.transient, term) > 0;
        found.doubt = options_.doubts.empty() ? Reason::None : options_.doubts[term];
        if (found.doubt == Reason::None && !dictionary_.interacts(term)) {
            const bool hasGaps = options_.unknown != nullptr && options_.unknown->col(term).any();
            found.doubt = hasGaps ? Reason::Damaged : Reason::FewRows;
        }
        found.unprovenEffect = selection_.unprovenEffects[term] *
                               model_.family().slopes(model_.family().means(fitted_.fit.linear)).mean();
        found.knownShare = options_.unknown ? 1 - options_.unknown->col(term).mean() : 1;
        const Decision decision = decide(found, thresholds_);
        if (decision.slight) {
            found.alternatives.clear();
        }
        if (rulesOutLever(decision.reason)) {
            found = {};
            found.doubt = decision.reason;
        } else if (decision.verdict == Verdict::NoEffect) {
            found.moderators.clear();
            found.moderation.reset();
            found.threshold.reset();
            found.curve = {};
        } else if (decision.reason == Reason::Transient) {
            found.longRun.reset();
            found.threshold.reset();
        }
        static_cast<Decision&>(found) = decision;
        for (LevelVerdict& level : found.comparison.levels) {
            level.standsOut = level.standsOut && (decision.verdict == Verdict::Driver || decision.hint);
            level.selected = level.selected && decision.verdict == Verdict::Driver;
            static_cast<Decision&>(level) = level.standsOut ? decision : decide(level, thresholds_);
        }
        result_.terms[term] = std::move(found);
    }

    /// The group's other columns share its verdict. So do a driver's near copies that were never selected.
    void markCopies(const ColumnGroup& group) {
        TermVerdict& leader = result_.terms[group.columns[0]];
        if (leader.verdict != Verdict::Driver && (!leader.proven || leader.reason != Reason::Transient)) {
            leader.copies.assign(group.columns.begin() + 1, group.columns.end());
        }
        for (const Index copy : leader.copies) {
            settle(copy, {{.ofOriginal = leader.verdict}, {}, {}, group.columns[0]});
        }
    }

    const Matrix& x_;
    const DriverOptions& options_;
    const RunContext& context_;
    Dictionary dictionary_;
    GeneralizedMixedModel model_;
    GeneralizedMixedModel levels_;
    Selection selection_;
    bool filtered_;
    FittedBasis fitted_;
    Substitutes substitutes_{fitted_, dictionary_};
    DecisionThresholds thresholds_ = thresholdsFor(fitted_);
    std::unique_ptr<FittedBasis> longRun_;
    DriverTest result_;
};

Indices largestFirst(const std::vector<TermVerdict>& columns, bool (*wanted)(const TermVerdict&)) {
    Indices chosen = indicesWhere(std::ssize(columns), [&](Index j) { return wanted(columns[j]); });
    std::ranges::stable_sort(chosen, std::greater(), [&](Index j) {
        const IntervalEstimate longRun = columns[j].longRun.value_or(IntervalEstimate());
        return std::max(columns[j].size, columns[j].lasts() ? std::abs(longRun.value) - longRun.margin : 0);
    });
    return chosen;
}

}  // namespace

Indices DriverTest::drivers() const {
    return largestFirst(terms, [](const TermVerdict& column) { return column.verdict == Verdict::Driver; });
}

Indices DriverTest::hints() const {
    return largestFirst(terms, [](const TermVerdict& column) { return column.hint; });
}

DriverOptions optionsFor(const TermMatrix& terms, const Family& family) {
    DriverOptions options;
    options.family = family;
    options.unknown = terms.unknown.size() > 0 ? &terms.unknown : nullptr;
    options.scales = terms.scales;
    return options;
}

DriverTest testDrivers(const Matrix& x, const Vector& y, const RowDependence& dependence,
                       const DriverOptions& options, const RunContext& context, Selection* selection) {
    DriverStudy study(x, y, dependence, options, context);
    if (selection) {
        *selection = study.selection();
    }
    return study.run();
}

}  // namespace covaria::drivers
