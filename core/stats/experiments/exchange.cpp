#include "core/stats/experiments/exchange.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"

#include <Eigen/Cholesky>

#include <algorithm>
#include <cmath>
#include <tuple>

namespace covaria::experiments {

namespace {

/// A small plan costs little, so it gets more starts.
constexpr Index startsOfLargePlan = 8;
constexpr Index startsOfSmallPlan = 32;
constexpr Index mostCellsOfSmallPlan = 1500;

/// A start makes as many sweeps as this many multiplications pay for, within these bounds.
constexpr double workPerStart = 1.5e8;
constexpr double fewestSweeps = 30;
constexpr double mostSweeps = 400;

/// The first and the last temperature, as shares of what a typical move loses at a local optimum. Plans of 15
/// to 130 runs take their shape between these.
constexpr double firstTemperature = 0.2;
constexpr double lastTemperature = 0.04;

/// While it is warm, a group tries so many of its points at each visit.
constexpr Index pointsTried = 4;

/// It lets a start that cannot yet estimate every term be inverted.
constexpr double exchangeRidge = 1e-4;
constexpr double leastExchangeGain = 1e-7;
constexpr int mostGreedySweeps = 30;

/// One start. Blocks are fixed columns. Whole plots are columns with a prior, as in Henderson's mixed model
/// equations, which makes the determinant proportional to that of X'V⁻¹X.
class Exchange {
public:
    Exchange(const ExchangeProblem& problem, Random random)
        : problem_(problem), random_(random), settings_(problem.layout.settings),
          terms_(std::ssize(problem.contrasts)) {
        const Layout& layout = problem.layout;
        for (Index plot = 0; plot < groupCount(layout.wholePlots); ++plot) {
            plots_.push_back(indicesWhere(layout.runs(), [&](Index run) {
                return run >= problem.frozenRuns && layout.wholePlots[run] == plot;
            }));
        }
        for (const FactorGroup& group : problem.groups) {
            touched_.push_back(indicesWhere(terms_, [&](Index c) {
                return std::ranges::find_first_of(problem.contrasts[c].parts, group.factors, {},
                                                  &Contrast::Part::factor) !=
                       problem.contrasts[c].parts.end();
            }));
            scatter(group);
        }
        Matrix model =
            sideBySide(modelMatrix(problem.contrasts, settings_), blockColumns(layout.blocks, layout.runs()));
        model = plots_.empty() ? model : sideBySide(model, groupIndicators(layout.wholePlots));
        rows_ = model.transpose();
        prior_ = Vector::Constant(rows_.rows(), exchangeRidge);
        prior_.tail(std::ssize(plots_)).setConstant(1 / wholePlotVarianceRatio);
        if (const Index points = problem.region.rows(); points > 0) {
            const Matrix inRegion =
                sideBySide(modelMatrix(problem.contrasts, problem.region), Matrix::Ones(points, 1));
            moments_ = inRegion.transpose() * inRegion / static_cast<double>(points);
        }
        score_ = scoreOf(rows_, inverse_);
    }

    /// Returns the score of the best settings, which it keeps.
    double run(const RunContext& context) {
        descend(context);
        const std::pair first(score_, settings_);
        const double typicalLoss = losses_.empty() ? 1 : quantile(losses_, 0.5);
        const double perSweep =
            static_cast<double>(rows_.size() * rows_.rows()) *
            (moments_.size() > 0 ? static_cast<double>(pointsTried * std::ssize(touched_)) : 1);
        const auto sweeps = static_cast<Index>(std::clamp(workPerStart / perSweep, fewestSweeps, mostSweeps));
        for (Index k = 0; k < sweeps; ++k) {
            sweep(typicalLoss * std::lerp(firstTemperature, lastTemperature,
                                          static_cast<double>(k) / static_cast<double>(sweeps)));
            context.advance(1 / static_cast<double>(sweeps));
        }
        descend(context);
        if (first.first > score_) {
            std::tie(score_, settings_) = first;
        }
        return score_;
    }

    const Matrix& settings() const { return settings_; }

private:
    void scatter(const FactorGroup& group) {
        const auto setAtRandom = [&](const Indices& runs) {
            settings_(runs, group.factors).rowwise() = group.points.row(random_.below(group.points.rows()));
        };
        if (group.hardToChange) {
            std::ranges::for_each(plots_, setAtRandom);
            return;
        }
        for (Index run = problem_.frozenRuns; run < settings_.rows(); ++run) {
            setAtRandom({run});
        }
    }

    double meanVariance(const Matrix& inverse) const {
        return inverse.topLeftCorner(terms_ + 1, terms_ + 1).cwiseProduct(moments_).sum();
    }

    /// The logarithm of the determinant, or minus that of the mean prediction variance.
    double scoreOf(const Matrix& rows, Matrix& inverse) const {
        Matrix information = rows * rows.transpose();
        information.diagonal() += prior_;
        const Eigen::LLT<Matrix> root(information);
        inverse = root.solve(Matrix::Identity(rows.rows(), rows.rows()));
        return moments_.size() > 0 ? -std::log(meanVariance(inverse))
                                   : 2 * root.matrixLLT().diagonal().array().log().sum();
    }

    void descend(const RunContext& context) {
        double before = -infinity;
        for (int k = 0; k < mostGreedySweeps && score_ > before + leastExchangeGain; ++k) {
            context.throwIfCancelled();
            before = score_;
            losses_.clear();
            sweep(0);
        }
    }

    /// The Metropolis rule.
    bool accepts(double gain, double temperature) {
        if (temperature == 0 && gain < -leastExchangeGain && std::isfinite(gain)) {
            losses_.push_back(-gain);
        }
        return gain > (temperature == 0 ? leastExchangeGain : temperature * std::log(1 - random_.uniform()));
    }

    /// Calls `attempt` with every point, or while it is warm with a few.
    template <typename Attempt>
    void tryPoints(const FactorGroup& group, double temperature, const Attempt& attempt) {
        const Index count = group.points.rows();
        const bool all = temperature == 0 || count <= pointsTried;
        for (Index k = 0, first = random_.below(count); k < (all ? count : pointsTried); ++k) {
            attempt(group.points.row(all ? (first + k) % count : random_.below(count)));
        }
    }

    void sweep(double temperature) {
        for (Index run = problem_.frozenRuns; run < settings_.rows(); ++run) {
            leverage_.noalias() = inverse_ * rows_.col(run);
            for (Index g = 0; g < std::ssize(touched_); ++g) {
                if (const FactorGroup& group = problem_.groups[g]; !group.hardToChange) {
                    tryPoints(group, temperature,
                              [&](const auto& point) { moveRun(run, g, point, temperature); });
                }
            }
        }
        // This also sheds the rounding errors of the updates.
        score_ = scoreOf(rows_, inverse_);
        for (const FactorGroup& group : problem_.groups) {
            for (const Indices& plot : std::span(plots_).first(group.hardToChange ? plots_.size() : 0)) {
                tryPoints(group, temperature,
                          [&](const auto& point) { movePlot(plot, group, point, temperature); });
            }
        }
    }

    /// Fedorov's formula. Only the columns that read the group change, so most of the inverse is not read.
    template <typename Point>
    void moveRun(Index run, Index g, const Point& point, double temperature) {
        const Indices& factors = problem_.groups[g].factors;
        const Indices& columns = touched_[g];
        tried_ = settings_.row(run);
        for (Index k = 0; k < std::ssize(factors); ++k) {
            tried_[factors[k]] = point[k];
        }
        if (tried_ == settings_.row(run).transpose()) {
            return;
        }
        changes_.resize(columns.size());
        double along = 0;
        double square = 0;
        for (std::size_t k = 0; k < columns.size(); ++k) {
            changes_[k] = problem_.contrasts[columns[k]].at(tried_) - rows_(columns[k], run);
            double sum = changes_[k] * inverse_(columns[k], columns[k]) / 2;
            for (std::size_t l = 0; l < k; ++l) {
                sum += changes_[l] * inverse_(columns[l], columns[k]);
            }
            along += changes_[k] * leverage_[columns[k]];
            square += 2 * changes_[k] * sum;
        }
        const double old = leverage_.dot(rows_.col(run));
        const Eigen::Vector2d ofNew(old + 2 * along + square, old + along);
        const double ratio = (1 + ofNew[0]) * (1 - old) + ofNew[1] * ofNew[1];
        if (!(ratio > exchangeRidge) || (moments_.size() == 0 && !accepts(std::log(ratio), temperature))) {
            return;
        }
        Eigen::MatrixX2d both = leverage_.replicate(1, 2);
        for (std::size_t k = 0; k < columns.size(); ++k) {
            both.col(0) += changes_[k] * inverse_.col(columns[k]);
        }
        const Eigen::MatrixX2d weighted =
            both.lazyProduct(Eigen::Matrix2d{{1 - old, ofNew[1]}, {ofNew[1], -1 - ofNew[0]}} / ratio);
        if (moments_.size() > 0) {
            const double saved = moments_.lazyProduct(both.topRows(terms_ + 1))
                                     .cwiseProduct(weighted.topRows(terms_ + 1))
                                     .sum();
            if (!accepts(-std::log1p(-saved / meanVariance(inverse_)), temperature)) {
                return;
            }
        }
        for (Index j = 0; j < inverse_.cols(); ++j) {
            inverse_.col(j) -= both(j, 0) * weighted.col(0) + both(j, 1) * weighted.col(1);
        }
        leverage_ = both.col(0) - weighted.lazyProduct(ofNew);
        settings_.row(run) = tried_;
        for (std::size_t k = 0; k < columns.size(); ++k) {
            rows_(columns[k], run) += changes_[k];
        }
    }

    template <typename Point>
    void movePlot(const Indices& runs, const FactorGroup& group, const Point& point, double temperature) {
        if (runs.empty() || settings_(runs.front(), group.factors) == point) {
            return;
        }
        Matrix moved = settings_(runs, Eigen::indexing::all);
        moved(Eigen::indexing::all, group.factors).rowwise() = point;
        Matrix rows = rows_;
        rows(Eigen::seqN(0, terms_), runs) = modelMatrix(problem_.contrasts, moved).transpose();
        Matrix inverse;
        if (const double score = scoreOf(rows, inverse); accepts(score - score_, temperature)) {
            score_ = score;
            inverse_ = inverse;
            rows_ = rows;
            settings_(runs, Eigen::indexing::all) = moved;
        }
    }

    const ExchangeProblem& problem_;
    Random random_;
    Matrix settings_;
    Index terms_;
    std::vector<Indices> plots_;    ///< The runs of each that may change.
    std::vector<Indices> touched_;  ///< For each group, the contrasts that read it.
    Matrix rows_;                   ///< A column for each run: its contrasts, its block and its whole plot.
    Vector prior_;
    Matrix moments_;
    Matrix inverse_;
    double score_ = 0;
    std::vector<double> losses_;  ///< Of the moves that the latest greedy sweep refused.
    Vector leverage_;             ///< The inverse times the run that is being visited.
    Vector tried_;
    std::vector<double> changes_;
};

}  // namespace

Matrix optimalSettings(const ExchangeProblem& problem, const RunContext& context) {
    const bool small = problem.layout.runs() * std::ssize(problem.contrasts) <= mostCellsOfSmallPlan &&
                       problem.region.rows() == 0;
    const Index starts = small ? startsOfSmallPlan : startsOfLargePlan;
    std::vector<std::pair<double, Matrix>> found(starts);
    parallelFor(starts, [&](Index start) {
        const RunContext own = context.part(start, 1 / static_cast<double>(starts));
        Exchange exchange(problem, own.random());
        found[start].first = exchange.run(own);
        found[start].second = exchange.settings();
    });
    return std::ranges::max_element(found, {}, [](const auto& one) { return one.first; })->second;
}

}  // namespace covaria::experiments
