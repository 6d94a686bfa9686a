#include "core/stats/clere/probit.h"

#include "core/base/cholesky.h"
#include "core/base/kernels.h"
#include "core/base/products.h"
#include "core/base/statistics.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace covaria::clere {

namespace {

/// Standard normal variates by Marsaglia's polar method, which gives two for one logarithm.
class NormalPairs {
public:
    explicit NormalPairs(Random& random) : random_(random) {}

    double next() {
        while (std::isnan(spare_)) {
            const double first = random_.uniform(-1, 1);
            const double second = random_.uniform(-1, 1);
            if (const double square = first * first + second * second; square < 1 && square > 0) {
                const double factor = std::sqrt(-2 * std::log(square) / square);
                spare_ = factor * second;
                return factor * first;
            }
        }
        return std::exchange(spare_, missingValue);
    }

private:
    Random& random_;
    double spare_ = missingValue;
};

/// A standard normal variate, given that it exceeds `bound`.
double normalAbove(double bound, NormalPairs& normals, Random& random) {
    if (bound < 0.3) {
        double value = normals.next();
        while (value < bound) {
            value = normals.next();
        }
        return value;
    }
    // An exponential proposal (Robert 1995).
    const double rate = (bound + std::sqrt(bound * bound + 4)) / 2;
    while (true) {
        const double value = bound - std::log(1 - random.uniform()) / rate;
        if (random.uniform() < std::exp(-(value - rate) * (value - rate) / 2)) {
            return value;
        }
    }
}

Matrix timesUpperTriangle(const Matrix& left, const Matrix& upper) {
    constexpr Index rowsInCache = 64;
    // The kernel reads both factors at one stride, so a stretch of the left one is laid above the other.
    Matrix both(rowsInCache + upper.cols(), upper.rows());
    both.bottomRows(upper.cols()) = upper.transpose();
    Matrix product = Matrix::Zero(left.rows(), upper.cols());
    for (Index row = 0; row < left.rows(); row += rowsInCache) {
        const Index rows = std::min(rowsInCache, left.rows() - row);
        both.topRows(rows) = left.middleRows(row, rows);
        for (Index first = 0; first < upper.cols(); first += 4) {
            const Index count = std::min<Index>(4, upper.cols() - first);
            kernels::addProducts({&product(row, first), product.rows(), rows, count}, 1, both.data(),
                                 &both(rowsInCache + first, 0), both.rows(), first + count);
        }
    }
    return product;
}

/// Each row's likelihood, as a Gaussian in its linear predictor less the reference, in natural parameters.
struct Sites {
    Eigen::ArrayXd precisions;
    Eigen::ArrayXd shifts;
};

/// The posterior of the random effects v under the sites; they add U S v to the linear predictor.
struct SitePosterior {
    Matrix weighted;  ///< U' diag(precisions) U
    Vector shift;     ///< U' shifts
    Cholesky factor;

    SitePosterior(const Matrix& basis, const Vector& scales, const Sites& sites, const RunContext& context)
        : weighted(gramOf(sites.precisions.sqrt().matrix().asDiagonal() * basis, context)),
          shift(dotColumns(basis, sites.shifts.matrix())),
          factor(Matrix::Identity(basis.cols(), basis.cols()) +
                 scales.asDiagonal() * weighted * scales.asDiagonal()) {}
};

}  // namespace

LatentResponse drawLatent(ClereChain& chain, const Vector& classes, Random& random) {
    const RotatedData& data = chain.data();
    const MixedModel& model = chain.model();
    const Vector& residuals = chain.residuals();
    const double noise = model.theta().residualVariance;
    NormalPairs normals(random);
    AlignedVector<float> signals(data.rows());
    for (Index i = 0; i < data.basis.cols(); ++i) {
        const double share = model.theta().effectVariance * data.eigenvalues[i] * model.precisions()[i];
        signals[i] = static_cast<float>(chain.response()[i] - (1 - share) * residuals[i] +
                                        std::sqrt(share * noise) * normals.next());
    }
    // A large basis is beyond the cache, so each of its rows is read once, for the way out and the way back.
    const double deviation = std::sqrt(noise);
    Vector latent(classes.size());
    Vector rotated = Vector::Zero(data.rows());
    for (Index row = 0; row < latent.size(); ++row) {
        const float* own = &data.basisRows[row * data.rows()];
        float mean = 0;
        kernels::columnSums({own, data.rows(), 1}, signals.data(), &mean);
        const double side = classes[row] > 0 ? 1 : -1;
        latent[row] = mean + side * deviation * normalAbove(-side * mean / deviation, normals, random);
        kernels::transferColumn(own, data.rows(), latent[row], nullptr, rotated.data());
    }
    if (data.rank < data.observations) {
        rotated[data.rank + 1] = std::sqrt(std::max(latent.squaredNorm() - rotated.squaredNorm(), 0.0));
    }
    return {rotated, std::sqrt((latent.array() - latent.mean()).square().mean())};
}

ProbitLikelihood::ProbitLikelihood(const RotatedData& data, const Vector& classes, double effectVariance,
                                   Vector reference, const RunContext& context)
    : reference_(std::move(reference)) {
    const Matrix& basis = data.basis;
    const Index n = basis.rows();
    const Vector scales = (effectVariance * data.eigenvalues.head(basis.cols())).cwiseSqrt();
    const Vector offsets = basis * reference_.head(basis.cols());
    Sites sites{Eigen::ArrayXd::Zero(n), Eigen::ArrayXd::Zero(n)};
    double previous = infinity;
    constexpr int lastRound = 59;
    for (int round = 0; round <= lastRound; ++round) {
        const SitePosterior posterior(basis, scales, sites, context);
        const Matrix root = scales.asDiagonal() * posterior.factor.inverseRoot();
        const Vector whitened = dotColumns(root, posterior.shift);
        const Matrix loadings = timesUpperTriangle(basis, root);
        const Vector marginalVariances = loadings.rowwise().squaredNorm();
        const Vector marginalMeans = combineColumns(loadings, whitened);
        atReference_ = (whitened.squaredNorm() - posterior.factor.logDeterminant()) / 2;
        predictiveVariance_ = 0;
        for (Index row = 0; row < n; ++row) {
            // The cavity: what the other rows say of this one.
            const double precision = sites.precisions[row];
            const double shift = sites.shifts[row];
            const double marginalVariance = marginalVariances[row];
            const double shrink = 1 - precision * marginalVariance;
            const double variance = marginalVariance / shrink;
            const double mean = (marginalMeans[row] - shift * marginalVariance) / shrink;
            const double side = (classes[row] > 0 ? 1 : -1) / std::sqrt(1 + variance);
            const double z = side * (offsets[row] + mean);
            const double logMass = logNormalCdf(z);
            atReference_ +=
                logMass - std::log(shrink) / 2 -
                shrink * (2 * mean * shift + variance * shift * shift - precision * mean * mean) / 2;
            predictiveVariance_ += variance / static_cast<double>(n);

            const double ratio = std::exp(-z * z / 2 - logMass) / std::sqrt(2 * std::numbers::pi);
            const double curvature = side * side * std::clamp(ratio * (z + ratio), 0.0, 1.0);
            constexpr double damping = 0.6;  // All sites move at once.
            sites.precisions[row] += damping * (curvature / (1 - variance * curvature) - precision);
            sites.shifts[row] +=
                damping * ((side * ratio + mean * curvature) / (1 - variance * curvature) - shift);
        }
        if (round == lastRound || (round >= 6 && std::abs(atReference_ - previous) < 1e-4)) {
            const Matrix spread = timesUpperTriangle(posterior.weighted, root);
            curvature_ = posterior.weighted - gramOf(spread.transpose(), context);
            slope_ = posterior.shift - combineColumns(spread, whitened);
            break;
        }
        previous = atReference_;
    }
}

double ProbitLikelihood::operator()(const Vector& means) const {
    const Vector change = (means - reference_).head(slope_.size());
    return atReference_ + change.dot(slope_ - combineColumns(curvature_, change) / 2);
}

}  // namespace covaria::clere
