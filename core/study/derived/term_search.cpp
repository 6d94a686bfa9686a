#include "core/study/derived/term_search.h"

#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/products.h"
#include "core/stats/drivers/calibration.h"
#include "core/stats/drivers/term_screen.h"
#include "core/stats/missing/learning.h"
#include "core/study/canonical_order.h"
#include "core/study/derived/term_candidates.h"
#include "core/study/subjects.h"
#include "core/text/tr.h"

#include <map>

namespace covaria::study {
namespace {

constexpr std::size_t mostDerivedTerms = 6;
constexpr Index mostTermsRefused = 3;

/// As shares of the z-score that a term needs. Below the first it is given up. From the second it is fitted,
/// since the noise that was learned without a term hides part of it.
constexpr double leastLeadToStay = 0.5;
constexpr double leastLeadToFit = 0.8;

/// In rows. The first pass tries every third one.
constexpr std::array windowLengths{3.0, 5.0, 8.0, 12.0, 20.0, 30.0, 48.0};

/// A settling effect fades within these shares of a typical spell.
constexpr std::array settlingShares{0.03, 0.1, 0.3};

/// Neighbouring shapes and windows are much alike, so all of them give chance about as much as this many
/// tries.
constexpr double triesOfShapes = 3;

/// A column that changes in more of the rows is no setting that steps. That it repeats in the others tells
/// how the rows were recorded, so only the size of its changes may count.
constexpr double largestShareOfSteps = 0.25;

/// Two terms that correlate this much cannot be told apart.
constexpr double leastCorrelationOfAlike = 0.95;

/// The best form of a candidate so far.
struct TermTrial {
    TermCandidate candidate;
    double level = 1;
    double zScore = 0;
    double window = 1;
    double settling = 0;  ///< Of an age, as a share of its spell; 0 for a straight line.
    drivers::Period period;

    double lead() const { return zScore / drivers::criticalZ(level); }
};

class TermSearcher {
public:
    TermSearcher(const PreparedData& data, const TermMaker& maker, const RunContext& context)
        : data_(data), maker_(maker), context_(context) {
        const CanonicalOrder order = canonicalOrderOf(data);
        rows_ = elementsAt(data.design.rows, order.rows);
        const Matrix x = data.design.x(order.rows, order.columns);
        const drivers::TermMatrix terms(x, order.termOfColumn, missing::meanModel(x), context);
        drivers::DriverOptions options = drivers::optionsFor(terms, data.design.response.family());
        screen_ = std::make_unique<drivers::TermScreen>(terms.values, data.design.y(order.rows),
                                                        order.dependence, options, context);
    }

    std::vector<NewTerm> run(std::vector<TermTrial> trials) {
        std::vector<NewTerm> found;
        scoreAll(trials, 3);
        scoreAll(trials, 1);
        for (Index refused = 0; !trials.empty() && trials.front().lead() >= leastLeadToFit &&
                                found.size() < mostDerivedTerms && refused < mostTermsRefused;) {
            const TermTrial best = trials.front();
            trials.erase(trials.begin());
            NewTerm made = termOf(best);
            const Vector values = inRows(made.column.values);
            made.term.level = best.level;
            made.term.alike = takeAlike(best, values, trials);
            if (!isKnown(made) &&
                screen_->admit(shapeOf(best, values), controlsOf(best, values), best.level, context_)) {
                found.push_back(std::move(made));
                std::erase_if(trials, [&](const TermTrial& other) {
                    return other.candidate.source == best.candidate.source;
                });
                scoreAll(trials, 1);
            } else {
                ++refused;
            }
        }
        return found;
    }

private:
    using Kind = DerivedTerm::Kind;

    Vector inRows(const std::vector<double>& values) const {
        return Eigen::Map<const Vector>(values.data(), std::ssize(values))(rows_);
    }

    Vector indicatorOf(const TermCandidate& candidate) const {
        return (inRows(data_.request.table.columns[candidate.source].values).array() == candidate.value)
            .cast<double>();
    }

    /// The user has kept it as a column already.
    bool isKnown(const NewTerm& made) const {
        return made.column.derivation &&
               std::ranges::any_of(data_.request.table.columns, [&](const Column& column) {
                   return column.derivation && column.derivation->formula == made.column.derivation->formula;
               });
    }

    NewTerm termOf(const TermTrial& trial) const {
        const auto& [kind, source, rows, value] = trial.candidate;
        if (kind != Kind::LevelInPeriod) {
            return maker_.make(kind, source, kind == Kind::MovingDeviation ? trial.window : rows, value);
        }
        const Indices own = supportOf(indicatorOf(trial.candidate));
        const auto first = std::ranges::lower_bound(own, trial.period.first);
        const auto end = std::ranges::lower_bound(own, trial.period.end);
        // A few ordinary rows at an end of the record do not show that the trouble had an end there.
        constexpr Index fewestRowsOutside = 4;
        return maker_.levelInPeriod(source, value,
                                    first - own.begin() < fewestRowsOutside ? -1 : rows_[*first],
                                    own.end() - end < fewestRowsOutside ? -1 : rows_[end[-1]]);
    }

    static Vector shapeOf(const TermTrial& trial, const Vector& values) {
        if (trial.settling == 0) {
            return values;
        }
        const double longest = values.maxCoeff<Eigen::PropagateNumbers>();
        const double typical = std::min(longest, 2 * values.array().isNaN().select(0, values).mean());
        return values.unaryExpr([&](double age) { return std::exp(-age / (trial.settling * typical)); });
    }

    /// Over the trial's window: how many of the other columns changed, and by how much. A row that repeats
    /// the last one, or an upset of the whole plant, is no fault of one column.
    std::vector<Vector> changesOfOthers(const TermTrial& trial) const {
        const Design& design = data_.design;
        const Index steps = design.x.rows() - 1;
        std::vector<Vector> sums(2, Vector::Zero(design.x.rows()));
        for (const Index j : indicesWhere(
                 design.x.cols(), [&](Index k) { return design.sources[k] != trial.candidate.source; })) {
            Eigen::ArrayXd sizes = (design.x.col(j).tail(steps) - design.x.col(j).head(steps)).array().abs();
            sizes = sizes.isNaN().select(0, sizes);
            sums[0].tail(steps).array() += (sizes > 0).cast<double>();
            sums[1].tail(steps).array() += (sizes / std::max(sizes.mean(), 1e-100)).log1p();
        }
        return mapped(sums, [&, window = std::lround(trial.window)](const Vector& each) -> Vector {
            return Vector::NullaryExpr(each.size(), [&](Index row) {
                return each.head(row + 1).tail(std::min<Index>(window, row + 1)).mean();
            });
        });
    }

    /// What a term must still add to. An upset makes a column unsteady both before and after the response
    /// shows it, so the unsteadiness that follows is a negative control.
    std::vector<Vector> controlsOf(const TermTrial& trial, const Vector& values) const {
        Vector control = Vector::Constant(values.size(), missingValue);
        if (trial.candidate.kind == Kind::LevelInPeriod) {
            control.setZero().segment(trial.period.first, trial.period.end - trial.period.first).setOnes();
            return {control, indicatorOf(trial.candidate)};
        }
        if (trial.candidate.kind != Kind::SizeOfChange && trial.candidate.kind != Kind::MovingDeviation) {
            return {};
        }
        const Index kept = std::max<Index>(values.size() - std::lround(trial.window), 0);
        control.head(kept) = values.tail(kept);
        std::vector<Vector> controls = changesOfOthers(trial);
        controls.insert(controls.end(),
                        {control, inRows(data_.request.table.columns[trial.candidate.source].values)});
        if (const Vector changed = (values.array() > 0).cast<double>();
            changed.mean() > largestShareOfSteps) {
            controls.push_back(changed);
        }
        return controls;
    }

    /// Takes the trials out that would give nearly the same term, and returns their sources.
    Indices takeAlike(const TermTrial& best, const Vector& values, std::vector<TermTrial>& trials) const {
        Indices sources;
        std::erase_if(trials, [&](const TermTrial& other) {
            if (other.candidate.kind != best.candidate.kind || other.zScore < leastLeadToFit * best.zScore) {
                return false;
            }
            const Vector own = inRows(termOf(other).column.values);
            const Indices known =
                indicesWhere(own.size(), [&](Index row) { return !std::isnan(own[row] + values[row]); });
            const Matrix observed = own(known);
            const bool alike =
                !known.empty() && std::abs(correlationsWith(observed, columnScales(observed).deviations,
                                                            values(known))[0]) > leastCorrelationOfAlike;
            sources.insert(sources.end(), alike ? 1 : 0, other.candidate.source);
            return alike;
        });
        return sources;
    }

    TermTrial scored(TermTrial trial, Index stride, const Vector& gradient) const {
        TermTrial best = trial;
        best.zScore = 0;
        const auto consider = [&](const Vector& values) {
            trial.zScore = screen_->zScoreOf(shapeOf(trial, values));
            best = trial.zScore > best.zScore ? trial : best;
        };
        const Kind kind = trial.candidate.kind;
        if (kind == Kind::MovingDeviation) {
            for (Index k = stride / 2;
                 k < std::ssize(windowLengths) && windowLengths[k] <= trial.candidate.rows; k += stride) {
                trial.window = windowLengths[k];
                consider(inRows(termOf(trial).column.values));
            }
            return best;
        }
        if (kind == Kind::LevelInPeriod) {
            const Vector inLevel = indicatorOf(trial.candidate);
            trial.period = drivers::periodOfLevel(inLevel, gradient);
            const auto [first, end] = trial.period;
            Vector values = Vector::Zero(inLevel.size());
            values.segment(first, end - first) = inLevel.segment(first, end - first);
            consider(values);
            return best;
        }
        const Vector values = inRows(termOf(trial).column.values);
        trial.settling = 0;
        consider(values);
        for (const double share :
             std::span(settlingShares).first(kind <= Kind::SinceStart ? settlingShares.size() : 0)) {
            trial.settling = share;
            consider(values);
        }
        return best;
    }

    /// Leaves those that are still in the running, the most promising first.
    void scoreAll(std::vector<TermTrial>& trials, Index stride) const {
        const Vector gradient = screen_->gradient();
        parallelFor(std::ssize(trials), [&](Index k) {
            context_.throwIfCancelled();
            trials[k] = scored(trials[k], stride, gradient);
        });
        std::erase_if(trials, [](const TermTrial& trial) { return !(trial.lead() >= leastLeadToStay); });
        // Of columns that change together, the one that names the tool or the lot says most.
        std::ranges::stable_sort(trials, std::greater(), [&](const TermTrial& trial) {
            return std::pair(trial.lead(),
                             data_.request.table.columns[trial.candidate.source].kind == ColumnKind::Text);
        });
    }

    const PreparedData& data_;
    const TermMaker& maker_;
    const RunContext& context_;
    Indices rows_;  ///< Of the table, in the order of the fit.
    std::unique_ptr<drivers::TermScreen> screen_;
};

/// Each kind gets the same share of the error rate, so that a few ages are not drowned by the windows of many
/// columns.
std::vector<TermTrial> trialsOf(const std::vector<TermCandidate>& candidates, double familywiseErrorRate) {
    using enum DerivedTerm::Kind;
    std::map<DerivedTerm::Kind, double> counts;
    std::ranges::for_each(candidates, [&](const TermCandidate& candidate) { ++counts[candidate.kind]; });
    return mapped(candidates, [&](const TermCandidate& candidate) {
        const double shapes =
            candidate.kind <= SinceStart || candidate.kind == MovingDeviation ? triesOfShapes : 1;
        const double tries = candidate.kind == LevelInPeriod ? drivers::triesPerPeriod : shapes;
        return TermTrial{candidate, familywiseErrorRate / static_cast<double>(counts.size()) /
                                        counts[candidate.kind] / tries};
    });
}

}  // namespace

TermSearch searchDerivedTerms(const PreparedData& data, double familywiseErrorRate,
                              const RunContext& context) {
    context.setStage(Tr::tr("Deriving terms from the columns").toStdString());
    const TermMaker maker(data);
    const std::vector<TermCandidate> candidates = termCandidatesOf(data, maker);
    TermSearch search{.tried = std::ssize(candidates)};
    if (!candidates.empty()) {
        const RunContext quiet = context.part(0, 0);
        search.terms = TermSearcher(data, maker, quiet).run(trialsOf(candidates, familywiseErrorRate));
    }
    context.advance(1);
    return search;
}

}  // namespace covaria::study
