#include "core/stats/drivers/joint_test.h"

#include "core/base/products.h"
#include "core/stats/drivers/calibration.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace covaria::drivers {
namespace {

/// A level with less of its own than this would add only rounding error.
constexpr double leastLevelTolerance = 1e-7;
/// Shared among the levels: the chance of naming one that is like the others, once the category is known to
/// matter.
constexpr double levelOfOutlyingLevels = 0.01;
/// If the other levels differ too, one stands out from this many standard deviations of their differences.
constexpr double leastStudentizedDeviate = 3;

}  // namespace

JointTest::JointTest(const Matrix& x, const BasisFunctions& levels, const Adjusted& without)
    : x_(x), levels_(levels), without_(without), directions_(without.residuals().size(), std::ssize(levels)),
      loadings_(Matrix::Zero(std::ssize(levels), std::ssize(levels))) {
    // From the rarest up, so that each is held against many rows.
    Indices order = firstIndices(std::ssize(levels));
    std::ranges::stable_sort(order, {}, [&](Index k) { return levels[k].factors[0].centre; });
    Index count = 0;
    for (const Index k : order) {
        const Vector whitened = without.fit().whitener(levels[k].values(x));
        Vector own = without.leftOf(whitened);
        for (Index d = 0; d < count; ++d) {
            loadings_(d, k) = directions_.col(d).dot(own);
            own -= loadings_(d, k) * directions_.col(d);
        }
        if (own.squaredNorm() > leastLevelTolerance * whitened.squaredNorm()) {
            loadings_(count, k) = own.norm();
            directions_.col(count++) = own.normalized();
        }
    }
    directions_.conservativeResize(Eigen::NoChange, count);
    loadings_.conservativeResize(count, Eigen::NoChange);
    scores_ = dotColumns(directions_, without.residuals());
}

double JointTest::zScore() const {
    double byModel = 0;
    double calibrated = 0;
    double leastFreedom = infinity;
    for (const ScoreTest& test : without_.addingTogether(directions_)) {
        byModel += test.uncertainty.error > 0 ? std::pow(test.estimate / test.uncertainty.error, 2) : 0;
        calibrated += std::pow(test.zScore(), 2);
        leastFreedom = std::min(leastFreedom, test.uncertainty.freedom);
    }
    const auto count = static_cast<double>(freedom());
    return count > 0 && std::isfinite(byModel + calibrated)
               ? std::min(zOfFisher(byModel / count, count, leastFreedom), zOfChiSquared(calibrated, count))
               : 0;
}

std::optional<BasisFunction> JointTest::fittedCategory() const {
    if (freedom() == 0) {
        return std::nullopt;
    }
    const Vector coefficients =
        dotColumns(loadings_, gramOf(loadings_.transpose(), RunContext()).llt().solve(scores_));
    BasisFactor factor{{levels_.front().column()}};
    for (Index k = 0; k < coefficients.size(); ++k) {
        factor.levels.push_back(levels_[k].factors[0].low);
        factor.scores.push_back(coefficients[k] * levels_[k].scale);
    }
    return BasisFunction::scaled(BasisFunction::Kind::Category, {factor}, x_);
}

double JointTest::gainOf(const Indices& levels) const {
    const Matrix own = loadings_(Eigen::indexing::all, levels);
    Matrix gram = gramOf(own, RunContext());
    gram.diagonal().array() +=
        leastLevelTolerance * loadings_.squaredNorm() / static_cast<double>(loadings_.cols());
    const Vector products = dotColumns(own, scores_);
    return products.dot(gram.llt().solve(products));
}

Indices JointTest::outlyingLevels() const {
    const double whole = scores_.squaredNorm();
    const double noise =
        without_.noiseVariance(without_.residuals() - combineColumns(directions_, scores_), freedom());
    const double needed = std::pow(criticalZ(levelOfOutlyingLevels / static_cast<double>(levels_.size())), 2);
    Indices taken;
    Indices left = firstIndices(std::ssize(levels_));
    std::size_t outlying = 0;
    for (double before = 0; 2 * (taken.size() + 1) <= levels_.size() && std::ssize(taken) < freedom();) {
        const std::vector<double> gains =
            mapped(left, [&](Index k) { return gainOf(concatenated<Index>({taken, {k}})); });
        const auto best = std::ranges::max_element(gains);
        taken.push_back(left[best - gains.begin()]);
        std::erase(left, taken.back());
        const double gain = (*best - std::exchange(before, *best)) / noise;
        if (gain < needed) {
            break;
        }
        // Two bad levels hide each other, so the last step that passes decides.
        const double scatter =
            (whole - *best) / noise / static_cast<double>(std::max<Index>(freedom() - std::ssize(taken), 1));
        outlying =
            gain > leastStudentizedDeviate * leastStudentizedDeviate * scatter ? taken.size() : outlying;
    }
    taken.resize(outlying);
    return taken;
}

}  // namespace covaria::drivers
