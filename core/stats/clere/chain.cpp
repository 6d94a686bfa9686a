#include "core/stats/clere/chain.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace covaria::clere {

namespace {

ClereParameters shifted(ClereParameters theta, double shift) {
    theta.intercept += shift;
    return theta;
}

static_assert(maxClereGroups <= kernels::mostSweptGroups);

/// A sweep is quiet if, in the one before, fewer than one column in so many moved.
constexpr Index columnsPerQuietMove = 12;
/// Any order of the columns makes a valid sweep, and a new one costs as much as a quiet sweep.
constexpr Index sweepsPerShuffle = 8;

using Bits = Eigen::ArrayX<std::uint32_t>;

/// At least `count`, in whole packs.
Bits drawBits(Index count, Random& random) {
    const Index size = (count / kernels::sweepPadding + 2) * kernels::sweepPadding;
    Bits bits(size);
    std::uint32_t* words = bits.data();
    Random own = random;  // A local copy stays in registers.
    for (Index i = 0; i < size; i += 2) {
        const std::uint64_t drawn = own.bits();
        words[i] = static_cast<std::uint32_t>(drawn);
        words[i + 1] = static_cast<std::uint32_t>(drawn >> 32U);
    }
    random = own;
    return bits;
}

Eigen::ArrayXf drawGumbels(Index count, Random& random) {
    const Bits bits = drawBits(count, random);
    Eigen::ArrayXf gumbels(bits.size());
    kernels::gumbelsFromBits(bits.data(), gumbels.data(), bits.size());
    return gumbels;
}

}  // namespace

ClereChain::ClereChain(const RotatedData& data, const ClereParameters& theta, Indices groupOf, bool sparse,
                       double noiseFloor)
    : data_(&data), sparse_(sparse), model_(data, shifted(theta, -data.responseMean), sparse, noiseFloor),
      y_(data.y), groupOf_(std::move(groupOf)), groupSizes_(theta.groups(), 0), visitOrder_(data.columns),
      summedGroupOf_(groupOf_.begin(), groupOf_.end()),
      designs_{Matrix::Zero(data.rows(), theta.groups() + 1)}, keptSizes_(Vector::Zero(theta.groups())),
      residuals_(data.rows()), precisions_(data.rows()), weightedResiduals_(data.rows()),
      curvatures_(data.columns), slopes_(data.columns) {
    std::iota(visitOrder_.begin(), visitOrder_.end(), 0);
    designs_[0].col(0) = data.ones;
    for (Index j = 0; j < data.columns; ++j) {
        kernels::transferColumn(data.floats().column(j), data.rows(), data.unit, nullptr,
                                designs_[0].col(groupOf_[j] + 1).data());
        ++groupSizes_[groupOf_[j]];
    }
}

ClereParameters ClereChain::parameters() const {
    return shifted(model_.theta(), data_->responseMean);
}

void ClereChain::setResponse(const Vector& y, double scale) {
    y_ = scale * y;
    if (scale != 1) {
        model_.setTheta(model_.theta().scaled(scale));
        precisionsStale_ = true;
    }
    residualsStale_ = weightedStale_ = true;
}

void ClereChain::prepareSweeps() {
    const double variance = data_->responseVariance;
    if (std::exchange(precisionsStale_, false)) {
        Eigen::Map<Eigen::VectorXf>(precisions_.data(), data_->rows()) =
            (variance * model_.precisions()).cast<float>();
        kernels::columnSquares(data_->floats(), precisions_.data(), curvatures_.data());
        for (Index k = 0; k < model_.theta().groups(); ++k) {
            means_[k] = model_.theta().groupMeans[k] * data_->unit / std::sqrt(variance);
            logProportions_[k] = std::log(model_.theta().proportions[k]);
        }
    }
    if (weightedStale_) {
        Eigen::Map<Eigen::VectorXf>(weightedResiduals_.data(), data_->rows()) =
            (std::sqrt(variance) * residuals().cwiseProduct(model_.precisions())).cast<float>();
        weightedStale_ = false;
        slopesKnown_ = false;
    }
}

void ClereChain::sweep(Random& random, Emptying emptying) {
    const Index groups = model_.theta().groups();
    if (groups == 1) {
        return;
    }
    prepareSweeps();
    const bool quiet = columnsPerQuietMove * latestMoves_ < data_->columns;
    if (data_->columns >= 4096) {
        // Beyond the cache, columns are read much faster in their order, from a random one on.
        std::ranges::rotate(visitOrder_, visitOrder_.begin() + random.below(data_->columns));
    } else if (!quiet || ++quietSweeps_ % sweepsPerShuffle == 0) {
        Random own = random;
        own.shuffle(visitOrder_);
        random = own;
    }
    const Index firstGuarded = emptying == Emptying::Allowed ? groups : Index{sparse_};
    const kernels::Sweep sweep{
        data_->floats(),    precisions_.data(), curvatures_.data(),    weightedResiduals_.data(),
        visitOrder_.data(), groupOf_.data(),    groupSizes_.data(),    groups,
        firstGuarded,       means_.data(),      logProportions_.data()};
    latestMoves_ = quiet ? kernels::quietGibbsSweep(sweep, drawBits(data_->columns, random).data(),
                                                    slopes_.data(), slopesKnown_)
                         : kernels::gibbsSweep(sweep, drawGumbels(data_->columns * groups, random).data());
    slopesKnown_ = quiet && latestMoves_ == 0;
    residualsStale_ = residualsStale_ || latestMoves_ > 0;
}

const Matrix& ClereChain::design() {
    Matrix& design = designs_.front();
    for (Index j = 0; j < data_->columns && residualsStale_; ++j) {
        if (const Index from = std::exchange(summedGroupOf_[j], static_cast<std::uint8_t>(groupOf_[j]));
            from != groupOf_[j]) {
            kernels::transferColumn(data_->floats().column(j), design.rows(), data_->unit,
                                    design.col(from + 1).data(), design.col(groupOf_[j] + 1).data());
        }
    }
    return design;
}

const Vector& ClereChain::residuals() {
    if (residualsStale_) {
        model_.residuals(design(), y_, residuals_);
        residualsStale_ = false;
        weightedStale_ = true;  // Taking them afresh also clears the sweeps' rounding errors.
    }
    return residuals_;
}

void ClereChain::keepDraw() {
    designs_.push_back(design());
    for (Index k = 0; k < keptSizes_.size(); ++k) {
        keptSizes_[k] += static_cast<double>(groupSizes_[k]);
    }
}

void ClereChain::maximize(int maxSteps, double tolerance) {
    design();
    model_.maximize(designs_, y_, maxSteps, tolerance);
    for (Index k = 0; k < keptSizes_.size(); ++k) {
        // Only the zero group can be empty; half a column's weight lets it fill again.
        keptSizes_[k] = std::max(0.5, (keptSizes_[k] + static_cast<double>(groupSizes_[k])) /
                                          static_cast<double>(designs_.size()));
    }
    model_.setProportions(keptSizes_);
    keptSizes_.setZero();
    designs_.resize(1);
    orderGroups();
    residualsStale_ = precisionsStale_ = weightedStale_ = true;
}

void ClereChain::redrawParameters(const ClereParameters& estimate, bool noiseIsKnown, Random& random) {
    model_.redraw(design(), y_, estimate, noiseIsKnown, random);
    residualsStale_ = precisionsStale_ = weightedStale_ = true;
}

/// Relabels the groups by rising mean, so that averages over iterations do not mix groups.
void ClereChain::orderGroups() {
    const Index first = sparse_ ? 1 : 0;
    const Vector& means = model_.theta().groupMeans;
    if (std::is_sorted(means.begin() + first, means.end())) {
        return;
    }
    Indices order = firstIndices(means.size());
    std::stable_sort(order.begin() + first, order.end(),
                     [&](Index a, Index b) { return means[a] < means[b]; });
    ClereParameters theta = model_.theta();
    const Matrix oldDesign = designs_[0];
    const Indices oldSizes = groupSizes_;
    Indices newLabel(order.size());
    for (Index k = 0; k < theta.groups(); ++k) {
        theta.groupMeans[k] = means[order[k]];
        theta.proportions[k] = model_.theta().proportions[order[k]];
        designs_[0].col(k + 1) = oldDesign.col(order[k] + 1);
        groupSizes_[k] = oldSizes[order[k]];
        newLabel[order[k]] = k;
    }
    model_.setTheta(theta);
    for (Index& group : groupOf_) {
        group = newLabel[group];
    }
    summedGroupOf_.assign(groupOf_.begin(), groupOf_.end());
}

double ClereChain::logPrior() const {
    double sum = 0;
    for (Index k = 0; k < std::ssize(groupSizes_); ++k) {
        sum += static_cast<double>(groupSizes_[k]) * std::log(model_.theta().proportions[k]);
    }
    return sum;
}

Vector ClereChain::expectedEffects(const Vector& groupEffects) const {
    const Vector residuals = y_ - model_.theta().intercept * data_->ones - data_->times(groupEffects);
    return groupEffects +
           model_.effectVariance() * data_->transposeTimes(residuals.cwiseProduct(model_.precisions()));
}

}  // namespace covaria::clere
