#include "core/stats/linear/surface.h"

#include "core/base/moments.h"
#include "core/base/products.h"
#include "core/stats/linear/elastic_net.h"
#include "core/stats/linear/lasso.h"

#include <set>

namespace covaria::linear {
namespace {

/// The ramps that rise up to, and from, each inner knot. A column of two values has none.
std::vector<Ramp> hingesOf(const Matrix& x, Index column) {
    std::vector<double> sorted =
        toStdVector(x(Eigen::seq(0, Eigen::indexing::last, 1 + x.rows() / 5000), column));
    std::ranges::sort(sorted);
    std::set<double> knots;
    for (std::size_t fifth = 1; fifth < 5; ++fifth) {
        knots.insert(sorted[sorted.size() * fifth / 5]);
    }
    std::vector<Ramp> ramps;
    for (const double knot : knots) {
        if (knot > sorted.front() && knot < sorted.back()) {
            ramps.push_back({column, sorted.front(), knot, knot});
            ramps.push_back({column, knot, sorted.back(), knot});
        }
    }
    return ramps;
}

/// Ranks by slope and curvature together, since a column with an optimum may have no slope at all.
Indices mostPromising(const Matrix& x, const Vector& y, Index count, const TuningOptions& options,
                      const RunContext& context) {
    Matrix standardized = x;
    columnScales(x).standardize(standardized);
    const Fit pilot =
        fitLasso(standardized, y, {.folds = options.folds, .scheme = options.scheme}, context).fit;
    const Vector residuals = y - pilot.predict(standardized);
    const auto rows = static_cast<double>(y.size());
    Vector promise = pilot.coefficients.cwiseAbs();
    for (Index j = 0; j < promise.size(); ++j) {
        Vector square = standardized.col(j).array().square().min(6);
        square.array() -= square.mean();
        const double curvature = std::abs(square.dot(residuals)) / std::max(square.norm(), 1.0);
        const double byChance =
            std::sqrt(2 * std::log(static_cast<double>(promise.size())) / rows) * residuals.norm();
        promise[j] += std::max(0.0, curvature - byChance) / std::sqrt(rows);
    }
    Indices columns = supportOf(promise);
    std::ranges::stable_sort(columns, std::greater(), [&](Index j) { return promise[j]; });
    columns.resize(std::min(count, std::ssize(columns)));
    return columns;
}

std::vector<Surface::Piece> piecesOn(const Matrix& x, const Indices& termOfColumn, const Indices& columns) {
    std::vector<Surface::Piece> pieces;
    std::vector<Ramp> wholes;
    for (const Index j : columns) {
        for (const Ramp& hinge : hingesOf(x, j)) {
            pieces.push_back({{hinge}});
        }
        const Ramp whole{j, x.col(j).minCoeff(), x.col(j).maxCoeff(), x.col(j).mean()};
        for (const Ramp& other : wholes) {
            if (termOfColumn[other.column] != termOfColumn[j]) {
                pieces.push_back({{other, whole}});
            }
        }
        wholes.push_back(whole);
    }
    return pieces;
}

}  // namespace

Vector Surface::Piece::operator()(const Matrix& x) const {
    Eigen::ArrayXd product = Eigen::ArrayXd::Constant(x.rows(), coefficient);
    for (const Ramp& ramp : ramps) {
        product *= ramp(x);
    }
    return product;
}

Vector Surface::evaluate(const Matrix& filled, const Matrix& /*recorded*/) const {
    Vector sum = Vector::Zero(filled.rows());
    for (const Piece& piece : pieces) {
        sum += piece(filled);
    }
    return sum;
}

Indices Surface::columnsRead() const {
    std::set<Index> columns;
    for (const Piece& piece : pieces) {
        std::ranges::transform(piece.ramps, std::inserter(columns, columns.end()), &Ramp::column);
    }
    return {columns.begin(), columns.end()};
}

SurfaceFit fitSurface(const Matrix& x, const Vector& y, const Indices& termOfColumn, Index curved,
                      Family family, const TuningOptions& options, const RunContext& context) {
    std::vector<Surface::Piece> pieces =
        piecesOn(x, termOfColumn, mostPromising(x, y, curved, options, context.part(1, 0.3)));
    Matrix expanded(x.rows(), x.cols() + std::ssize(pieces));
    expanded.leftCols(x.cols()) = x;
    for (Index k = 0; k < std::ssize(pieces); ++k) {
        expanded.col(x.cols() + k) = pieces[k](x);
    }

    const Indices varying = columnScales(expanded).varying();
    const ScaledColumns scaled(std::move(expanded), varying, Scaling::Standardized);
    SurfaceFit result{fitElasticNet(scaled.values(), y, 1, family, options, context.part(0, 0.7))};
    Fit& fit = result.tuned.fit;
    fit = scaled.restored(std::move(fit));
    for (const Index k : supportOf(fit.coefficients.tail(std::ssize(pieces)))) {
        pieces[k].coefficient = fit.coefficients[x.cols() + k];
        result.surface.pieces.push_back(pieces[k]);
    }
    fit.coefficients.conservativeResize(x.cols());
    return result;
}

}  // namespace covaria::linear
