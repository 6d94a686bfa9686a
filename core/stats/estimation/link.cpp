#include "core/stats/estimation/link.h"

#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>

namespace covaria {
namespace {

/// Keeps the square of any expected count finite.
constexpr double largestLogCount = 100;

}  // namespace

double expectedResponse(Link link, double mean, double spread) {
    switch (link) {
    case Link::Logit:
        return 1 / (1 + std::exp(-mean));
    case Link::Probit:
        return normalCdf(mean / std::sqrt(1 + spread * spread));
    case Link::Log:
        return std::exp(std::min(mean, largestLogCount));
    default:
        return mean;
    }
}

Vector meansOf(Link link, const Vector& linear) {
    if (link == Link::Logit) {
        return (1 + (-linear.array()).min(700).exp()).inverse();
    }
    return link == Link::Log ? Vector(linear.array().min(largestLogCount).exp()) : linear;
}

double flatPredictor(Link link, const Vector& y) {
    const double least = 0.5 / static_cast<double>(y.size());
    if (link == Link::Logit) {
        const double share = std::clamp(y.mean(), least, 1 - least);
        return std::log(share / (1 - share));
    }
    return link == Link::Log ? std::log(std::max(y.mean(), least)) : y.mean();
}

Vector slopesOf(Link link, const Vector& means) {
    if (link == Link::Logit) {
        return means.array() * (1 - means.array());
    }
    return link == Link::Log ? means : Vector::Ones(means.size());
}

Vector deviancesOf(Link link, const Vector& y, const Vector& linear) {
    if (link == Link::Logit) {
        const Eigen::ArrayXd against = (1 - 2 * y.array()) * linear.array();
        return 2 * (against.max(0) + (1 + (-against.abs()).exp()).log());
    }
    if (link == Link::Log) {
        const Eigen::ArrayXd logMeans = linear.array().min(largestLogCount);
        return 2 * (y.array() * (y.array().max(1e-300).log() - logMeans - 1) + logMeans.exp());
    }
    return (y - linear).cwiseAbs2();
}

bool isYesNo(const Vector& y) {
    return (y.array() == 0 || y.array() == 1).all();
}

bool isCount(const Vector& y) {
    if (y.size() < 2 || isYesNo(y) || !(y.array() >= 0 && y.array() == y.array().round()).all()) {
        return false;
    }
    const Summary summary = summarize(spanOf(y));
    const double skewness = ((y.array() - summary.mean) / summary.deviation).cube().mean();
    const bool scatters = summary.deviation * summary.deviation >= 0.8 * summary.mean;
    const bool nearZero = summary.minimum <= 0.25 * summary.mean;
    return scatters && nearZero && skewness > (quantile(toStdVector(y), 0.5) <= 20 ? 0.3 : 1);
}

Link naturalLink(const Vector& y) {
    if (isYesNo(y)) {
        return Link::Logit;
    }
    return isCount(y) ? Link::Log : Link::Identity;
}

}  // namespace covaria
