#include "core/stats/drivers/drivers.h"

#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/stats/drivers/basis_search.h"
#include "core/stats/drivers/calibration.h"
#include "core/stats/drivers/slight_effects.h"
#include "core/stats/drivers/substitutes.h"

#include <algorithm>
#include <memory>

namespace covaria {
namespace {

/// The test that a group passes best.
struct Proof {
    ScoreTest score;
    double zScore = 0;
    double level = 1;

    double lead() const { return zScore - criticalZ(level); }
    bool hints() const { return zScore > criticalZ(std::min(hintLenience * level, 0.05)); }
};

class Trial {
public:
    Trial(const Matrix& x, const Vector& y, const RowDependence& dependence, const DriverOptions& options,
          const RunContext& context)
        : x_(x), recorded_(options.recorded), context_(context),
          dictionary_(x, options.familywiseErrorRate, options.mostLenient),
          model_(y, options.link, dependence, true, options.seasonality),
          levels_(y, options.link, dependence, false),
          selection_(selectBasis(x, dictionary_, model_, options.mostRounds, context.part(0, 0.7))),
          filtered_(model_.hasAutocorrelation(selection_.fit)),
          fitted_(x, model_, selection_.basis, selection_.fit, blocksOfTime()) {
        if (filtered_) {
            MixedFit fit = levels_.fit(columnsOf(selection_.basis, x), nullptr, context);
            const double alike = autocorrelationTime(y - meansOf(options.link, fit.linear));
            const auto blocks = static_cast<Index>(static_cast<double>(y.size()) / (5 * alike));
            longRun_ = std::make_unique<FittedBasis>(x, levels_, selection_.basis, std::move(fit),
                                                     std::clamp<Index>(blocks, 5, 64));
        }
    }

    const Selection& selection() const { return selection_; }

    DriverTest run() {
        result_ = {std::vector<ColumnVerdict>(x_.cols()), minimumRelevantEffectOf(fitted_), filtered_};
        for (Index k = 0; k < std::ssize(model_.effects().kinds); ++k) {
            result_.lotsShift = result_.lotsShift || (model_.effects().kinds[k].ofLots &&
                                                      fitted_.fit.noise.components.freedoms[k] >= 2);
        }
        const std::vector<ColumnGroup> groups = substitutes_.selectedGroups();
        parallelFor(std::ssize(groups), [&](Index g) {
            judgeSelected(groups[g]);
            context_.advance(0.2 / static_cast<double>(groups.size()));
        });
        context_.advance(groups.empty() ? 0.2 : 0);
        parallelFor(x_.cols(), [&](Index j) {
            if (!fitted_.reads(j)) {
                judgeLeftOut(j);
            }
            context_.advance(0.1 / static_cast<double>(x_.cols()));
        });
        setSlightOnesAside(fitted_, result_);
        std::ranges::for_each(groups, [&](const ColumnGroup& group) { markCopies(group); });
        return std::move(result_);
    }

private:
    /// Few blocks give a rough variance, which is only worth its cost where the rows have memory.
    Index blocksOfTime() const {
        const Index blocks = std::min<Index>(x_.rows() / 10, 128);
        return model_.ordered() && blocks >= (filtered_ ? 5 : 60) ? blocks : 0;
    }

    /// Without a link, the whitened rows are the same whatever the columns.
    MixedFit refitted(const Matrix& columns) const {
        return model_.link() == Link::Identity ? fitted_.fit : model_.refit(columns, fitted_.fit, context_);
    }

    /// Filled gaps are made of the other columns, and would lend their effects to this one. With these added,
    /// only the rows in which it was measured speak for it.
    Matrix withGuessesOf(const ColumnGroup& group, Matrix columns) const {
        const Vector gaps =
            recorded_ ? Vector(recorded_->col(group.columns[0]).array().isNaN().cast<double>()) : Vector();
        if (gaps.size() == 0 || gaps.mean() < 0.1) {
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
                append(gaps.cwiseProduct(function.piece(x_)));
            }
        }
        return columns;
    }

    /// By score tests in the model without the group, each at the level that its feature was tried at.
    Proof proofOf(const ColumnGroup& group) const {
        const Matrix columns = withGuessesOf(group, columnsOf(fitted_.basisWithout(group), x_));
        const MixedFit fit = refitted(columns);
        const Adjusted without(fit, columns, fitted_.clusterings);
        std::vector<Proof> proofs;
        const auto test = [&](const Vector& values, double level) {
            const ScoreTest score = without.adding(values);
            proofs.push_back({score, score.zScore(), level});
        };
        double jointLevel = 1;
        for (const BasisFunction& function : selection_.basis) {
            if (group.isReadBy(function)) {
                test(function.piece(x_), function.level);
                jointLevel *= function.level;
            }
        }
        test(fitted_.effects.contributionOf(group), jointLevel);
        if (const std::optional<BasisFunction>& line = dictionary_.lineOf(group.columns[0])) {
            test(line->piece(x_), line->level);
        }
        return std::ranges::max(proofs, {}, &Proof::lead);
    }

    /// Whether the group's shape fits better than a straight line, by more than the choice among shapes
    /// gives.
    bool beatsLine(const ColumnGroup& group) const {
        BasisFunctions straight = fitted_.basisWithout(group);
        straight.push_back(dictionary_.lineOf(group.columns[0]).value_or(BasisFunction()));
        const Matrix columns = columnsOf(straight, x_);
        const MixedFit fit = refitted(columns);
        return Adjusted(fit, columns, fitted_.clusterings)
                   .adding(fitted_.effects.contributionOf(group))
                   .zScore() > 3.5;
    }

    void judgeSelected(const ColumnGroup& group) {
        ColumnVerdict& verdict = result_.columns[group.columns[0]];
        const Effects::Effect effect = fitted_.effects.of(group);
        const Proof proof = proofOf(group);
        verdict = {.effect = effect.mean, .size = effect.size, .zScore = proof.zScore};
        if (model_.link() != Link::Identity && !verdict.actsBothWays() && proof.zScore > 2) {
            // Where a column parts the outcomes, the curvature gives no interval. The test does.
            verdict.effect.margin =
                std::min(effect.mean.margin, 2 * effect.size / std::min(proof.zScore, 5.0));
        }
        if (longRun_) {
            verdict.longRun = longRun_->effects.of(group).mean;
        }
        if (proof.lead() < 0) {
            settleUnproven(proof, verdict);
            return;
        }
        verdict.proven = true;
        verdict.entangled = proof.score.tolerance < 0.1;
        substitutes_.find(group, proof.zScore, verdict);
        fitted_.effects.describeShape(group.columns[0], verdict);
        if (!verdict.curve.at.empty() && !beatsLine(group)) {
            verdict.curve = {};
            verdict.threshold.reset();
        }
        const bool reverses = verdict.longRun && !verdict.actsBothWays() &&
                              verdict.longRun->value * verdict.effect.value < 0 &&
                              std::abs(verdict.longRun->value) > verdict.longRun->margin;
        verdict.hint = reverses || !verdict.alternatives.empty();
        verdict.verdict = verdict.hint ? Verdict::CannotTell : Verdict::Driver;
        verdict.reason = verdict.hint ? Reason::Collinear : Reason::None;
        verdict.reason = reverses ? Reason::Reversal : verdict.reason;
    }

    void judgeLeftOut(Index column) {
        ColumnVerdict& verdict = result_.columns[column];
        const std::optional<BasisFunction>& line = dictionary_.lineOf(column);
        if (!line) {
            return;
        }
        const Vector values = line->piece(x_);
        const ScoreTest score = fitted_.adjusted.adding(values);
        const Proof proof{score, score.zScore(), line->level};
        verdict.effect = fitted_.effects.ofScoreTest(*line, score);
        verdict.size = std::abs(verdict.effect.value);
        verdict.zScore = proof.zScore;
        bool showsInLevels = false;
        if (longRun_) {
            const ScoreTest level = longRun_->adjusted.adding(values);
            verdict.longRun = longRun_->effects.ofScoreTest(*line, level);
            showsInLevels = Proof{level, level.zScore(), line->level}.hints();
        }
        settleUnproven(proof, verdict);
        if (showsInLevels && verdict.verdict == Verdict::CannotTell && !verdict.hint) {
            verdict.hint = true;
            verdict.reason = Reason::Slow;
        }
    }

    void settleUnproven(const Proof& proof, ColumnVerdict& verdict) const {
        const double minimumRelevantEffect = result_.minimumRelevantEffect;
        if (std::max(verdict.reach(), verdict.size + verdict.effect.margin) < minimumRelevantEffect) {
            verdict.verdict = Verdict::NoEffect;
            verdict.reason = Reason::None;
            return;
        }
        verdict.hint = proof.hints();
        const Whitener::Strata& strata = proof.score.uncertainty.strata;
        const double longMargin = verdict.longRun ? verdict.longRun->margin : 0;
        if (strata.ofLots > 0.5) {
            verdict.reason = Reason::FewLots;
        } else if (proof.score.tolerance < 0.2) {
            verdict.reason = Reason::Collinear;
        } else if (strata.ofDrift > 0.5 || (longMargin > 2 * verdict.effect.margin && !verdict.hint)) {
            verdict.reason = Reason::Slow;
        }
        // Enough to prove a hint four times in five, or else to rule out an effect worth having.
        const double shortfall =
            verdict.hint ? (criticalZ(proof.level) + 0.84) / proof.zScore
                         : 1.5 * std::max(verdict.effect.margin, longMargin) / minimumRelevantEffect;
        verdict.moreData = std::max(shortfall * shortfall, 1.5);
    }

    /// The group's other columns share its verdict. So do a driver's near copies that were never selected.
    void markCopies(const ColumnGroup& group) {
        ColumnVerdict& leader = result_.columns[group.columns[0]];
        if (leader.verdict != Verdict::Driver) {
            leader.copies.assign(group.columns.begin() + 1, group.columns.end());
        }
        for (const Index copy : leader.copies) {
            result_.columns[copy] = leader.verdict == Verdict::NoEffect
                                        ? ColumnVerdict{Verdict::NoEffect, Reason::None}
                                        : ColumnVerdict{Verdict::CannotTell, Reason::Collinear};
            result_.columns[copy].copyOf = group.columns[0];
        }
    }

    const Matrix& x_;
    const Matrix* recorded_;
    const RunContext& context_;
    Dictionary dictionary_;
    GeneralizedMixedModel model_;
    GeneralizedMixedModel levels_;
    Selection selection_;
    bool filtered_;
    FittedBasis fitted_;
    Substitutes substitutes_{fitted_, dictionary_};
    std::unique_ptr<FittedBasis> longRun_;
    DriverTest result_;
};

Indices largestFirst(const std::vector<ColumnVerdict>& columns, bool (*wanted)(const ColumnVerdict&)) {
    Indices chosen = firstIndices(std::ssize(columns));
    std::erase_if(chosen, [&](Index j) { return !wanted(columns[j]); });
    std::ranges::stable_sort(chosen, std::greater(), [&](Index j) {
        const IntervalEstimate longRun = columns[j].longRun.value_or(IntervalEstimate());
        return std::max(columns[j].size, columns[j].lasts() ? std::abs(longRun.value) - longRun.margin : 0);
    });
    return chosen;
}

}  // namespace

Indices DriverTest::drivers() const {
    return largestFirst(columns,
                        [](const ColumnVerdict& column) { return column.verdict == Verdict::Driver; });
}

Indices DriverTest::hints() const {
    return largestFirst(columns, [](const ColumnVerdict& column) { return column.hint; });
}

DriverTest testDrivers(const Matrix& x, const Vector& y, const RowDependence& dependence,
                       const DriverOptions& options, const RunContext& context, Selection* selection) {
    Trial trial(x, y, dependence, options, context);
    if (selection) {
        *selection = trial.selection();
    }
    return trial.run();
}

}  // namespace covaria
