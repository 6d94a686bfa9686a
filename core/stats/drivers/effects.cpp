#include "core/stats/drivers/effects.h"

#include "core/base/moments.h"

#include <algorithm>
#include <map>
#include <set>

namespace covaria::drivers {
namespace {

/// An interaction is named from this share of the standard deviation of all that its term adds.
constexpr double leastShareOfInteraction = 0.3;
/// With a link, the effect of one term must also correlate this much with the other on the response's scale.
constexpr double leastVisibleInteraction = 0.15;
/// A curve that correlates this much with its term is as good as straight.
constexpr double leastCorrelationOfLine = 0.97;
/// One that correlates this much with a single hinge or step has a threshold.
constexpr double leastCorrelationOfThreshold = 0.95;

bool isSwitch(const Vector& values) {
    return (values.array() == values.minCoeff() || values.array() == values.maxCoeff()).all();
}

double deviationOf(const Vector& values) {
    return columnScales(values).deviations[0];
}

double correlationOf(const Vector& one, const Vector& other) {
    return correlationsWith(one, columnScales(one).deviations, other)[0];
}

/// Half a deviation below and above each value, but never where the column has not been.
std::pair<Vector, Vector> stepAround(const Vector& values) {
    const double least = values.minCoeff();
    const double greatest = values.maxCoeff();
    const double half = isSwitch(values) ? greatest - least : deviationOf(values) / 2;
    return {(values.array() - half).max(least), (values.array() + half).min(greatest)};
}

/// Where a curve has gone a tenth of its way from its flat end. A rate takes off well after its logarithm
/// does.
double onsetOf(EffectCurve curve, bool above) {
    if (!above) {
        std::ranges::reverse(curve.at);
        std::ranges::reverse(curve.heights);
    }
    const auto shareAt = [&](Index k) {
        return (curve.heights[k].value - curve.heights[0].value) /
               (curve.heights.back().value - curve.heights[0].value);
    };
    for (Index k = 1; k < std::ssize(curve.at); ++k) {
        if (shareAt(k) >= 0.1) {
            return std::lerp(curve.at[k - 1], curve.at[k],
                             (0.1 - shareAt(k - 1)) / (shareAt(k) - shareAt(k - 1)));
        }
    }
    return curve.at.front();
}

double rateErrorOf(Family family, const Vector& y) {

    return family.isGaussian()
               ? 0
               : deviationOf(y) / (family.eventRate(y.mean()) * std::sqrt(static_cast<double>(y.size())));
}

}  // namespace

bool ColumnGroup::isReadBy(const BasisFunction& function) const {
    return std::ranges::any_of(columns, [&](Index column) { return function.reads(column); });
}

Effects::Effects(const Matrix& x, const Vector& y, const BasisFunctions& basis, const Adjusted& adjusted)
    : x_(x), basis_(basis), adjusted_(adjusted), fit_(adjusted.fit()), family_(fit_.noise.family),
      slopes_(family_.slopes(family_.means(fit_.linear))), rateError_(rateErrorOf(family_, y)) {}

std::pair<Vector, Vector> Effects::responseWith(Index column, const Vector& values,
                                                const Vector& weights) const {
    Vector linear = fit_.linear;
    std::vector<std::pair<Index, Vector>> moved;
    for (Index k = 0; k < std::ssize(basis_); ++k) {
        if (basis_[k].reads(column)) {
            const Vector now = basis_[k].values(x_);
            const Vector then = basis_[k].with(x_, column, values);
            linear += fit_.coefficients[k + 1] * (then - now);
            // Measured from its weighted mean, a function's coefficient leaves the overall rate alone.
            moved.emplace_back(k + 1, then.array() - now.dot(slopes_) / std::max(slopes_.sum(), 1e-300));
        }
    }
    Vector means = family_.means(linear);
    const Vector slopes =
        weights.size() > 0 ? Vector(family_.slopes(means).cwiseProduct(weights)) : family_.slopes(means);
    Vector gradient = Vector::Zero(fit_.coefficients.size());
    for (const auto& [k, function] : moved) {
        gradient[k] = slopes.dot(function) / static_cast<double>(x_.rows());
    }
    return {std::move(means), std::move(gradient)};
}

Effects::Effect Effects::of(const ColumnGroup& group) const {
    Vector changes = Vector::Zero(x_.rows());
    Vector gradient = Vector::Zero(fit_.coefficients.size());
    for (Index k = 0; k < std::ssize(group.columns); ++k) {
        const Index column = group.columns[k];
        const Vector values = x_.col(column);
        const auto [low, high] = stepAround(values);
        const auto [above, gradientAbove] = responseWith(column, high);
        const auto [below, gradientBelow] = responseWith(column, low);
        const double scale = group.signs[k] * deviationOf(values) / (high - low).mean();
        changes += scale * (above - below);
        gradient += scale * (gradientAbove - gradientBelow);
    }
    const double mean = changes.mean();
    return {{mean, std::hypot(adjusted_.uncertaintyOf(gradient).margin(), 1.96 * rateError_ * mean)},
            changes.cwiseAbs().mean()};
}

IntervalEstimate Effects::ofLevel(Index term, double value, const Vector& inRows) const {
    const Vector weights = inRows / inRows.mean();
    const auto [moved, gradientMoved] = responseWith(term, Vector::Constant(x_.rows(), value), weights);
    const auto [now, gradientNow] = responseWith(term, x_.col(term), weights);
    const double mean = (moved - now).cwiseProduct(weights).mean();
    return {mean, std::hypot(adjusted_.uncertaintyOf(gradientMoved - gradientNow).margin(),
                             1.96 * rateError_ * mean)};
}

double Effects::spreadOf(Index term) const {
    return deviationOf(family_.means(fit_.linear) - family_.means(fit_.linear - contributionOf({{term}})));
}

IntervalEstimate Effects::ofScoreTest(const BasisFunction& line, const ScoreTest& score) const {
    if (line.kind == BasisFunction::Kind::Level) {
        // The score is then the level's excess of events, which holds on the response's scale however large
        // it is.
        const Vector inLevel = (x_.col(line.column()).array() == line.factors[0].low).cast<double>();
        return IntervalEstimate{score.estimate, score.uncertainty.margin()}.times(slopes_.dot(inLevel) /
                                                                                  inLevel.sum());
    }
    // The line is scaled to a deviation of 1, which is the column's but for its wild values.
    const double scale = slopes_.mean() * std::min(line.scale * deviationOf(x_.col(line.column())), 2.0);
    return {scale * score.estimate, scale * score.uncertainty.margin()};
}

Vector Effects::contributionOf(const ColumnGroup& group) const {
    Vector sum = Vector::Zero(x_.rows());
    for (Index k = 0; k < std::ssize(basis_); ++k) {
        if (group.isReadBy(basis_[k])) {
            sum += fit_.coefficients[k + 1] * basis_[k].values(x_);
        }
    }
    return sum;
}

EffectCurve Effects::curveOf(Index column) const {
    std::vector<double> sorted = toStdVector(x_.col(column));
    std::ranges::sort(sorted);
    EffectCurve curve;
    for (const double share : {0.005, 0.02, 0.05, 0.1, 0.2, 0.35, 0.5, 0.65, 0.8, 0.9, 0.95, 0.98, 0.995}) {
        curve.at.push_back(sorted[std::lround(share * static_cast<double>(sorted.size() - 1))]);
    }
    const double least = curve.at.front();
    const double greatest = curve.at.back();
    for (const BasisFunction& function : basis_) {
        if (const linear::Ramp& ramp = function.factors[0];
            !function.isInteraction() && ramp.column == column) {
            curve.at.insert(curve.at.end(),
                            {std::clamp(ramp.low, least, greatest), std::clamp(ramp.high, least, greatest)});
        }
    }
    std::ranges::sort(curve.at);
    curve.at.erase(std::ranges::unique(curve.at).begin(), curve.at.end());
    for (const double value : curve.at) {
        const auto [means, gradient] = responseWith(column, Vector::Constant(x_.rows(), value));
        const double height = means.mean();
        const double rate = family_.eventRate(height);
        curve.heights.push_back(
            {height, std::hypot(adjusted_.uncertaintyOf(gradient).margin(), 1.96 * rateError_ * rate)});
    }
    return curve;
}

Vector Effects::changesAlong(Index column) const {
    const auto [low, high] = stepAround(x_.col(column));
    return (responseWith(column, high).first - responseWith(column, low).first) *
           deviationOf(x_.col(column)) / (high - low).mean();
}

std::optional<Moderation> Effects::moderationOf(Index column, const Indices& moderators) const {
    for (const Index moderator : moderators) {
        const Vector values = x_.col(moderator);
        const bool isCategory = std::ranges::any_of(basis_, [&](const BasisFunction& function) {
            return function.isInteraction() &&
                   std::ranges::any_of(function.factors, [&](const BasisFactor& factor) {
                       return factor.column == moderator && !factor.levels.empty();
                   });
        });
        if (isCategory || isSwitch(values)) {
            const Vector changes = changesAlong(column);
            std::map<double, double> valueOfEffect;
            for (const double value : std::set(values.begin(), values.end())) {
                const Vector inLevel = (values.array() == value).cast<double>();
                valueOfEffect[changes.dot(inLevel) / inLevel.sum()] = value;
            }
            const auto [least, greatest] = std::pair(*valueOfEffect.begin(), *valueOfEffect.rbegin());
            return Moderation{moderator, {least.second, greatest.second}, {least.first, greatest.first}};
        }
    }
    return std::nullopt;
}

bool Effects::showsInResponse(Index pair) const {
    if (family_.isGaussian()) {
        return true;
    }
    const std::vector<BasisFactor>& factors = basis_[pair].factors;
    if (!factors[0].levels.empty() || !factors[1].levels.empty()) {
        return true;
    }
    return correlationOf(changesAlong(factors[0].column), factors[1](x_)) *
               (fit_.coefficients[pair + 1] > 0 ? 1 : -1) >
           leastVisibleInteraction;
}

void Effects::describeShape(Index column, TermVerdict& verdict) const {
    const Vector whole = contributionOf({{column}});
    Vector alone = Vector::Zero(x_.rows());
    Indices shapes;
    for (Index k = 0; k < std::ssize(basis_); ++k) {
        const BasisFunction& function = basis_[k];
        if (!function.isInteraction() && function.reads(column)) {
            alone += fit_.coefficients[k + 1] * function.values(x_);
            shapes.push_back(k);
        } else if (function.reads(column) &&
                   std::abs(fit_.coefficients[k + 1]) > leastShareOfInteraction * deviationOf(whole) &&
                   showsInResponse(k)) {
            verdict.moderators.push_back(function.factors[function.column() == column ? 1 : 0].column);
        }
    }
    std::ranges::sort(verdict.moderators);
    verdict.moderators.erase(std::ranges::unique(verdict.moderators).begin(), verdict.moderators.end());
    if (!verdict.comparison.levels.empty()) {
        return;
    }
    verdict.moderation = moderationOf(column, verdict.moderators);
    const auto isLine = [&](Index k) { return basis_[k].kind == BasisFunction::Kind::Line; };
    if (std::ranges::all_of(shapes, isLine) ||
        std::abs(correlationOf(alone, x_.col(column))) > leastCorrelationOfLine) {
        return;
    }
    verdict.curve = curveOf(column);
    double closest = leastCorrelationOfThreshold;
    for (const Index k : shapes) {
        const double correlation = correlationOf(alone, basis_[k].values(x_));
        if (!isLine(k) && basis_[k].kind != BasisFunction::Kind::Level && std::abs(correlation) > closest) {
            closest = std::abs(correlation);
            const auto [at, above] = basis_[k].threshold();
            verdict.threshold = {at, above, basis_[k].kind == BasisFunction::Kind::Step,
                                 above == (correlation > 0)};
        }
    }
    if (verdict.threshold && !verdict.threshold->sudden && !family_.isGaussian()) {
        verdict.threshold->at = onsetOf(verdict.curve, verdict.threshold->above);
    }
}

}  // namespace covaria::drivers
