#include "core/stats/linear/spike_slab.h"

#include "core/base/kernels.h"
#include "core/base/products.h"
#include "core/base/statistics.h"
#include "core/stats/linear/lasso.h"

namespace covaria::linear {
namespace {

constexpr double zcutProbability = 0.95;  ///< Whose normal quantile a score must exceed in size.

/// The paper's prior: a coefficient's variance is τ², or τ² times `spikeShare`, with 1 / τ² ~ Gamma(5, 50).
constexpr double slabShape = 5;
constexpr double slabRate = 50;
constexpr double spikeShare = 0.005;

/// In the paper's scale: columns have variance 1, and a coefficient's standard error is about 1.
class SlabSampler {
public:
    SlabSampler(const Sample& sample, double noiseVariance, const RunContext& context)
        : sample_(sample), rows_(static_cast<double>(sample.size())), unit_(std::sqrt(noiseVariance / rows_)),
          deviations_(sample.covariances.variances().cwiseSqrt()),
          // The spikes of far more columns than rows would together explain any response.
          spike_(spikeShare * std::min(1.0, rows_ / static_cast<double>(sample.columns()))),
          random_(context.random()), beta_(Vector::Zero(sample.columns())),
          slabVariances_(Vector::Constant(sample.columns(), slabRate / slabShape)),
          inSlab_(Vector::Zero(sample.columns())), running_(Vector::Zero(sample.covariances.stored().rows())),
          slabShare_(std::min(0.5, 5 / static_cast<double>(sample.columns()))) {}

    void iterate() {
        for (Index j = 0; j < beta_.size(); ++j) {
            update(j);
        }
        const double slab = random_.gamma(1 + inSlab_.sum());
        slabShare_ = slab / (slab + random_.gamma(1 + static_cast<double>(beta_.size()) - inSlab_.sum()));
        const Vector own = unit_ * beta_.cwiseQuotient(deviations_);
        const double explained = sample_.covariances.hasGram() ? own.dot(running_) : running_.squaredNorm();
        const double residual =
            std::max(sample_.responseVariance - 2 * own.dot(sample_.withResponse) + explained, 0.0);
        noise_ = (1e-4 + residual / (2 * unit_ * unit_)) / random_.gamma(1e-4 + (rows_ - 1) / 2);
    }

    /// In standard errors.
    Vector scores() const { return beta_ / std::sqrt(noise_); }
    const Vector& inSlab() const { return inSlab_; }
    /// Each coefficient's prior variance over its sampling variance.
    Vector priorRatios() const {
        return slabVariances_.array() * (spike_ + (1 - spike_) * inSlab_.array()) / noise_;
    }

private:
    /// The coefficient is integrated out while its component is drawn, so that it can leave the spike.
    void update(Index j) {
        const Matrix& stored = sample_.covariances.stored();
        const double explained = sample_.covariances.hasGram()
                                     ? running_[j]
                                     : kernels::dot(stored.col(j).data(), running_.data(), stored.rows());
        const double estimate = beta_[j] + (sample_.withResponse[j] - explained) / (unit_ * deviations_[j]);
        const double wide = noise_ + slabVariances_[j];
        const double narrow = noise_ + spike_ * slabVariances_[j];
        const double spikeOdds = (1 - slabShare_) / slabShare_ * std::sqrt(wide / narrow) *
                                 std::exp(estimate * estimate * (1 / wide - 1 / narrow) / 2);
        inSlab_[j] = random_.uniform() * (1 + spikeOdds) < 1 ? 1 : 0;
        const double share = inSlab_[j] > 0 ? 1 : spike_;
        const double shrinkage = share * slabVariances_[j] / (share * slabVariances_[j] + noise_);
        const double drawn = random_.normal(shrinkage * estimate, std::sqrt(shrinkage * noise_));
        kernels::addScaled(running_.data(), (drawn - beta_[j]) * unit_ / deviations_[j], stored.col(j).data(),
                           stored.rows());
        beta_[j] = drawn;
        slabVariances_[j] = (slabRate + drawn * drawn / (2 * share)) / random_.gamma(slabShape + 0.5);
    }

    const Sample& sample_;
    double rows_;
    double unit_;
    Vector deviations_;
    double spike_;
    Random random_;
    Vector beta_;
    Vector slabVariances_;
    Vector inSlab_;
    Vector running_;  ///< The stored matrix times the coefficients, in the data's units.
    double slabShare_;
    double noise_ = 1;
};

}  // namespace

SpikeSlabResult fitSpikeSlab(const Matrix& x, const Vector& y, Index iterations, const FoldScheme& scheme,
                             const RunContext& context) {
    // The paper rescales by the residuals of least squares, which wide data does not have.
    const Tuner tuner(x, y, {.folds = 5, .scheme = scheme}, context.part(0, 0.2));
    const Sample& sample = tuner.whole();
    const double noise = tuner.choose({lassoCandidate(sample)}).curves[0].errors.minCoeff();
    SlabSampler sampler(sample, std::max(noise, 1e-12 * sample.responseVariance), context.part(1, 0));

    SpikeSlabResult result{{0, Vector::Zero(x.cols())}, Vector::Zero(x.cols())};
    Vector scores = result.inclusion;
    Vector ratios = result.inclusion;
    const Index burnIn = iterations / 2;
    const auto kept = static_cast<double>(iterations - burnIn);
    for (Index iteration = 0; iteration < iterations; ++iteration) {
        sampler.iterate();
        result.slabSizes.push_back(sampler.inSlab().sum());
        if (iteration >= burnIn) {
            result.inclusion += sampler.inSlab() / kept;
            scores += sampler.scores() / kept;
            ratios += sampler.priorRatios() / kept;
        }
        context.advance(0.8 / static_cast<double>(iterations));
    }
    const Indices selected =
        supportOf((scores.array().abs() > normalQuantile(zcutProbability)).cast<double>());
    if (!selected.empty()) {
        Matrix system = sample.covariances.among(selected, context);
        system.diagonal().array() *= 1 + ratios(selected).array().inverse().max(1e-12);
        const double slight = 1e-15 * system.diagonal().minCoeff();
        result.fit.coefficients(selected) =
            Covariances::ofGram(system).solve(sample.withResponse(selected), slight, context);
    }
    result.fit.intercept = sample.responseMean - result.fit.coefficients.dot(sample.means);
    return result;
}

}  // namespace covaria::linear
