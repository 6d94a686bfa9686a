#include "core/stats/monitoring/reference.h"

#include "core/base/autocorrelation.h"
#include "core/base/folds.h"
#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/stats/missing/learning.h"

#include <algorithm>
#include <cmath>
#include <set>

namespace covaria::monitoring {
namespace {

constexpr Index stretchesHeldOut = 5;
constexpr Index mostRowsLearned = 6000;
constexpr double ewmaWeight = 0.2;   // Of the latest distance.
constexpr double largestSpike = 20;  // In usual distances. The alarm of a larger one would long outlast it.
constexpr double limitConfidence = 0.9;  // The share of references whose limits keep the false alarm rate.
constexpr double leastExplained = 0.3;   // The R² from which a column's conditional residual is watched.
constexpr double leastResidualSpread = 0.03;  // A copy has none, and any trifle would pass for a change.
constexpr double observationsNeeded = 10;     // The effective sample size of a reference,
constexpr double fewestReferenceRows = 40;    // and its rows.

Vector ewmaOf(const Vector& distances, double usual) {
    Vector means = distances;
    double mean = usual;
    for (double& value : means) {
        value =
            std::isnan(value) ? value : mean += ewmaWeight * (std::min(value, largestSpike * usual) - mean);
    }
    return means;
}

/// Both limits lie equally far out on their own scales. Few independent scores tell their tail badly, so the
/// limit is no lower than a one-sided tolerance bound (Natrella 1963).
AlarmLimits limitsFor(const Vector& heldOut, double rate) {
    const Vector distances = Observed(spanOf(heldOut)).values.cwiseMax(1e-6);
    if (distances.size() == 0) {
        return {};
    }
    const auto scaleOf = [](const Vector& values) {
        const double centre = quantile(toStdVector(values), 0.5);
        return std::pair(centre,
                         std::max((quantile(toStdVector(values), 0.9) - centre) / normalQuantile(0.9), 0.02));
    };
    const double usual = quantile(toStdVector(distances), 0.5);
    const Vector ofRows = distances.array().log();
    const Vector ofMeans = ewmaOf(distances, usual).array().log();
    const auto [rowCentre, rowSpread] = scaleOf(ofRows);
    const auto [meanCentre, meanSpread] = scaleOf(ofMeans);
    const Vector scores =
        ((ofRows.array() - rowCentre) / rowSpread).max((ofMeans.array() - meanCentre) / meanSpread);
    const auto [centre, spread] = scaleOf(scores);
    const double observations = static_cast<double>(scores.size()) / autocorrelationTime(scores);
    const double zScore = normalQuantile(1 - rate);
    const double error = std::sqrt((1 + zScore * zScore / 2) / std::max(observations - 1, 2.0));
    const double limit = std::max(quantile(toStdVector(scores), 1 - rate),
                                  centre + spread * (zScore + normalQuantile(limitConfidence) * error));
    return {std::exp(rowCentre + limit * rowSpread), std::exp(meanCentre + limit * meanSpread), usual};
}

Reference scaledFor(const Matrix& x) {
    Reference reference{x.rows(), missing::observedScales(x)};
    reference.freezingLengths.resize(x.cols());
    reference.longestGaps.resize(x.cols());
    parallelFor(x.cols(), [&](Index j) {
        const Observed column(columnOf(x, j));
        reference.freezingLengths[j] = freezingLengthOf(column.values);
        for (Index place = 0; place <= column.values.size(); ++place) {
            reference.longestGaps[j] =
                std::max(reference.longestGaps[j],
                         column.rowAt(place) - (place > 0 ? column.rowAt(place - 1) + 1 : 0));
        }
    });
    return reference;
}

/// A switch or a category obeys no equation.
bool isSwitch(std::span<const double> values) {
    std::set<double> seen;
    return std::ranges::none_of(values, [&](double value) {
        return !std::isnan(value) && seen.insert(value).second && seen.size() > 2;
    });
}

void learnSignals(Reference& reference, const Relations::Reading& reading,
                  InControlModel (*modelOf)(const Vector&), const RunContext& context) {
    const Matrix& precision = reference.relations.precision;
    for (const bool isResidual : {false, true}) {
        for (Index j = 0; j < precision.cols(); ++j) {
            if (!isResidual ||
                (1 - 1 / precision(j, j) >= leastExplained && !isSwitch(columnOf(reading.levels, j)))) {
                reference.watched.push_back({j, isResidual});
            }
        }
    }
    parallelFor(std::ssize(reference.watched), [&](Index k) {
        Signal& signal = reference.watched[k];
        signal.inControl = modelOf(Observed(signal.in(reading)).values);
        const double least = leastResidualSpread * std::sqrt(precision(signal.column, signal.column));
        if (signal.isResidual && signal.inControl.level.deviation < least) {
            signal.inControl = {.level = {least}, .jumpLimit = 6 * least, .step = least};
        }
        context.advance(1 / static_cast<double>(reference.watched.size()));
    });
}

/// The rows that are learned from, without gaps, and for each held-out stretch the fit to the others.
class HeldOutFits {
public:
    HeldOutFits(const Matrix& learned, const std::vector<correg::SubRegression>& equations,
                const RunContext& context)
        : fits_(stretchesHeldOut) {
        const Vector shrinkages{{1e-4, 1e-3, 0.01, 0.03, 0.1, 0.3, 1, 3, 10}};
        const Folds folds = blockedFolds(learned.rows(), stretchesHeldOut);
        Matrix misfits(shrinkages.size(), stretchesHeldOut);
        parallelFor(stretchesHeldOut, [&](Index k) {
            // The rows next to a stretch would give it away.
            const Index margin = learned.rows() / 40;
            const Indices others = indicesWhere(learned.rows(), [&](Index row) {
                return row < folds[k].front() - margin || row > folds[k].back() + margin;
            });
            const RelationFit& fit =
                fits_[k].emplace(learned, others, equations, context.part(k, 1.0 / stretchesHeldOut));
            const Matrix tested = learned(folds[k], Eigen::indexing::all);
            misfits.col(k) =
                fit.misfits(tested(spreadRows(tested.rows(), 300), Eigen::indexing::all), shrinkages);
        });
        Index best = 0;
        misfits.rowwise().sum().minCoeff(&best);
        shrinkage_ = shrinkages[best];
    }

    double shrinkage() const { return shrinkage_; }

    /// Each stretch of all the rows, as the fit without it reads them. The levels stay as they are.
    Relations::Reading read(Matrix z, const RunContext& context) const {
        Relations::Reading whole{{}, Matrix(z.rows(), z.cols()), Vector(z.rows())};
        const Folds folds = blockedFolds(z.rows(), stretchesHeldOut);
        for (Index k = 0; k < stretchesHeldOut; ++k) {
            const Index first = folds[k].front();
            const Index count = std::ssize(folds[k]);
            if (const std::optional<RelationFit>& fit = fits_[k]) {
                const Relations::Reading part =
                    fit->at(shrinkage_)
                        .read(z.middleRows(first, count), context.part(k, 1.0 / stretchesHeldOut));
                whole.conditionalResiduals.middleRows(first, count) = part.conditionalResiduals;
                whole.distances.segment(first, count) = part.distances;
            }
        }
        whole.levels = std::move(z);
        return whole;
    }

private:
    std::vector<std::optional<RelationFit>> fits_;
    double shrinkage_ = 1;
};

Indices rowsToLearnFrom(Index rows, Index columns) {
    return spreadRows(rows, std::clamp<Index>(1'200'000 / columns, 2000, mostRowsLearned));
}

}  // namespace

Vector AlarmLimits::scoresOf(const Vector& distances) const {
    const Vector means = ewmaOf(distances, usual) / ofMean;
    return Vector::NullaryExpr(distances.size(),
                               [&](Index row) { return std::max(distances[row] / ofRow, means[row]); });
}

Matrix Reference::standardized(Matrix x) const {
    constexpr double awayFromConstant = 10;
    constexpr double farthest = 1e6;
    parallelFor(x.cols(), [&](Index j) {
        const double mean = scales.means[j];
        const double deviation = scales.deviations[j];
        for (double& value : x.col(j)) {
            if (deviation > 0) {
                value = std::clamp((value - mean) / deviation, -farthest, farthest);
            } else if (!std::isnan(value)) {
                value = std::abs(value - mean) > 1e-9 * std::abs(mean)
                            ? std::copysign(awayFromConstant, value - mean)
                            : 0;
            }
        }
    });
    return x;
}

Reference learnReference(const Matrix& x, const ReferenceOptions& options, Vector& heldOutDistances,
                         const RunContext& context) {
    Reference reference = scaledFor(x);
    const Indices rows = rowsToLearnFrom(x.rows(), x.cols());
    const Matrix sample = x(rows, Eigen::indexing::all);
    const correg::SearchOptions search{.starts = x.cols() <= 60 ? 4 : 2,
                                       .dependence = options.dependence.of(rows)};
    const missing::LearnedColumns learned = missing::learnColumns(
        sample, {sample.hasNaN() ? missing::GapMethod::Gaussian : missing::GapMethod::Mean},
        options.knowledge, search, context.part(0, 0.55));
    reference.equations = learned.structure.subRegressions;
    const Matrix z =
        reference.standardized(sample.hasNaN() ? learned.gaps.draw(sample, context.part(1, 0)) : sample);
    const HeldOutFits heldOut(z, reference.equations, context.part(2, 0.1));
    reference.relations = RelationFit(z, firstIndices(z.rows()), reference.equations, context.part(3, 0.02))
                              .at(heldOut.shrinkage());
    reference.relations.means.setZero();
    const Relations::Reading reading = heldOut.read(reference.standardized(x), context.part(4, 0.18));
    learnSignals(reference, reading, InControlModel::of, context.part(5, 0.15));
    reference.limits = limitsFor(reading.distances, options.falseAlarmRate);
    heldOutDistances = reading.distances;
    return reference;
}

Reference roughReference(const Matrix& x, Index fittedRows, Relations::Reading& reading,
                         const RunContext& context) {
    Reference reference = scaledFor(x);
    Matrix z = reference.standardized(x(rowsToLearnFrom(fittedRows, x.cols()), Eigen::indexing::all));
    z = z.array().isNaN().select(0, z);
    const double shrinkage =
        std::max(0.003, 0.5 * static_cast<double>(z.cols()) / static_cast<double>(z.rows()));
    reference.relations = RelationFit(z, firstIndices(z.rows()), {}, context.part(0, 0.1)).at(shrinkage);
    reading = reference.relations.read(reference.standardized(x), context.part(1, 0.5));
    learnSignals(reference, reading, InControlModel::despiteChangesOf, context.part(2, 0.4));
    return reference;
}

Index rowsNeededLike(const Matrix& x) {
    std::vector<double> times{1};
    for (const Index j : spreadRows(x.cols(), 60)) {
        if (const Observed column(columnOf(x, j));
            column.values.size() >= 10 && column.values.minCoeff() < column.values.maxCoeff()) {
            times.push_back(autocorrelationTime(column.values));
        }
    }
    return std::lround(std::max(fewestReferenceRows, observationsNeeded * quantile(std::move(times), 0.5)));
}

}  // namespace covaria::monitoring
