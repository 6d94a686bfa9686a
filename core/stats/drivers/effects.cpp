#include "core/stats/drivers/effects.h"

#include "core/base/moments.h"
#include "core/base/statistics.h"

#include <algorithm>

namespace covaria {
namespace {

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
    const bool isSwitch = (values.array() == least || values.array() == greatest).all();
    const double half = isSwitch ? greatest - least : deviationOf(values) / 2;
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

std::pair<Vector, Vector> Effects::responseWith(Index column, const Vector& values) const {
    Vector linear = fit_.linear;
    std::vector<std::pair<Index, Vector>> moved;
    for (Index k = 0; k < std::ssize(basis_); ++k) {
        if (basis_[k].reads(column)) {
            const Vector now = basis_[k].piece(x_);
            const Vector then = basis_[k].with(x_, column, values);
            linear += fit_.coefficients[k + 1] * (then - now);
            // Measured from its weighted mean, a feature's coefficient leaves the overall rate alone.
            moved.emplace_back(k + 1, then.array() - now.dot(slopes_) / std::max(slopes_.sum(), 1e-300));
        }
    }
    Vector means = family_.means(linear);
    const Vector slopes = family_.slopes(means);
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

IntervalEstimate Effects::ofScoreTest(const BasisFunction& line, const ScoreTest& score) const {
    // The line is scaled to a deviation of 1, which is the column's but for its wild values.
    const double scale =
        slopes_.mean() * std::min(line.piece.coefficient * deviationOf(x_.col(line.column())), 2.0);
    return {scale * score.estimate, scale * score.uncertainty.margin()};
}

Vector Effects::contributionOf(const ColumnGroup& group) const {
    Vector sum = Vector::Zero(x_.rows());
    for (Index k = 0; k < std::ssize(basis_); ++k) {
        if (group.isReadBy(basis_[k])) {
            sum += fit_.coefficients[k + 1] * basis_[k].piece(x_);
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
        if (const Ramp& ramp = function.piece.ramps[0];
            function.kind != BasisFunction::Kind::Interaction && ramp.column == column) {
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

bool Effects::showsInResponse(Index pair) const {
    if (family_.isGaussian()) {
        return true;
    }
    const std::vector<Ramp>& ramps = basis_[pair].piece.ramps;
    const auto [low, high] = stepAround(x_.col(ramps[0].column));
    const Vector changes =
        responseWith(ramps[0].column, high).first - responseWith(ramps[0].column, low).first;
    return correlationOf(changes, ramps[1](x_)) * (fit_.coefficients[pair + 1] > 0 ? 1 : -1) > 0.15;
}

void Effects::describeShape(Index column, TermVerdict& verdict) const {
    const Vector whole = contributionOf({{column}});
    Vector alone = Vector::Zero(x_.rows());
    Indices shapes;
    for (Index k = 0; k < std::ssize(basis_); ++k) {
        const BasisFunction& function = basis_[k];
        if (function.kind != BasisFunction::Kind::Interaction && function.reads(column)) {
            alone += fit_.coefficients[k + 1] * function.piece(x_);
            shapes.push_back(k);
        } else if (function.reads(column) && std::abs(fit_.coefficients[k + 1]) > 0.3 * deviationOf(whole) &&
                   showsInResponse(k)) {
            verdict.moderators.push_back(function.piece.ramps[function.column() == column ? 1 : 0].column);
        }
    }
    std::ranges::sort(verdict.moderators);
    verdict.moderators.erase(std::ranges::unique(verdict.moderators).begin(), verdict.moderators.end());
    const auto isLine = [&](Index k) { return basis_[k].kind == BasisFunction::Kind::Line; };
    if (std::ranges::all_of(shapes, isLine) || std::abs(correlationOf(alone, x_.col(column))) > 0.97) {
        return;
    }
    verdict.curve = curveOf(column);
    double closest = 0.95;
    for (const Index k : shapes) {
        const double correlation = correlationOf(alone, basis_[k].piece(x_));
        if (!isLine(k) && std::abs(correlation) > closest) {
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

}  // namespace covaria
