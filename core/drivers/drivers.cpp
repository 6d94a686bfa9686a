#include "core/drivers/drivers.h"

#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/products.h"
#include "core/drivers/calibration.h"
#include "core/drivers/effects.h"
#include "core/drivers/feature_search.h"

#include <algorithm>
#include <memory>

namespace covaria {
namespace {

constexpr double nearCopy = 0.95;
/// A hint passes a test this many times more lenient than a driver's.
constexpr double hintLenience = 10;
/// What a driver must still add beside its rivals, as a deviate.
constexpr double leadOverRivals = 2;

/// A model of the rows with its fit, ready for questions.
struct View {
    View(const Matrix& x, const RowModel& rows, const Features& features, MixedFit made, Index blocks)
        : model(rows), fit(std::move(made)), clusterings(clusteringsOf(rows, blocks)),
          adjusted(fit, columnsOf(features, x), clusterings), effects(x, rows.y(), features, adjusted) {}
    View(const View&) = delete;
    View& operator=(const View&) = delete;

    static std::vector<Indices> clusteringsOf(const RowModel& rows, Index blocks) {
        std::vector<Indices> all = rows.lots();
        std::erase_if(all, [](const Indices& lots) { return labelCount(lots) < 10; });
        if (blocks > 0) {
            all.push_back(blockLabels(rows.y().size(), blocks));
        }
        return all;
    }

    const RowModel& model;
    MixedFit fit;
    std::vector<Indices> clusterings;
    Adjusted adjusted;
    Effects effects;
};

/// The test that a group passes best.
struct Proof {
    Addition addition;
    double deviate = 0;
    double level = 1;

    double lead() const { return deviate - deviateAt(level); }
    bool hints() const { return deviate > deviateAt(std::min(hintLenience * level, 0.05)); }
};

class Trial {
public:
    Trial(const Matrix& x, const Vector& y, const RowTies& ties, const DriverOptions& options,
          const RunContext& context)
        : x_(x), recorded_(options.recorded), context_(context), deviations_(columnScales(x).deviations),
          dictionary_(x, options.falseRate), model_(y, options.link, ties, true),
          levels_(y, options.link, ties, false),
          selection_(selectFeatures(x, dictionary_, model_, context.part(0, 0.7))),
          filtered_(model_.remembers(selection_.fit)),
          view_(x, model_, selection_.features, selection_.fit, blocksOfTime()) {
        if (filtered_) {
            MixedFit fit = levels_.fit(columnsOf(selection_.features, x), nullptr, context);
            const double alike = rowsPerObservation(y - meansOf(options.link, fit.linear));
            const auto blocks = static_cast<Index>(static_cast<double>(y.size()) / (5 * alike));
            longRun_ = std::make_unique<View>(x, levels_, selection_.features, std::move(fit),
                                              std::clamp<Index>(blocks, 5, 64));
        }
    }

    DriverTest run() {
        result_ = {std::vector<ColumnVerdict>(x_.cols()), worthwhileEffect(), filtered_};
        for (Index k = 0; k < std::ssize(model_.effects().kinds); ++k) {
            result_.lotsShift = result_.lotsShift || (model_.effects().kinds[k].ofLots &&
                                                      view_.fit.noise.components.freedoms[k] >= 2);
        }
        const std::vector<ColumnGroup> groups = selectedGroups();
        parallelFor(std::ssize(groups), [&](Index g) {
            judgeSelected(groups[g]);
            context_.advance(0.2 / static_cast<double>(groups.size()));
        });
        context_.advance(groups.empty() ? 0.2 : 0);
        parallelFor(x_.cols(), [&](Index j) {
            if (std::ranges::none_of(selection_.features, [&](const Feature& f) { return f.reads(j); })) {
                judgeLeftOut(j);
            }
            context_.advance(0.1 / static_cast<double>(x_.cols()));
        });
        setSlightOnesAside();
        std::ranges::for_each(groups, [&](const ColumnGroup& group) { markCopies(group); });
        return std::move(result_);
    }

private:
    /// Few blocks give a rough variance, which is only worth its cost where the rows have memory.
    Index blocksOfTime() const {
        const Index blocks = std::min<Index>(x_.rows() / 10, 128);
        return model_.ordered() && blocks >= (filtered_ ? 5 : 60) ? blocks : 0;
    }

    /// A tenth of the response's scatter, which is 1% of its variance; less where little is left unexplained.
    /// With a link, it is a fifth more or less of the rate.
    double worthwhileEffect() const {
        const Vector& y = model_.y();
        if (model_.link() != Link::Identity) {
            return 0.2 * slopesOf(model_.link(), Vector::Constant(1, y.mean()))[0];
        }
        const double scatter = columnScales(y).deviations[0];
        const Vector left = y - combineColumns(columnsOf(selection_.features, x_), view_.fit.coefficients);
        return std::clamp(columnScales(left).deviations[0] / 4, 0.03 * scatter, 0.1 * scatter);
    }

    /// The least effect that shows from row to row, beside the noise that is new in each.
    double noticeableEffect() const {
        const Autoregression& memory = view_.fit.noise.memory;
        const double noise = std::sqrt(view_.adjusted.noiseVariance(view_.adjusted.residuals(), 0)) /
                             memory.filter(memory.order())[0];
        return model_.link() == Link::Identity ? std::min(noise / 4, result_.worthwhile)
                                               : result_.worthwhile / 2;
    }

    Vector correlationsOf(Index column) const { return correlationsWith(x_, deviations_, x_.col(column)); }

    /// The selected columns, largest first. Near copies that push the same way share one effect.
    std::vector<ColumnGroup> selectedGroups() const {
        Vector means = Vector::Zero(x_.cols());
        Vector sizes = means;
        Indices selected = firstIndices(x_.cols());
        std::erase_if(selected, [&](Index j) {
            return std::ranges::none_of(selection_.features, [&](const Feature& f) { return f.reads(j); });
        });
        parallelFor(std::ssize(selected), [&](Index k) {
            const Effects::Effect effect = view_.effects.of({{selected[k]}, {1}});
            means[selected[k]] = effect.mean.value;
            sizes[selected[k]] = effect.size;
        });
        std::ranges::stable_sort(selected, std::greater(), [&](Index j) { return sizes[j]; });
        std::vector<ColumnGroup> groups;
        for (const Index j : selected) {
            const Vector correlations = correlationsOf(j);
            const auto joined = std::ranges::find_if(groups, [&](const ColumnGroup& group) {
                const Index leader = group.columns[0];
                return std::abs(correlations[leader]) > nearCopy &&
                       (correlations[leader] * means[leader] * means[j] > 0 ||
                        sizes[j] < 0.3 * sizes[leader]);
            });
            if (joined == groups.end()) {
                groups.push_back({{j}, {1}});
            } else {
                joined->columns.push_back(j);
                joined->signs.push_back(correlations[joined->columns[0]] > 0 ? 1 : -1);
            }
        }
        return groups;
    }

    Features featuresWithout(const ColumnGroup& group) const {
        Features rest = selection_.features;
        std::erase_if(rest, [&](const Feature& feature) { return group.isReadBy(feature); });
        return rest;
    }

    /// Without a link, the whitened rows are the same whatever the columns.
    MixedFit refitted(const Matrix& columns) const {
        return model_.link() == Link::Identity ? view_.fit : model_.refit(columns, view_.fit, context_);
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
        for (const Feature& feature : selection_.features) {
            if (group.isReadBy(feature)) {
                append(gaps.cwiseProduct(feature.piece(x_)));
            }
        }
        return columns;
    }

    /// By score tests in the model without the group, each at the level that its feature was tried at.
    Proof proofOf(const ColumnGroup& group) const {
        const Matrix columns = withGuessesOf(group, columnsOf(featuresWithout(group), x_));
        const MixedFit fit = refitted(columns);
        const Adjusted without(fit, columns, view_.clusterings);
        std::vector<Proof> proofs;
        const auto test = [&](const Vector& values, double level) {
            const Addition addition = without.adding(values);
            proofs.push_back({addition, addition.deviate(), level});
        };
        double jointLevel = 1;
        for (const Feature& feature : selection_.features) {
            if (group.isReadBy(feature)) {
                test(feature.piece(x_), feature.level);
                jointLevel *= feature.level;
            }
        }
        test(view_.effects.contributionOf(group), jointLevel);
        if (const std::optional<Feature>& line = dictionary_.lineOf(group.columns[0])) {
            test(line->piece(x_), line->level);
        }
        return std::ranges::max(proofs, {}, &Proof::lead);
    }

    /// Whether the group's shape fits better than a straight line, by more than the choice among shapes
    /// gives.
    bool beatsLine(const ColumnGroup& group) const {
        Features straight = featuresWithout(group);
        straight.push_back(dictionary_.lineOf(group.columns[0]).value_or(Feature()));
        const Matrix columns = columnsOf(straight, x_);
        const MixedFit fit = refitted(columns);
        return Adjusted(fit, columns, view_.clusterings)
                   .adding(view_.effects.contributionOf(group))
                   .deviate() > 3.5;
    }

    /// Finds the columns that could stand in the group's place: its near copies, and any rivals.
    void findSubstitutes(const ColumnGroup& group, const Proof& proof, ColumnVerdict& verdict) const {
        const Features rest = featuresWithout(group);
        const Adjusted without(view_.fit, columnsOf(rest, x_), view_.clusterings);
        const Vector correlations = correlationsOf(group.columns[0]);
        const Vector own = without.ownPart(view_.effects.contributionOf(group)).normalized();
        const Vector weights = view_.fit.whitener.rowWeights(own);
        // Only a column that shares much with the group can take over its gain.
        Vector likeness = Vector::Zero(x_.cols());
        for (Index j = 0; j < x_.cols(); ++j) {
            if (const std::optional<Feature>& line = dictionary_.lineOf(j);
                line && std::ranges::count(group.columns, j) == 0) {
                likeness[j] = std::abs(line->dot(x_, weights)) / lineLengths_[j];
            }
        }
        Indices candidates = supportOf(likeness);
        std::ranges::stable_sort(candidates, std::greater(), [&](Index j) { return likeness[j]; });
        verdict.copies.assign(group.columns.begin() + 1, group.columns.end());
        std::erase_if(candidates, [&](Index j) {
            const bool isCopy = std::abs(correlations[j]) > nearCopy;
            if (isCopy && std::ranges::none_of(rest, [&](const Feature& f) { return f.reads(j); })) {
                verdict.copies.push_back(j);
            }
            return isCopy;
        });
        candidates.resize(std::min<Index>(std::ssize(candidates), 12));
        verdict.rivals = rivalsAmong(candidates, without, own, proof.deviate);
    }

    /// One or two of the candidates, if beside them the group would add no more than chance does.
    Indices rivalsAmong(const Indices& candidates, const Adjusted& without, Vector own,
                        double deviate) const {
        std::vector<Vector> parts;
        for (const Index j : candidates) {
            parts.push_back(without.ownPart(dictionary_.lineOf(j)->piece(x_)) / lineLengths_[j]);
        }
        const auto gainOf = [&](const Vector& part) {
            return part.squaredNorm() > 1e-8 ? std::pow(part.dot(without.residuals()), 2) / part.squaredNorm()
                                             : 0;
        };
        const double whole = gainOf(own);
        const double noise = view_.adjusted.noiseVariance(view_.adjusted.residuals(), 0);
        // The test may rest on other noise than this fit's, so the gain is put on the test's own scale.
        const double scale = model_.link() == Link::Identity ? 1 / noise : deviate * deviate / whole;
        Indices rivals;
        while (rivals.size() < std::min<std::size_t>(2, parts.size())) {
            const auto best = std::ranges::max_element(parts, {}, gainOf);
            if (!(gainOf(*best) > 0.1 * whole)) {
                break;
            }
            rivals.push_back(candidates[best - parts.begin()]);
            const Vector direction = best->normalized();
            own -= own.dot(direction) * direction;
            for (Vector& part : parts) {
                part -= part.dot(direction) * direction;
            }
            if (gainOf(own) * scale < leadOverRivals * leadOverRivals && own.squaredNorm() < 0.4) {
                return rivals;
            }
        }
        return {};
    }

    void judgeSelected(const ColumnGroup& group) {
        ColumnVerdict& verdict = result_.columns[group.columns[0]];
        const Effects::Effect effect = view_.effects.of(group);
        const Proof proof = proofOf(group);
        verdict = {.effect = effect.mean, .size = effect.size, .deviate = proof.deviate};
        if (model_.link() != Link::Identity && !verdict.actsBothWays() && proof.deviate > 2) {
            // Where a column parts the outcomes, the curvature gives no interval. The test does.
            verdict.effect.margin =
                std::min(effect.mean.margin, 2 * effect.size / std::min(proof.deviate, 5.0));
        }
        if (longRun_) {
            verdict.longRun = longRun_->effects.of(group).mean;
        }
        if (proof.lead() < 0) {
            settleUnproven(proof, verdict);
            return;
        }
        verdict.proven = true;
        verdict.entangled = proof.addition.ownShare < 0.1;
        findSubstitutes(group, proof, verdict);
        view_.effects.describeShape(group.columns[0], verdict);
        if (!verdict.curve.at.empty() && !beatsLine(group)) {
            verdict.curve = {};
            verdict.threshold.reset();
        }
        const bool reverses = verdict.longRun && !verdict.actsBothWays() &&
                              verdict.longRun->value * verdict.effect.value < 0 &&
                              std::abs(verdict.longRun->value) > verdict.longRun->margin;
        verdict.hint = reverses || !verdict.rivals.empty();
        verdict.verdict = verdict.hint ? Verdict::CannotTell : Verdict::Driver;
        verdict.doubt = verdict.hint ? Doubt::Tangled : Doubt::None;
        verdict.doubt = reverses ? Doubt::Reversal : verdict.doubt;
    }

    void judgeLeftOut(Index column) {
        ColumnVerdict& verdict = result_.columns[column];
        const std::optional<Feature>& line = dictionary_.lineOf(column);
        if (!line) {
            return;
        }
        const Vector values = line->piece(x_);
        const Addition addition = view_.adjusted.adding(values);
        const Proof proof{addition, addition.deviate(), line->level};
        verdict.effect = view_.effects.ofAddition(*line, addition);
        verdict.size = std::abs(verdict.effect.value);
        verdict.deviate = proof.deviate;
        bool showsInLevels = false;
        if (longRun_) {
            const Addition level = longRun_->adjusted.adding(values);
            verdict.longRun = longRun_->effects.ofAddition(*line, level);
            showsInLevels = Proof{level, level.deviate(), line->level}.hints();
        }
        settleUnproven(proof, verdict);
        if (showsInLevels && verdict.verdict == Verdict::CannotTell && !verdict.hint) {
            verdict.hint = true;
            verdict.doubt = Doubt::Slow;
        }
    }

    void settleUnproven(const Proof& proof, ColumnVerdict& verdict) const {
        const double worthwhile = result_.worthwhile;
        if (std::max(verdict.reach(), verdict.size + verdict.effect.margin) < worthwhile) {
            verdict.verdict = Verdict::NoEffect;
            verdict.doubt = Doubt::None;
            return;
        }
        verdict.hint = proof.hints();
        const Whitener::Strata& strata = proof.addition.uncertainty.strata;
        const double longMargin = verdict.longRun ? verdict.longRun->margin : 0;
        if (strata.ofLots > 0.5) {
            verdict.doubt = Doubt::FewLots;
        } else if (proof.addition.ownShare < 0.2) {
            verdict.doubt = Doubt::Tangled;
        } else if (strata.ofDrift > 0.5 || (longMargin > 2 * verdict.effect.margin && !verdict.hint)) {
            verdict.doubt = Doubt::Slow;
        }
        // Enough to prove a hint four times in five, or else to rule out an effect worth having.
        const double shortfall = verdict.hint
                                     ? (deviateAt(proof.level) + 0.84) / proof.deviate
                                     : 1.5 * std::max(verdict.effect.margin, longMargin) / worthwhile;
        verdict.moreData = std::max(shortfall * shortfall, 1.5);
    }

    /// With many rows, an effect can be certain and still too small to act on.
    void setSlightOnesAside() {
        const double noticeable = noticeableEffect();
        for (ColumnVerdict& verdict : result_.columns) {
            const double most = verdict.size + verdict.effect.margin;
            if (!verdict.proven || most >= result_.worthwhile) {
                continue;
            }
            // A small effect from row to row only counts if where the response settles does not belie it.
            const Bounded longRun = verdict.longRun.value_or(verdict.effect);
            const bool belied =
                std::copysign(1, verdict.effect.value) * longRun.value + longRun.margin < verdict.size / 2;
            if (verdict.reach() < result_.worthwhile) {
                verdict = {.verdict = Verdict::NoEffect,
                           .doubt = Doubt::None,
                           .proven = true,
                           .effect = verdict.effect,
                           .size = verdict.size,
                           .longRun = verdict.longRun,
                           .deviate = verdict.deviate};
            } else if (belied || (most < noticeable && !verdict.lasts())) {
                verdict.verdict = Verdict::CannotTell;
                verdict.hint = most >= noticeable;
                verdict.doubt =
                    verdict.hint && verdict.doubt == Doubt::Reversal ? verdict.doubt : Doubt::Slow;
                verdict.rivals.clear();
            }
        }
    }

    /// The group's other columns share its verdict. So do a driver's near copies that were never selected.
    void markCopies(const ColumnGroup& group) {
        ColumnVerdict& leader = result_.columns[group.columns[0]];
        if (leader.verdict != Verdict::Driver) {
            leader.copies.assign(group.columns.begin() + 1, group.columns.end());
        }
        for (const Index copy : leader.copies) {
            result_.columns[copy] = leader.verdict == Verdict::NoEffect
                                        ? ColumnVerdict{Verdict::NoEffect, Doubt::None}
                                        : ColumnVerdict{Verdict::CannotTell, Doubt::Tangled};
            result_.columns[copy].copyOf = group.columns[0];
        }
    }

    Vector lengthsOfLines() const {
        Vector lengths = Vector::Ones(x_.cols());
        parallelFor(x_.cols(), [&](Index j) {
            if (const std::optional<Feature>& line = dictionary_.lineOf(j)) {
                lengths[j] = std::max(view_.fit.whitener(line->piece(x_)).norm(), 1e-100);
            }
        });
        return lengths;
    }

    const Matrix& x_;
    const Matrix* recorded_;
    const RunContext& context_;
    Vector deviations_;
    Dictionary dictionary_;
    RowModel model_;
    RowModel levels_;
    Selection selection_;
    bool filtered_;
    View view_;
    Vector lineLengths_ = lengthsOfLines();
    std::unique_ptr<View> longRun_;
    DriverTest result_;
};

Indices largestFirst(const std::vector<ColumnVerdict>& columns, bool (*wanted)(const ColumnVerdict&)) {
    Indices chosen = firstIndices(std::ssize(columns));
    std::erase_if(chosen, [&](Index j) { return !wanted(columns[j]); });
    std::ranges::stable_sort(chosen, std::greater(), [&](Index j) {
        const Bounded longRun = columns[j].longRun.value_or(Bounded());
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

DriverTest testDrivers(const Matrix& x, const Vector& y, const RowTies& ties, const DriverOptions& options,
                       const RunContext& context) {
    return Trial(x, y, ties, options, context).run();
}

}  // namespace covaria
