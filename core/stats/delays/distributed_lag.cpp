#include "core/stats/delays/distributed_lag.h"

#include "core/base/products.h"

#include <algorithm>
#include <numeric>
#include <optional>

namespace covaria::delays {
namespace {

/// Of its peak, the least that an effect keeps if it lasts.
constexpr double lastingShare = 0.3;
/// Beside the present's, a smaller effect of the past does not change what is said.
constexpr double negligibleShare = 0.25;

double retentionOf(double timeConstant) {
    return timeConstant > 0 ? std::exp(-1 / timeConstant) : 0;
}

void passThroughLag(Eigen::Ref<Vector> values, double timeConstant) {
    const double retention = retentionOf(timeConstant);
    for (Index k = 1; k < values.size(); ++k) {
        values[k] += retention * (values[k - 1] - values[k]);
    }
}

/// What one column's readings and basis functions add to a fit.
class Contribution {
public:
    Contribution(const LagSelection& selection, const drivers::Adjusted& adjusted, const Matrix& x,
                 Index column)
        : selection_(selection), adjusted_(adjusted), first_(std::ssize(selection.basis) + 1),
          present_(Vector::Zero(selection.columns.cols())), plain_(present_), folded_(present_),
          paired_(present_), slopes_(present_) {
        const Vector centred = x.col(column).array() - x.col(column).mean();
        length_ = centred.norm();
        for (Index k = 1; k < present_.size(); ++k) {
            const LagReading* reading = k >= first_ ? &selection.readings[k - first_] : nullptr;
            if (reading ? reading->column != column : !selection.basis[k - 1].reads(column)) {
                continue;
            }
            if (reading != nullptr && reading->lag != Lag()) {
                (reading->folded ? folded_ : plain_)[k] = 1;
                slopes_[k] = 1 / selection.deviations[k - first_];
            } else if (!reading && selection.basis[k - 1].isInteraction()) {
                paired_[k] = 1;
            } else {
                present_[k] = 1;
                slopes_[k] = selection.columns.col(k).dot(centred) / std::max(centred.squaredNorm(), 1e-300);
            }
        }
    }

    std::optional<DistributedLag> lags(const LagMenu& menu, double level) const {
        const bool folds = sizeOf(folded_) > 2 * sizeOf(plain_ + present_);
        const Vector& past = folds ? folded_ : plain_;
        // Delaying the column would lose whatever of its present effect is not a straight line.
        const double now = sizeOf(present_ + paired_);
        const double straight =
            std::abs(slopes_.cwiseProduct(present_).dot(selection_.fit.coefficients)) * length_;
        if (!(sizeOf(past) >
              std::max(negligibleShare * now, std::sqrt(std::max(now * now - straight * straight, 0.0))))) {
            return std::nullopt;
        }
        const Vector gradient = slopes_.cwiseProduct(folds ? past : Vector(past + present_));
        DistributedLag lags{.level = 0};
        for (const Index k : supportOf(gradient)) {
            const bool atOnce = present_[k] > 0;
            lags.parts.push_back({atOnce ? Lag() : selection_.readings[k - first_].lag,
                                  gradient[k] * selection_.fit.coefficients[k]});
            lags.level =
                std::max(lags.level, atOnce ? 1 : level * menu.shareOf(selection_.readings[k - first_]));
        }
        const Vector way = lags.buildUp();
        Index peak = 0;
        way.cwiseAbs().maxCoeff(&peak);
        const double total = way[way.size() - 1];
        const double margin = adjusted_.uncertaintyOf(gradient).margin();
        lags.transient = std::abs(total) < std::clamp(margin, lastingShare * std::abs(way[peak]),
                                                      (1 - lastingShare) * std::abs(way[peak]));
        lags.relativeMargin = lags.transient || folds ? 0 : margin / std::abs(total);
        for (DistributedLag::Part& part : lags.parts) {
            part.weight /= lags.transient ? way[peak] : total;
        }
        return lags;
    }

private:
    double sizeOf(const Vector& marks) const {
        return combineColumns(selection_.columns, marks.cwiseProduct(selection_.fit.coefficients)).norm();
    }

    const LagSelection& selection_;
    const drivers::Adjusted& adjusted_;
    Index first_;
    double length_ = 0;  ///< Of the centred column.
    // For each of the fit's columns, 1 if it is of that kind.
    Vector present_;
    Vector plain_;
    Vector folded_;
    Vector paired_;
    Vector slopes_;  ///< How each moves with a lasting change of the column.
};

}  // namespace

Vector DistributedLag::buildUp() const {
    const auto end = [](const Part& part) { return part.lag.to; };
    Vector shares = Vector::Zero(end(std::ranges::max(parts, {}, end)) + 1 + std::lround(5 * timeConstant));
    for (const auto& [lag, weight] : parts) {
        shares.segment(lag.from, lag.width()).array() += weight / static_cast<double>(lag.width());
    }
    std::partial_sum(shares.begin(), shares.end(), shares.begin());
    shares[0] *= 1 - retentionOf(timeConstant);
    passThroughLag(shares, timeConstant);
    return shares;
}

Delay DistributedLag::delay() const {
    const Vector shares = buildUp();
    const auto stepsTo = [&](double share) -> Index {
        return std::ranges::find_if(shares, [&](double reached) { return reached >= share - 1e-9; }) -
               shares.begin();
    };
    return {stepsTo(0.5), stepsTo(0.1), stepsTo(0.9)};
}

DistributedLag DistributedLag::shifted(Index steps) const {
    DistributedLag moved = *this;
    for (Part& part : moved.parts) {
        part.lag = {std::max<Index>(part.lag.from + steps, 0), std::max<Index>(part.lag.to + steps, 0)};
    }
    return moved;
}

Vector firstOrderLag(Vector series, const std::vector<TimePoint>& timePoints, double timeConstant) {
    Index done = -1;
    for (const TimePoint& timePoint : timePoints) {
        if (std::exchange(done, timePoint.earliest) != timePoint.earliest) {
            passThroughLag(series.segment(timePoint.earliest, timePoint.latest - timePoint.earliest + 1),
                           timeConstant);
        }
    }
    return series;
}

Vector DistributedLag::applyTo(const Vector& now, const Vector& series,
                               const std::vector<TimePoint>& timePoints) const {
    const Vector slowed = timeConstant > 0 ? firstOrderLag(series, timePoints, timeConstant) : Vector();
    Vector felt = Vector::Zero(now.size());
    for (const auto& [lag, weight] : parts) {
        felt += weight * (lag == Lag() && timeConstant == 0
                              ? now
                              : lagged(timeConstant > 0 ? slowed : series, timePoints, lag));
    }
    return felt;
}

std::map<Index, DistributedLag> distributedLagsOf(const LagSelection& selection, const Matrix& x,
                                                  const LagMenu& menu, double level) {
    const drivers::Adjusted adjusted(selection.fit, selection.columns);
    std::map<Index, DistributedLag> lagsByColumn;
    Index previous = -1;
    for (const LagReading& reading : selection.readings) {
        if (std::exchange(previous, reading.column) == reading.column) {
            continue;
        }
        if (const auto lags = Contribution(selection, adjusted, x, reading.column).lags(menu, level)) {
            lagsByColumn[reading.column] = *lags;
        }
    }
    return lagsByColumn;
}

}  // namespace covaria::delays
