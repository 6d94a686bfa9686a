#include "core/stats/drivers/adjusted.h"

#include "core/base/cholesky.h"
#include "core/base/products.h"
#include "core/base/statistics.h"
#include "core/stats/drivers/calibration.h"

namespace covaria::drivers {
namespace {

/// Below this, an estimate rests on one row or one cluster, and nothing tells how it would vary.
constexpr double leastRobustFreedom = 0.7;
/// An effect in a handful of clusters could never reach a far tail of their own t. It must pass that at 1%.
constexpr double leastZOfFewClusters = 2.58;

struct Sandwich {
    double variance = 0;
    double freedom = 0;
};

/// With Bell and McCaffrey's (2002) allowance for an estimate that rests on a few clusters.
Sandwich sandwichOf(const Eigen::ArrayXd& contributions, const Eigen::ArrayXd& leverages) {
    const Eigen::ArrayXd shares = leverages / std::max(leverages.sum(), 1e-300);
    return {(contributions.square() / (1 - shares).max(0.01)).sum(), 1 / shares.square().sum() - 1};
}

Eigen::ArrayXd sumsBy(const Eigen::ArrayXd& values, const Indices& labels) {
    Eigen::ArrayXd sums = Eigen::ArrayXd::Zero(labelCount(labels));
    for (Index row = 0; row < values.size(); ++row) {
        sums[labels[row]] += values[row];
    }
    return sums;
}

double criticalValue(double freedom) {
    return studentQuantile(0.975, std::clamp(freedom, 2.0, 1e6));
}

}  // namespace

double Uncertainty::margin() const {
    return std::max(criticalValue(freedom) * error, criticalValue(robustFreedom) * robustError);
}

double Uncertainty::zScoreOf(double estimate) const {
    if (estimate == 0 || !std::isfinite(error) || robustFreedom < leastRobustFreedom) {
        return 0;
    }
    const double size = std::abs(estimate);
    const double byModel = zOfSkewed(zOfStudent(size / error, freedom), estimate > 0 ? skewness : -skewness);

    const double robust = size / std::max(robustError, 1e-3 * error);
    const double byFew = zOfStudent(robust, robustFreedom);
    return std::min(byModel,
                    byFew < leastZOfFewClusters ? byFew : zOfStudent(robust, std::max(robustFreedom, 30.0)));
}

Adjusted::Adjusted(const MixedFit& fit, const Matrix& columns, const Allowances& allowances)
    : fit_(fit), allowances_(allowances), whitened_(fit.whitener.size(), columns.cols()) {
    for (Index j = 0; j < columns.cols(); ++j) {
        whitened_.col(j) = fit.whitener(columns.col(j));
    }
    Matrix gram = gramOf(whitened_, RunContext());
    gram.diagonal() *= 1 + 1e-11;
    inverse_ = Cholesky(std::move(gram)).inverse();
    residuals_ = leftOf(fit.response);
}

Vector Adjusted::leftOf(const Vector& whitened) const {
    return whitened - combineColumns(whitened_, dotColumns(inverse_, dotColumns(whitened_, whitened)));
}

double Adjusted::understatementOf(Index column, const Matrix& columns, const Vector& y) const {
    const Family& family = fit_.noise.family;
    const Vector weights = family.weights(family.means(fit_.linear));
    const Vector change = fit_.coefficients[column] * combineColumns(columns, withOthersRefitted(column));
    const double loss = family.deviance(y, fit_.linear - change) - family.deviance(y, fit_.linear);
    const double predicted = weights.dot(change.cwiseAbs2());
    return predicted > 0 && loss > predicted ? loss / predicted : 1;
}

Vector Adjusted::ownPart(const Vector& column) const {
    return leftOf(fit_.whitener(column));
}

double Adjusted::spareRows(Index added) const {
    return static_cast<double>(std::max<Index>(fit_.whitener.rows() - whitened_.cols() - added, 1));
}

double Adjusted::noiseVariance(const Vector& residuals, Index added) const {
    return fit_.noise.family.isGaussian()
               ? (residuals.squaredNorm() + 1e-10 * fit_.response.squaredNorm()) / spareRows(added)
               : 1;
}

double Adjusted::noiseVarianceAfter(double gain) const {
    const double share = std::max(1 - gain / std::max(residuals_.squaredNorm(), 1e-300), 0.0);
    return noiseVariance(std::sqrt(share) * residuals_, 1);
}

ScoreTest Adjusted::adding(const Vector& column) const {
    const Vector whitened = fit_.whitener(column);
    const Vector own = leftOf(whitened);
    const double squares = own.squaredNorm();
    if (!(squares > 1e-8 * whitened.squaredNorm())) {
        return {};
    }
    const double estimate = own.dot(residuals_) / squares;
    return {estimate, uncertaintyFrom(own / squares, residuals_ - estimate * own, 1),
            squares / whitened.squaredNorm()};
}

std::vector<ScoreTest> Adjusted::addingTogether(const Matrix& directions) const {
    const Vector estimates = dotColumns(directions, residuals_);
    const Vector left = residuals_ - combineColumns(directions, estimates);
    return mapped(firstIndices(estimates.size()), [&](Index k) {
        return ScoreTest{estimates[k], uncertaintyFrom(directions.col(k), left, directions.cols()), 1};
    });
}

Uncertainty Adjusted::uncertaintyOf(const Vector& weights) const {
    return uncertaintyFrom(combineColumns(whitened_, dotColumns(inverse_, weights)), residuals_, 0);
}

Uncertainty Adjusted::uncertaintyFrom(const Vector& influences, const Vector& residuals, Index added) const {
    const Index rows = fit_.whitener.rows();
    const bool normal = fit_.noise.family.isGaussian();
    const double noise = noiseVariance(residuals, added);
    Uncertainty result{.error = std::sqrt(noise) * influences.norm(),
                       .skewness = skewnessOfSum(influences, fit_),
                       .strata = fit_.whitener.strataOf(influences)};
    const double ofRows = 1 - result.strata.ofLots - result.strata.ofDrift;
    const double doubtOfShifts = 1 / result.strata.freedom;
    result.freedom = 1 / (doubtOfShifts + (normal ? ofRows * ofRows / spareRows(added) : 0));
    if (!(result.error > 0)) {
        return result;
    }

    const Eigen::ArrayXd contributions = influences.head(rows).cwiseProduct(residuals.head(rows));
    const Eigen::ArrayXd leverages = influences.head(rows).cwiseAbs2();
    const Sandwich byRow = sandwichOf(contributions, leverages);
    // An outcome's mean fixes its variance, so with a link the clusters only tell how far rows go together.
    const double scale = normal ? static_cast<double>(rows) / spareRows(added)
                                : leverages.sum() / std::max(byRow.variance, 1e-300);
    const double ofShifts = (1 - ofRows) * result.error * result.error;
    const auto consider = [&](const Sandwich& sandwich) {
        const double variance = scale * sandwich.variance + ofShifts;
        if (variance >= result.robustError * result.robustError) {
            result.robustError = std::sqrt(variance);
            result.robustFreedom = 1 / (ofRows * ofRows / std::max(sandwich.freedom, 1e-3) + doubtOfShifts);
        }
    };
    if (normal) {
        consider(byRow);
    }
    for (const Indices& labels : allowances_.clusterings) {
        consider(sandwichOf(sumsBy(contributions, labels), sumsBy(leverages, labels)));
    }
    // Rubin's rule: the variance between imputations adds to that within one.
    if (const Vector& variances = allowances_.imputationVariances; variances.size() > 0) {
        const double between = std::sqrt(fit_.whitener.rowWeights(influences).cwiseAbs2().dot(variances));
        result.error = std::hypot(result.error, between);
        result.robustError = std::hypot(result.robustError, between);
    }
    return result;
}

double skewnessOfSum(const Vector& weights, const MixedFit& fit) {
    const double length = weights.norm();
    return length > 0
               ? ((weights.head(fit.skewnesses.size()).array() / length).cube() * fit.skewnesses.array())
                     .sum()
               : 0;
}

}  // namespace covaria::drivers
