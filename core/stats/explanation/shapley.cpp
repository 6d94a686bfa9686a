#include "core/stats/explanation/shapley.h"

#include "core/base/kernels.h"
#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/products.h"

#include <algorithm>
#include <map>
#include <numbers>

namespace covaria::explanation {
namespace {

constexpr double nearCopy = 0.95;
/// Beyond this, a column is compared with the latest groups only, which in a spectrum are its neighbours.
constexpr Index mostGroupsCompared = 300;
constexpr Index pairsOfOrders = 24;
constexpr Index mostRowsAveraged = 48;

double rootMeanSquare(const Vector& values) {
    return std::sqrt(values.squaredNorm() / static_cast<double>(values.size()));
}

/// What the nonlinear components gain as each group in turn takes the row's values.
void addGainsInOrder(const Fit& nonlinear, const ColumnGroups& groups, const Indices& order,
                     const FilledRows& one, const Vector& reference, Vector& sums) {
    const Index count = std::ssize(order);
    const Matrix unchanged = reference.transpose().replicate(count + 1, 1);
    FilledRows way{unchanged, unchanged};
    for (Index step = 0; step < count; ++step) {
        for (const Index j : groups[order[step]]) {
            way.filled.col(j).tail(count - step).setConstant(one.filled(0, j));
            way.recorded.col(j).tail(count - step).setConstant(one.recorded(0, j));
        }
    }
    const Vector predictors = way.predictorsBy(nonlinear);
    for (Index step = 0; step < count; ++step) {
        sums[order[step]] += predictors[step + 1] - predictors[step];
    }
}

}  // namespace

ColumnGroups groupCopies(const Matrix& x, const Indices& columns, const Indices& termOfColumn) {
    const ColumnScales scales = columnScales(x);
    const auto isIndicator = [&](Index j) {
        return (j > 0 && termOfColumn[j - 1] == termOfColumn[j]) ||
               (j + 1 < x.cols() && termOfColumn[j + 1] == termOfColumn[j]);
    };
    ColumnGroups groups;
    std::vector<Vector> leaders;
    std::map<Index, Index> groupOfTerm;
    for (const Index j : columns) {
        if (const auto known = groupOfTerm.find(termOfColumn[j]); known != groupOfTerm.end()) {
            groups[known->second].push_back(j);
            continue;
        }
        Vector own = Vector::Zero(x.rows());
        if (scales.deviations[j] > 0 && !isIndicator(j)) {
            own = (x.col(j).array() - scales.means[j]).matrix().normalized();
        }
        Index g = std::max<Index>(0, std::ssize(groups) - mostGroupsCompared);
        while (g < std::ssize(groups) &&
               std::abs(kernels::dot(own.data(), leaders[g].data(), own.size())) <= nearCopy) {
            ++g;
        }
        if (g == std::ssize(groups)) {
            groups.emplace_back();
            leaders.push_back(std::move(own));
        }
        groups[g].push_back(j);
        groupOfTerm[termOfColumn[j]] = g;
    }
    return groups;
}

FilledRows FilledRows::at(const Indices& rows) const {
    return {filled(rows, Eigen::indexing::all), recorded(rows, Eigen::indexing::all)};
}

FilledRows FilledRows::with(const Indices& columns, const FilledRows& donors) const {
    FilledRows changed = *this;
    for (const Index j : columns) {
        changed.filled.col(j) = donors.filled.col(j);
        changed.recorded.col(j) = donors.recorded.col(j);
    }
    return changed;
}

Vector shapleyValues(const Fit& fit, const ColumnGroups& groups, const FilledRows& row,
                     const Vector& reference) {
    const Matrix bounded = fit.bounds.appliedTo(row.filled);
    const FilledRows one{bounded.size() > 0 ? bounded : row.filled, row.recorded};
    const Fit nonlinear{.coefficients = Vector::Zero(reference.size()), .nonlinear = fit.nonlinear};
    const Indices read = nonlinear.columnsUsed();
    Indices order = indicesWhere(std::ssize(groups), [&](Index g) {
        return std::ranges::find_first_of(groups[g], read) != groups[g].end();
    });
    Vector contributions = Vector::Zero(std::ssize(groups));
    Random random(1);
    // An order and its reverse share out what any two groups do together exactly.
    for (Index pair = 0; pair < pairsOfOrders && !order.empty(); ++pair) {
        random.shuffle(order);
        addGainsInOrder(nonlinear, groups, order, one, reference, contributions);
        addGainsInOrder(nonlinear, groups, {order.rbegin(), order.rend()}, one, reference, contributions);
    }
    contributions /= 2 * pairsOfOrders;
    for (Index g = 0; g < contributions.size(); ++g) {
        for (const Index j : groups[g]) {
            contributions[g] += fit.coefficients[j] * (one.filled(0, j) - reference[j]);
        }
    }
    return contributions;
}

Probe::Probe(const Fit& fit, FilledRows rows, Indices sources)
    : fit_(fit), rows_(std::move(rows)), others_(rows_.at(Random(1).permutation(rows_.filled.rows()))),
      predictors_(rows_.predictorsBy(fit)), sources_(std::move(sources)) {}

Vector Probe::influences(const ColumnGroups& groups, const RunContext& context) const {
    Vector all(std::ssize(groups));
    parallelFor(all.size(), [&](Index g) {
        context.throwIfCancelled();
        all[g] = influence(groups[g]);
    });
    return all;
}

double Probe::influence(const Indices& group) const {
    // The difference of two draws has twice the variance of one (Jansen 1999).
    return rootMeanSquare(rows_.with(group, others_).predictorsBy(fit_) - predictors_) / std::numbers::sqrt2;
}

Matrix Probe::interactions(const ColumnGroups& groups, const RunContext& context) const {
    const Index count = std::ssize(groups);
    const auto moved = [&](const FilledRows& from, Index g) {
        return from.with(groups[g], rows_.at(Random(g + 1).permutation(rows_.filled.rows())));
    };
    std::vector<Vector> alone(count);
    parallelFor(count, [&](Index g) { alone[g] = moved(rows_, g).predictorsBy(fit_); });
    Matrix strengths = Matrix::Zero(count, count);
    parallelFor(count * count, [&](Index k) {
        if (const Index a = k / count, b = k % count; a < b) {
            context.throwIfCancelled();
            strengths(a, b) = rootMeanSquare(moved(moved(rows_, a), b).predictorsBy(fit_) - alone[a] -
                                             alone[b] + predictors_) /
                              2;
        }
    });
    return strengths;
}

Vector Probe::meansAlong(const Indices& group, const Indices& rows,
                         const std::vector<std::pair<Indices, Index>>& held) const {
    const Index size = std::min(mostRowsAveraged, rows_.filled.rows());
    FilledRows changed = others_.at(concatenated(std::vector(rows.size(), firstIndices(size))));
    const auto settle = [&](const Indices& columns, Index row, Index first, Index count) {
        for (const Index j : columns) {
            const Index source = sources_.empty() ? j : sources_[j];
            changed.filled.col(j).segment(first, count).setConstant(rows_.filled(row, source));
            changed.recorded.col(j)
                .segment(first, count)
                .setConstant((source == j ? rows_.recorded : rows_.filled)(row, source));
        }
    };
    for (const auto& [columns, row] : held) {
        settle(columns, row, 0, changed.filled.rows());
    }
    for (Index k = 0; k < std::ssize(rows); ++k) {
        settle(group, rows[k], k * size, size);
    }
    return fit_.predict(changed.filled, &changed.recorded).reshaped(size, std::ssize(rows)).colwise().mean();
}

}  // namespace covaria::explanation
