#include "core/stats/drivers/random_effects.h"

#include "core/base/cholesky.h"
#include "core/base/products.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace covaria::drivers {
namespace {

/// The equations are dense, so their cost grows as the cube of this.
constexpr Index mostLots = 400;
constexpr Index mostKnots = 128;

/// Shifts that part all of one outcome from the other would grow without end.
double largestRatio(bool unitNoise) {
    return unitNoise ? 25 : 1e6;
}

}  // namespace

bool hasRandomEffects(const RowDependence& dependence, Index kind) {
    const Indices counts = mapped(dependence.lots, labelCount);
    Index shifts = 0;
    for (Index k = 0; k < std::ssize(counts); ++k) {
        shifts += std::pair(counts[k], k) <= std::pair(counts[kind], kind) ? counts[k] : 0;
    }
    return shifts <= mostLots;
}

RandomEffects randomEffectsFor(const RowDependence& dependence, Index rows, bool drifts,
                               const Seasonality& seasonality) {
    RandomEffects effects;
    std::vector<RunMatrix::Entry> entries;
    Index columns = 0;
    std::vector<Indices> kinds =
        elementsAt(dependence.lots, indicesWhere(std::ssize(dependence.lots),
                                                 [&](Index k) { return hasRandomEffects(dependence, k); }));
    std::ranges::stable_sort(kinds, {}, labelCount);
    for (const Indices& lots : kinds) {
        const Index count = labelCount(lots);

        for (Index row = 0; row < rows; ++row) {
            entries.emplace_back(row, columns + lots[row], 1);
        }
        effects.kinds.push_back({columns, count, true});
        columns += count;
    }
    for (Index spans = std::min(mostKnots, rows / 10); drifts && dependence.ordered() && spans >= 2;
         spans /= 4) {
        for (Index row = 0; row < rows; ++row) {
            const Index knot = row * spans / rows;
            const double along = static_cast<double>(row * spans % rows) / static_cast<double>(rows);
            entries.emplace_back(row, columns + knot, 1 - along);
            entries.emplace_back(row, columns + knot + 1, along);
        }
        effects.kinds.push_back({columns, spans + 1, false});
        columns += spans + 1;
    }
    if (const Index count = labelCount(seasonality.phases); drifts && count > 0) {
        for (Index row = 0; row < rows; ++row) {
            entries.emplace_back(row, columns + seasonality.phases[row], 1);
        }
        effects.kinds.push_back({columns, count, false, true});
        columns += count;
    }
    if (const Matrix& waves = seasonality.waves; drifts && waves.cols() > 0) {
        for (Index k = 0; k < waves.size(); ++k) {
            entries.emplace_back(k % rows, columns + k / rows, waves(k));
        }
        effects.kinds.push_back({columns, waves.cols(), false, true});
        columns += waves.cols();
    }
    effects.design = RunMatrix(rows, columns, entries);
    return effects;
}

MixedEquations::MixedEquations(const Matrix& fixed, const Vector& ridge, const RunMatrix& random,
                               const Vector& y, const std::vector<RandomEffects::Kind>& kinds)
    : kinds_(kinds), fixed_(fixed.cols()), rows_(y.size()),
      products_(fixed_ + random.cols(), fixed_ + random.cols()), withResponse_(products_.rows()),
      squares_(y.squaredNorm()) {
    const Index shifts = random.cols();
    products_.topLeftCorner(fixed_, fixed_) = gramOf(fixed, RunContext());
    products_.diagonal().head(fixed_) = (1 + 1e-11) * products_.diagonal().head(fixed_) + ridge;
    for (Index j = 0; j < fixed_; ++j) {
        products_.col(j).tail(shifts) = random.transposeTimes(fixed.col(j));
    }
    products_.topRightCorner(fixed_, shifts) = products_.bottomLeftCorner(shifts, fixed_).transpose();
    products_.bottomRightCorner(shifts, shifts) = random.gram();
    withResponse_.head(fixed_) = dotColumns(fixed, y);
    withResponse_.tail(shifts) = random.transposeTimes(y);
}

std::pair<Indices, Matrix> MixedEquations::systemFor(const Vector& ratios) const {
    Vector variances = Vector::Constant(products_.rows(), infinity);
    for (Index k = 0; k < ratios.size(); ++k) {
        variances.segment(fixed_ + kinds_[k].first, kinds_[k].count).setConstant(ratios[k]);
    }
    Indices unknowns = supportOf(variances);
    Matrix system(unknowns.size(), unknowns.size());
    for (Index j = 0; j < system.cols(); ++j) {
        std::ranges::transform(unknowns, system.col(j).begin(),
                               [&](Index i) { return products_(i, unknowns[j]); });
        system(j, j) += 1 / variances[unknowns[j]];
    }
    return {std::move(unknowns), std::move(system)};
}

Vector MixedEquations::solve(const VarianceComponents& components) const {
    const auto [unknowns, system] = systemFor(components.ratios);
    const Vector solved = Cholesky(system).solve(withResponse_(unknowns));
    Vector all = Vector::Zero(products_.rows());
    all(unknowns) = solved;
    return all;
}

double MixedEquations::noiseVariance(double explained, bool unitNoise) const {
    return unitNoise ? 1
                     : std::max(squares_ - explained, 1e-9 * squares_) /
                           static_cast<double>(std::max<Index>(rows_ - fixed_, 1));
}

void MixedEquations::wake(Vector& ratios, bool unitNoise) const {
    const Eigen::LLT<Matrix> factor(products_.topLeftCorner(fixed_, fixed_));
    const Vector fitted = factor.matrixL().solve(withResponse_.head(fixed_));
    const double noise = noiseVariance(fitted.squaredNorm(), unitNoise);
    for (Index k = 0; k < ratios.size(); ++k) {
        const auto [first, count, ofLots, free] = kinds_[k];
        if (free) {
            ratios[k] = largestRatio(unitNoise);
            continue;
        }
        const Matrix shared = factor.matrixL().solve(products_.block(0, fixed_ + first, fixed_, count));
        const double expected =
            products_.diagonal().segment(fixed_ + first, count).sum() - shared.squaredNorm();
        const double seen =
            (withResponse_.segment(fixed_ + first, count) - dotColumns(shared, fitted)).squaredNorm() / noise;
        // Lots are known to exist. A drift is only looked for, so it must show.
        const double chance = ofLots ? 1 : 1 + 2 * std::sqrt(2 / static_cast<double>(count));
        if (ratios[k] == 0 && expected > 1e-6 && seen > chance * expected) {
            ratios[k] = std::min(seen / expected - 1, 100.0) * static_cast<double>(count) / expected;
        }
    }
}

bool MixedEquations::step(VarianceComponents& components, bool unitNoise) const {
    const auto [unknowns, system] = systemFor(components.ratios);
    const Cholesky factor(system);
    const Vector right = withResponse_(unknowns);
    const Vector solved = factor.solve(right);
    const Vector variances = factor.inverseDiagonal();
    const double noise = noiseVariance(solved.dot(right), unitNoise);
    bool moves = false;
    for (Index k = 0, at = fixed_; k < components.ratios.size(); ++k) {
        double& ratio = components.ratios[k];
        if (ratio == 0) {
            continue;
        }
        const Index count = kinds_[k].count;
        const double freedom = static_cast<double>(count) - variances.segment(at, count).sum() / ratio;
        const double next = kinds_[k].free
                                ? ratio
                                : std::min(solved.segment(at, count).squaredNorm() / (freedom * noise),
                                           largestRatio(unitNoise));
        const bool holds = freedom > 0.01 && next > 0;
        const bool fades = !holds || (freedom < 0.5 && next < ratio);
        moves = moves || fades || std::abs(next / ratio - 1) > 0.03;
        ratio = fades ? 0 : next;
        components.freedoms[k] = fades ? 0 : freedom;
        at += count;
    }
    return moves;
}

void MixedEquations::learn(VarianceComponents& components, bool unitNoise) const {
    wake(components.ratios, unitNoise);
    bool moves = true;
    for (int steps = 0; steps < 8 && moves && !components.ratios.isZero(0); ++steps) {
        moves = step(components, unitNoise);
    }
}

}  // namespace covaria::drivers
