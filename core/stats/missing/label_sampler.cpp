#include "core/stats/missing/label_sampler.h"

#include "core/stats/missing/small_matrices.h"
#include "core/stats/missing/structured_distribution.h"

#include <algorithm>
#include <cmath>

namespace covaria::missing {

namespace {

using kernels::GaussianComponent;

GaussianComponent pooled(std::span<const GaussianComponent> components) {
    GaussianComponent pool{1, 0, 0};
    for (const GaussianComponent& c : components) {
        pool.mean += c.weight * c.mean;
    }
    for (const GaussianComponent& c : components) {
        pool.variance += c.weight * (c.variance + (c.mean - pool.mean) * (c.mean - pool.mean));
    }
    return pool;
}

GaussianComponent widened(GaussianComponent component) {
    component.variance = std::max(component.variance, StructuredDistribution::smallestComponent);
    return component;
}

}  // namespace

void LabelSampler::reset(const std::vector<const correg::Mixture*>& mixtures, const Matrix& precision,
                         const Vector& gradient) {
    mixtures_ = mixtures;
    undecided_.clear();
    start_.priors.clear();
    start_.covariance = precision;
    column_ = gradient;
    for (Index cell = 0; cell < gradient.size(); ++cell) {
        const GaussianComponent prior = widened(pooled(mixtures[cell]->components));
        start_.priors.push_back(prior);
        start_.covariance(cell, cell) += 1 / prior.variance;
        column_[cell] += prior.mean / prior.variance;
        if (mixtures[cell]->components.size() > 1) {
            undecided_.push_back(cell);
        }
    }
    invertInPlace(start_.covariance);
    start_.mean = start_.covariance.lazyProduct(column_);
}

std::span<const GaussianComponent> LabelSampler::alternatives(Index cell) {
    // What all else says of the cell: its posterior, divided by its present prior.
    const GaussianComponent& prior = now_.priors[cell];
    const double precision = std::max(1 / now_.covariance(cell, cell) - 1 / prior.variance, 0.0);
    const double centre = now_.mean[cell];
    const double slope = (centre - prior.mean) / prior.variance;
    const std::span result(alternatives_.data(), mixtures_[cell]->components.size());
    double highest = -infinity;
    for (Index k = 0; k < std::ssize(result); ++k) {
        const GaussianComponent c = widened(mixtures_[cell]->components[k]);
        const double offset = c.mean - centre;
        const double shrink = 1 / (1 + c.variance * precision);
        const double exponent =
            shrink * (2 * offset * slope + c.variance * slope * slope - precision * offset * offset) / 2;
        result[k] = {exponent, centre + shrink * (offset + c.variance * slope), shrink * c.variance};
        highest = std::max(highest, exponent);
    }
    double total = 0;
    for (Index k = 0; k < std::ssize(result); ++k) {
        const GaussianComponent c = widened(mixtures_[cell]->components[k]);
        result[k].weight =
            c.weight * std::sqrt(result[k].variance / c.variance) * std::exp(result[k].weight - highest);
        total += result[k].weight;
    }
    for (GaussianComponent& alternative : result) {
        alternative.weight /= total;
    }
    return result;
}

void LabelSampler::redraw(Index cell, Random& random) {
    const std::span<const GaussianComponent> choices = alternatives(cell);
    Index k = 0;
    for (double left = random.uniform(); k + 1 < std::ssize(choices) && left >= choices[k].weight; ++k) {
        left -= choices[k].weight;
    }
    // The other cells follow this one by their regression on it.
    const double variance = now_.covariance(cell, cell);
    column_ = now_.covariance.col(cell) / variance;
    now_.mean += (choices[k].mean - now_.mean[cell]) * column_;
    kernels::addOuterProduct(now_.covariance.data(), choices[k].variance - variance, column_.data(),
                             column_.size());
    now_.covariance(cell, cell) = choices[k].variance;
    now_.priors[cell] = widened(mixtures_[cell]->components[k]);
}

void LabelSampler::accumulate(Index cell) {
    const GaussianComponent pool = pooled(alternatives(cell));
    const double variance = now_.covariance(cell, cell);
    column_ = now_.covariance.col(cell) / variance;
    squareSum_ += now_.covariance;
    kernels::addOuterProduct(squareSum_.data(), pool.variance - variance, column_.data(), column_.size());
    column_ = now_.mean - start_.mean + (pool.mean - now_.mean[cell]) * column_;
    meanSum_ += column_;
    kernels::addOuterProduct(squareSum_.data(), 1, column_.data(), column_.size());
}

void LabelSampler::sample(Random& random) {
    now_ = start_;
    for (int sweep = 0; sweep < (undecided_.size() > 1 ? 3 : 1); ++sweep) {
        for (const Index cell : undecided_) {
            redraw(cell, random);
        }
    }
}

void LabelSampler::average(Random& random) {
    now_ = start_;
    if (undecided_.empty()) {
        return;
    }
    meanSum_.setZero(start_.mean.size());
    squareSum_.setZero(start_.mean.size(), start_.mean.size());
    double count = 1;
    if (undecided_.size() == 1) {
        accumulate(undecided_.front());
    } else {
        constexpr int chains = 16;
        for (int chain = 0; chain < chains; ++chain) {
            now_ = start_;
            random.shuffle(undecided_);
            for (const Index cell : undecided_) {
                redraw(cell, random);
            }
            for (const Index cell : undecided_) {
                accumulate(cell);
                redraw(cell, random);
            }
        }
        count = chains * static_cast<double>(undecided_.size());
    }
    meanSum_ /= count;
    now_.mean = start_.mean + meanSum_;
    now_.covariance = squareSum_ / count;
    kernels::addOuterProduct(now_.covariance.data(), -1, meanSum_.data(), meanSum_.size());
}

}  // namespace covaria::missing
