#include "core/stats/drivers/basis_functions.h"

#include "core/base/kernels.h"
#include "core/base/moments.h"
#include "core/base/parallel.h"

#include <algorithm>

namespace covaria {
namespace {

// The shares of the rate of false drivers.
constexpr double shareOfLines = 0.55;
constexpr double shareOfHinges = 0.25;
constexpr double shareOfSteps = 0.1;
constexpr double shareOfInteractions = 0.1;

/// Trying every place for a step gives chance about as much as this many independent tries.
constexpr double triesPerStep = 30;
constexpr Index fewestRowsBeyondKnot = 8;

/// Nothing if it would be constant.
std::optional<BasisFunction> scaledFunction(BasisFunction::Kind kind, std::vector<Ramp> ramps,
                                            const Matrix& x) {
    BasisFunction function{kind, {std::move(ramps)}};
    const ColumnScales scales = columnScales(function.piece(x));
    if (scales.deviations[0] == 0) {
        return std::nullopt;
    }
    function.piece.coefficient = 1 / scales.deviations[0];
    if (kind != BasisFunction::Kind::Interaction) {
        function.piece.ramps[0].centre += scales.means[0];
    }
    return function;
}

/// The fenced line first.
BasisFunctions linesAndHingesOf(const Matrix& x, Index column) {
    std::vector<double> sorted =
        toStdVector(x(Eigen::seq(0, Eigen::indexing::last, 1 + x.rows() / 20'000), column));
    std::ranges::sort(sorted);
    const Index count = std::ssize(sorted);
    const auto rank = [&](double share) { return std::lround(share * static_cast<double>(count - 1)); };
    const double reach = 1.5 * (sorted[rank(0.9)] - sorted[rank(0.1)]);
    const double lowFence = sorted[rank(0.1)] - reach;
    const double highFence = sorted[rank(0.9)] + reach;
    const double low = reach > 0 && x.col(column).minCoeff() < lowFence ? lowFence : -infinity;
    const double high = reach > 0 && x.col(column).maxCoeff() > highFence ? highFence : infinity;

    BasisFunctions basis;
    const auto add = [&](BasisFunction::Kind kind, double from, double to) {
        std::optional<BasisFunction> function =
            scaledFunction(kind, {{column, from, to, sorted[rank(0.5)]}}, x);
        if (function && std::ranges::count(basis, *function) == 0) {
            basis.push_back(std::move(*function));
        }
    };
    add(BasisFunction::Kind::Line, low, high);
    add(BasisFunction::Kind::Line, -infinity, infinity);
    for (const double share : {0.03, 0.1, 0.25, 0.5}) {
        const auto inner = [&](double knot) { return knot > sorted.front() && knot < sorted.back(); };
        if (rank(share) >= fewestRowsBeyondKnot && inner(sorted[rank(share)])) {
            add(BasisFunction::Kind::Hinge, low, sorted[rank(share)]);
        }
        if (rank(share) >= fewestRowsBeyondKnot && inner(sorted[rank(1 - share)])) {
            add(BasisFunction::Kind::Hinge, sorted[rank(1 - share)], high);
        }
    }
    return basis;
}

}  // namespace

bool BasisFunction::reads(Index column) const {
    return std::ranges::count(piece.ramps, column, &Ramp::column) > 0;
}

std::pair<double, bool> BasisFunction::threshold() const {
    const Ramp& ramp = piece.ramps.front();
    if (kind == Kind::Step) {
        return {(ramp.low + ramp.high) / 2, ramp.centre - ramp.low < ramp.high - ramp.centre};
    }
    // Most rows lie on the flat side, which draws the mean towards the knot.
    const bool above = ramp.centre - ramp.low < ramp.high - ramp.centre;
    return {above ? ramp.low : ramp.high, above};
}

Vector BasisFunction::with(const Matrix& x, Index column, const Vector& values) const {
    Eigen::ArrayXd product = Eigen::ArrayXd::Constant(x.rows(), piece.coefficient);
    for (const Ramp& ramp : piece.ramps) {
        product *= ramp.column == column
                       ? Eigen::ArrayXd(values.array().max(ramp.low).min(ramp.high) - ramp.centre)
                       : ramp(x);
    }
    return product;
}

double BasisFunction::dot(const Matrix& x, const Vector& weights) const {
    // Most of the search's time is spent here, so no column is stored on the way.
    const Ramp& first = piece.ramps[0];
    if (kind != Kind::Interaction) {
        return piece.coefficient * kernels::clampedDot(x.col(first.column).data(), first.low, first.high,
                                                       first.centre, weights.data(), x.rows());
    }
    const auto valuesOf = [&](const Ramp& ramp) {
        return x.col(ramp.column).array().max(ramp.low).min(ramp.high) - ramp.centre;
    };
    return piece.coefficient * (valuesOf(first) * valuesOf(piece.ramps[1]) * weights.array()).sum();
}

bool BasisFunction::operator==(const BasisFunction& other) const {
    return std::ranges::equal(piece.ramps, other.piece.ramps, [](const Ramp& one, const Ramp& two) {
        return one.column == two.column && one.low == two.low && one.high == two.high;
    });
}

Matrix columnsOf(const BasisFunctions& basis, const Matrix& x) {
    Matrix columns = Matrix::Ones(x.rows(), std::ssize(basis) + 1);
    for (Index k = 0; k < std::ssize(basis); ++k) {
        const Vector values = basis[k].piece(x);
        columns.col(k + 1) = values.array() - values.mean();
    }
    return columns;
}

Dictionary::Dictionary(const Matrix& x, double familywiseErrorRate, const Vector& mostLenient)
    : x_(x), familywiseErrorRate_(familywiseErrorRate),
      rates_(Vector::Constant(x.cols(), familywiseErrorRate / static_cast<double>(x.cols()))),
      lines_(x.cols()) {
    if (mostLenient.size() > 0) {
        rates_ = rates_.cwiseMin(mostLenient / shareOfLines);
    }
    std::vector<BasisFunctions> byColumn(x.cols());
    parallelFor(x.cols(), [&](Index j) { byColumn[j] = linesAndHingesOf(x, j); });
    for (Index j = 0; j < x.cols(); ++j) {
        for (BasisFunction& function : byColumn[j]) {
            const auto alike =
                static_cast<double>(std::ranges::count(byColumn[j], function.kind, &BasisFunction::kind));
            function.level = rates_[j] *
                             (function.kind == BasisFunction::Kind::Line ? shareOfLines : shareOfHinges) /
                             alike;
            standing_.push_back(function);
        }
        if (!byColumn[j].empty()) {
            lines_[j] = byColumn[j].front();
        }
    }
}

std::optional<BasisFunction> Dictionary::bestStep(Index column, const Vector& pulls,
                                                  const Vector& weights) const {
    const auto values = x_.col(column);
    Indices order = firstIndices(x_.rows());
    std::ranges::stable_sort(order, {}, [&](Index row) { return values[row]; });
    const double total = weights.sum();
    double pull = 0;
    double weight = 0;
    double strongest = 0;
    Index best = 0;
    for (Index k = 0; k + fewestRowsBeyondKnot < x_.rows(); ++k) {
        pull += pulls[order[k]];
        weight += weights[order[k]];
        // The added weight keeps a few rows that tell nothing from winning.
        const double strength = pull * pull / (weight * (1 - weight / total) + 0.005 * total);
        if (k + 1 >= fewestRowsBeyondKnot && values[order[k]] < values[order[k + 1]] &&
            strength > strongest) {
            strongest = strength;
            best = k;
        }
    }
    const double low = values[order[best]];
    std::optional<BasisFunction> step =
        strongest > 0
            ? scaledFunction(BasisFunction::Kind::Step, {{column, low, values[order[best + 1]], low}}, x_)
            : std::nullopt;
    if (step) {
        step->level = rates_[column] * shareOfSteps / triesPerStep;
    }
    return step;
}

BasisFunctions Dictionary::neighboursOf(const BasisFunction& hinge) const {
    std::vector<double> sorted = toStdVector(x_.col(hinge.column()));
    std::ranges::sort(sorted);
    const auto [knot, above] = hinge.threshold();
    const Index below = std::ranges::lower_bound(sorted, knot) - sorted.begin();
    const auto beyond = static_cast<double>(above ? x_.rows() - below : below);
    BasisFunctions neighbours;
    for (const double factor : {0.55, 0.7, 0.85, 1.2, 1.45, 1.8}) {
        const Index rows = std::lround(factor * beyond);
        if (rows < fewestRowsBeyondKnot || 4 * rows > 3 * x_.rows()) {
            continue;
        }
        Ramp ramp = hinge.piece.ramps[0];
        (above ? ramp.low : ramp.high) = sorted[above ? x_.rows() - rows : rows];
        std::optional<BasisFunction> moved =
            ramp.low < ramp.high ? scaledFunction(BasisFunction::Kind::Hinge, {ramp}, x_) : std::nullopt;
        if (moved && *moved != hinge) {
            // Each move gives chance another try.
            moved->level = hinge.level / 2;
            neighbours.push_back(std::move(*moved));
        }
    }
    return neighbours;
}

BasisFunctions Dictionary::interactionsOf(Indices columns, const BasisFunctions& shapes) const {
    std::ranges::sort(columns);
    std::vector<Ramp> earlier;
    BasisFunctions pairs;
    for (const Index column : columns) {
        std::vector<Ramp> own;
        if (const std::optional<BasisFunction>& line = lines_[column]) {
            own = line->piece.ramps;
        }
        for (const BasisFunction& shape : shapes) {
            const bool curves =
                shape.kind == BasisFunction::Kind::Hinge || shape.kind == BasisFunction::Kind::Step;
            if (curves && shape.column() == column && own.size() < 3) {
                own.push_back(shape.piece.ramps[0]);
            }
        }
        for (Index k = 0; k < std::ssize(earlier) * std::ssize(own); ++k) {
            const std::vector<Ramp> ramps{earlier[k / std::ssize(own)], own[k % std::ssize(own)]};
            if (std::optional<BasisFunction> pair =
                    scaledFunction(BasisFunction::Kind::Interaction, ramps, x_)) {
                pairs.push_back(std::move(*pair));
            }
        }
        earlier.insert(earlier.end(), own.begin(), own.end());
    }
    for (BasisFunction& pair : pairs) {
        pair.level = familywiseErrorRate_ * shareOfInteractions / static_cast<double>(pairs.size());
    }
    return pairs;
}

}  // namespace covaria
