#include "core/stats/estimation/family.h"

#include "core/base/kernels.h"
#include "core/base/statistics.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace covaria::inline estimation {
namespace {

/// Keeps the square of any expected count finite.
constexpr double largestLogCount = 100;
/// Keeps one surprising row from outweighing all the others.
constexpr double leastVariance = 1e-7;
/// No record of a plant shows that a chance or a count is smaller.
constexpr double leastMean = 1e-6;

// Eigen's own are several times slower than the vector kernels, and a logistic fit spends most of its time
// here.
Eigen::ArrayXd logarithmsOf(Eigen::ArrayXd values) {
    kernels::logarithms(values.data(), values.size());
    return values;
}

Eigen::ArrayXd exponentialsOf(Eigen::ArrayXd values) {
    kernels::exponentials(values.data(), values.size());
    return values;
}

}  // namespace

std::string_view Family::linkName() const {
    return std::array{"identity", "probit", "logit", "log"}[static_cast<int>(link_)];
}

std::optional<Family> Family::withLinkNamed(std::string_view name) {
    for (const Family& family : {Family(), probit(), binomial(), poisson()}) {
        if (family.linkName() == name) {
            return family;
        }
    }
    return std::nullopt;
}

double Family::mean(double linear, double spread) const {
    switch (link_) {
    case Link::Logit:
        return 1 / (1 + std::exp(-linear));
    case Link::Probit:
        return normalCdf(linear / std::sqrt(1 + spread * spread));
    case Link::Log:
        return std::exp(std::min(linear, largestLogCount));
    default:
        return linear;
    }
}

Vector Family::means(const Vector& linear) const {
    if (link_ == Link::Logit) {
        return (1 + exponentialsOf((-linear.array()).min(700))).inverse();
    }
    return link_ == Link::Log ? Vector(exponentialsOf(linear.array().min(largestLogCount))) : linear;
}

Vector Family::linearPredictors(const Vector& means) const {
    if (link_ == Link::Logit) {
        const Eigen::ArrayXd chances = means.array().max(leastMean).min(1 - leastMean);
        return (chances / (1 - chances)).log();
    }
    return link_ == Link::Log ? Vector(means.array().max(leastMean).log()) : means;
}

double Family::nullPredictor(const Vector& y) const {
    const double least = 0.5 / static_cast<double>(y.size());
    if (link_ == Link::Logit) {
        const double share = std::clamp(y.mean(), least, 1 - least);
        return std::log(share / (1 - share));
    }
    return link_ == Link::Log ? std::log(std::max(y.mean(), least)) : y.mean();
}

Vector Family::slopes(const Vector& means) const {
    if (link_ == Link::Logit) {
        return means.array() * (1 - means.array());
    }
    return link_ == Link::Log ? means : Vector::Ones(means.size());
}

double Family::eventRate(double mean) const {
    return givesProbability() ? std::min(mean, 1 - mean) : mean;
}

Vector Family::variances(const Vector& means) const {
    return (slopes(means).array() + overdispersion_ * means.array().square()).max(leastVariance);
}

Vector Family::weights(const Vector& means) const {
    return slopes(means).array().max(leastVariance).square() / variances(means).array();
}

Vector Family::skewnesses(const Vector& means) const {
    return (1 + 2 * (link_ == Link::Logit ? -1 : overdispersion_) * means.array()) /
           variances(means).array().sqrt();
}

Vector Family::unitDeviances(const Vector& y, const Vector& linear) const {
    if (link_ == Link::Logit) {
        const Eigen::ArrayXd against = (1 - 2 * y.array()) * linear.array();
        return 2 * (against.max(0) + logarithmsOf(1 + exponentialsOf(-against.abs())));
    }
    if (link_ == Link::Log) {
        const Eigen::ArrayXd logMeans = linear.array().min(largestLogCount);
        return 2 *
               (y.array() * (logarithmsOf(y.array().max(1e-300)) - logMeans - 1) + exponentialsOf(logMeans));
    }
    return (y - linear).cwiseAbs2();
}

Vector Family::heldOutDeviances(const Vector& y, const Vector& means, double usual) const {
    if (isGaussian()) {
        return unitDeviances(y, means);
    }
    const Eigen::ArrayXd held =
        means.array().max(usual / 100).min(link_ == Link::Log ? infinity : 0.99 + usual / 100);
    return unitDeviances(y, (link_ == Link::Log ? held : Eigen::ArrayXd(held / (1 - held))).log());
}

double Family::deviance(const Vector& y, const Vector& linear) const {
    if (overdispersion_ == 0) {
        return unitDeviances(y, linear).sum();
    }
    const Eigen::ArrayXd fitted = means(linear).array().max(1e-300);
    const double size = 1 / overdispersion_;
    return 2 * (y.array() * (y.array().max(1e-300).log() - fitted.log()) -
                (y.array() + size) * ((y.array() + size) / (fitted + size)).log())
                   .sum();
}

Family Family::withFittedDispersion(const Vector& y, const Vector& means, double freedom) const {
    Family fitted = *this;
    const Eigen::ArrayXd squares = (y - means).array().square();
    const auto isTooSmall = [&](double overdispersion) {
        fitted.overdispersion_ = overdispersion;
        return (squares / fitted.variances(means).array()).sum() > freedom;
    };
    double low = 1e-6;
    double high = 1e3;
    if (!counts_ || !isTooSmall(low)) {
        return {link_, counts_};
    }
    while (high > 1.01 * low) {
        const double middle = std::sqrt(low * high);
        (isTooSmall(middle) ? low : high) = middle;
    }
    return fitted;
}

}  // namespace covaria::inline estimation
