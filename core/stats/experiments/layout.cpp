#include "core/stats/experiments/layout.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace covaria::experiments {

namespace {

/// A column adds nothing if less than this share of its length is new. Settings are rounded, so an exact
/// relation leaves a little.
constexpr double leastNewShare = 1e-5;

}  // namespace

Layout Layout::withRuns(const Indices& chosen) const {
    const auto ofChosen = [&](const Indices& labels) {
        return labels.empty() ? labels : renumbered(elementsAt(labels, chosen));
    };
    return {settings(chosen, Eigen::indexing::all), levels, ofChosen(blocks), ofChosen(wholePlots)};
}

std::vector<Effect> effectsUpTo(Order order, const Indices& levels) {
    const Index count = std::ssize(levels);
    std::vector<Effect> effects = mapped(firstIndices(count), [](Index f) { return Effect{f}; });
    for (Index f = 0; f < count && order != Order::Linear; ++f) {
        for (Index g = f + 1; g < count; ++g) {
            effects.push_back({f, g});
        }
    }
    for (Index f = 0; f < count && order == Order::Quadratic; ++f) {
        if (levels[f] == 0) {
            effects.push_back({f, f});
        }
    }
    return effects;
}

Indices renumbered(const Indices& labels) {
    return groupsOfRows(
        Vector::NullaryExpr(std::ssize(labels), [&](Index k) { return static_cast<double>(labels[k]); }));
}

Indices groupsOfRows(const Matrix& rows) {
    const auto keys =
        mapped(firstIndices(rows.rows()), [&](Index row) { return toStdVector(rows.row(row)); });
    const Indices order =
        ascendingOrder(rows.rows(), [&](Index row) -> const std::vector<double>& { return keys[row]; });
    Indices groups(keys.size());
    for (Index k = 1; k < rows.rows(); ++k) {
        groups[order[k]] = groups[order[k - 1]] + (keys[order[k]] == keys[order[k - 1]] ? 0 : 1);
    }
    return groups;
}

Index groupCount(const Indices& labels) {
    return labels.empty() ? 0 : std::ranges::max(labels) + 1;
}

Matrix groupIndicators(const Indices& labels) {
    return Matrix::NullaryExpr(std::ssize(labels), groupCount(labels),
                               [&](Index row, Index group) { return labels[row] == group ? 1.0 : 0.0; });
}

bool isConstantWithin(const Indices& groups, const Indices& labels) {
    Indices ofGroup(groupCount(groups), -1);
    return std::ranges::all_of(firstIndices(std::ssize(groups)), [&](Index run) {
        const Index earlier = std::exchange(ofGroup[groups[run]], labels[run]);
        return earlier < 0 || earlier == labels[run];
    });
}

Matrix helmertContrasts(Index levels) {
    Matrix contrasts = Matrix::Zero(levels, levels - 1);
    for (Index c = 1; c < levels; ++c) {
        const double unit = std::sqrt(static_cast<double>(levels) / static_cast<double>(c * (c + 1)));
        contrasts.col(c - 1).head(c).setConstant(-unit);
        contrasts(c, c - 1) = static_cast<double>(c) * unit;
    }
    return contrasts;
}

Matrix blockColumns(const Indices& blocks, Index runs) {
    const Matrix ones = Matrix::Ones(runs, 1);
    return blocks.empty()
               ? ones
               : sideBySide(ones, helmertContrasts(groupCount(blocks))(blocks, Eigen::indexing::all));
}

std::vector<Contrast> contrastsOf(const std::vector<Effect>& effects, const Indices& levels) {
    return concatenated(mapped(effects, [&](const Effect& effect) {
        std::vector<Contrast> products(1);
        for (const Index f : effect) {
            const Matrix scores = levels[f] == 0 ? Matrix(0, 1) : helmertContrasts(levels[f]);
            for (const Contrast& earlier : std::exchange(products, {})) {
                for (Index c = 0; c < scores.cols(); ++c) {
                    products.push_back(earlier);
                    products.back().parts.push_back({f, toStdVector(scores.col(c))});
                }
            }
        }
        return products;
    }));
}

Matrix modelMatrix(const std::vector<Contrast>& contrasts, const Matrix& settings) {
    return Matrix::NullaryExpr(settings.rows(), std::ssize(contrasts),
                               [&](Index run, Index c) { return contrasts[c].at(settings.row(run)); });
}

Matrix sideBySide(const Matrix& left, const Matrix& right) {
    Matrix both(left.rows(), left.cols() + right.cols());
    both.leftCols(left.cols()) = left;
    both.rightCols(right.cols()) = right;
    return both;
}

Indices ColumnSpace::add(const Matrix& columns) {
    Indices added;
    for (Index j = 0; j < columns.cols() && rank() < basis_.rows(); ++j) {
        // The second pass removes what rounding left in the first.
        const Vector rest = residualsOf(residualsOf(columns.col(j)));
        if (rest.norm() > leastNewShare * std::max(columns.col(j).norm(), 1.0)) {
            basis_.conservativeResize(Eigen::NoChange, rank() + 1);
            basis_.col(rank() - 1) = rest.normalized();
            added.push_back(j);
        }
    }
    return added;
}

Matrix ColumnSpace::residualsOf(const Matrix& columns) const {
    return columns - basis_ * (basis_.transpose() * columns);
}

}  // namespace covaria::experiments
