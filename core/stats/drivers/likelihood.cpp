#include "core/stats/drivers/likelihood.h"

#include <cmath>

namespace covaria {

Vector Likelihood::variances(const Vector& means) const {
    // The floor keeps one surprising row from outweighing all the others.
    return (slopesOf(link, means).array() + overdispersion * means.array().square()).max(1e-7);
}

Vector Likelihood::weights(const Vector& means) const {
    return slopesOf(link, means).array().max(1e-7).square() / variances(means).array();
}

Vector Likelihood::skewnesses(const Vector& means) const {
    return (1 + 2 * (link == Link::Logit ? -1 : overdispersion) * means.array()) /
           variances(means).array().sqrt();
}

double Likelihood::deviance(const Vector& y, const Vector& linear) const {
    if (overdispersion == 0) {
        return deviancesOf(link, y, linear).sum();
    }
    const Eigen::ArrayXd means = meansOf(link, linear).array().max(1e-300);
    const double size = 1 / overdispersion;
    return 2 * (y.array() * (y.array().max(1e-300).log() - means.log()) -
                (y.array() + size) * ((y.array() + size) / (means + size)).log())
                   .sum();
}

void Likelihood::matchScatter(const Vector& y, const Vector& means, double freedom) {
    const Eigen::ArrayXd squares = (y - means).array().square();
    const auto tooLarge = [&](double tried) {
        overdispersion = tried;
        return (squares / variances(means).array()).sum() > freedom;
    };
    double low = 1e-6;
    double high = 1e3;
    if (link != Link::Log || !tooLarge(low)) {
        overdispersion = 0;
        return;
    }
    while (high > 1.01 * low) {
        const double middle = std::sqrt(low * high);
        (tooLarge(middle) ? low : high) = middle;
    }
}

}  // namespace covaria
