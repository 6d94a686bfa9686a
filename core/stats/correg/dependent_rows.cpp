#include "core/stats/correg/dependent_rows.h"

#include "core/base/autocorrelation.h"
#include "core/base/parallel.h"
#include "core/base/products.h"
#include "core/base/statistics.h"
#include "core/stats/correg/search_state.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace covaria::correg {
namespace {

/// Below this design effect, the dependence is not worth allowing for.
constexpr double slightDesignEffect = 1.5;

/// The coefficient of an AR(1) series with as small an effective sample size; 0 if it may be chance.
double ar1Coefficient(const Vector& values, const RowDependence& dependence) {
    const double lag1 = lag1Autocorrelation(spanOf(values), dependence.stretches);
    if (!isAutocorrelated(lag1, values.size())) {
        return 0;
    }
    const double time = autocorrelationTime(values);
    return std::min(std::max(lag1, (time - 1) / (time + 1)), 0.9999);
}

double significantIcc(const Vector& values, const Indices& lots) {
    const IntraclassCorrelation between = intraclassCorrelation(spanOf(values), lots);
    return between.pValue < 1e-4 ? between.share : 0;
}

double rowsPerLot(const Indices& lots) {
    return static_cast<double>(lots.size()) / static_cast<double>(labelCount(lots));
}

/// Each column's autocorrelation and intraclass correlations.
struct ColumnDependence {
    ColumnDependence(const Matrix& x, const RowDependence& dependence)
        : autocorrelations(x.cols()), iccs(x.cols(), std::ssize(dependence.lots)), lotSizes(iccs.cols()) {
        std::ranges::transform(dependence.lots, lotSizes.begin(), rowsPerLot);
        parallelFor(x.cols(), [&](Index j) {
            autocorrelations[j] = ar1Coefficient(x.col(j), dependence);
            for (Index k = 0; k < iccs.cols(); ++k) {
                iccs(j, k) = significantIcc(x.col(j), dependence.lots[k]);
            }
        });
    }

    /// The design effect on two unrelated columns' correlation (Bartlett 1935; Kish 1965).
    double designEffect(Index one, Index other) const {
        const double shared = autocorrelations[one] * autocorrelations[other];
        double largest = (1 + shared) / (1 - shared);
        for (Index k = 0; k < iccs.cols(); ++k) {
            largest = std::max(largest, 1 + (lotSizes[k] - 1) * iccs(one, k) * iccs(other, k));
        }
        return largest;
    }

    Indices dependentColumns() const {
        return indicesWhere(autocorrelations.size(),
                            [&](Index j) { return !(designEffect(j, j) < slightDesignEffect); });
    }

    Vector autocorrelations;
    Matrix iccs;
    Vector lotSizes;
};

/// The column without its lots' means, prewhitened by an autoregression.
Vector prewhitened(Vector values, const ColumnDependence& columns, Index column,
                   const RowDependence& dependence) {
    const double before = (values.array() - values.mean()).matrix().norm();
    if (Index kind = 0; !dependence.lots.empty() && columns.iccs.row(column).maxCoeff(&kind) > 0) {
        values = withinLots(values, dependence.lots[kind]);
    }
    values.array() -= values.mean();
    if (values.norm() < 1e-6 * before) {
        return Vector::Zero(values.size());
    }
    values = Autoregression(values, dependence.stretches).innovations(values, dependence.stretches);
    // Two columns that happen to jump in the same row are no evidence.
    const double limit = 4 * values.norm() / std::sqrt(static_cast<double>(values.size()));
    values = values.cwiseMax(-limit).cwiseMin(limit);
    return values.array() - values.mean();
}

/// Least squares of the last column on the others, which are centred.
struct SmallRegression {
    explicit SmallRegression(const Matrix& columns) {
        const Index count = columns.cols() - 1;
        Matrix gram = gramOf(columns, RunContext());
        gram.diagonal() *= 1 + 1e-12;
        const Matrix inverse = gram.topLeftCorner(count, count).llt().solve(Matrix::Identity(count, count));
        coefficients = dotColumns(inverse, gram.col(count).head(count));
        const Matrix predictors = columns.leftCols(count);
        residuals = columns.col(count) - combineColumns(predictors, coefficients);
        for (Index k = 0; k < count; ++k) {
            influences.push_back(combineColumns(predictors, inverse.col(k)));
        }
    }

    /// Of a coefficient, with the design effect that its own influences and the residuals show.
    double pValueOf(Index k, const RowDependence& dependence) const {
        const Vector& influence = influences[k];
        const auto rows = static_cast<double>(residuals.size());
        const Vector contributions = influence.cwiseProduct(residuals);
        const double independent =
            std::max(influence.squaredNorm() * residuals.squaredNorm() / rows, contributions.squaredNorm());
        const double shared = ar1Coefficient(influence, dependence) * ar1Coefficient(residuals, dependence);
        double designEffect = (1 + shared) / (1 - shared);
        for (const Indices& lots : dependence.lots) {
            designEffect =
                std::max(designEffect, 1 + (rowsPerLot(lots) - 1) * significantIcc(influence, lots) *
                                               significantIcc(residuals, lots));
        }
        const double freedom = rows / designEffect - static_cast<double>(coefficients.size() + 1);
        if (!(freedom >= 1)) {
            return 1;
        }
        const double variance = independent * rows / freedom;
        return variance > 0 ? studentPValue(coefficients[k] / std::sqrt(variance), freedom) : 0;
    }

    Vector coefficients;
    Vector residuals;
    std::vector<Vector> influences;
};

Matrix centredColumns(const Matrix& x, const Predictors& predictors, Index response) {
    Indices wanted(predictors.begin(), predictors.end());
    wanted.push_back(response);
    Matrix columns = x(Eigen::indexing::all, wanted);
    columnScales(columns).standardize(columns);
    return columns;
}

/// For each predictor, the better of two tests: on the levels, and on the prewhitened rows.
Vector linkPValues(const Matrix& columns, const RowDependence& dependence) {
    const SmallRegression levels(columns);
    const Autoregression whitening(levels.residuals, dependence.stretches);
    Matrix innovations = columns;
    for (Index k = 0; k < innovations.cols(); ++k) {
        innovations.col(k) = whitening.innovations(columns.col(k), dependence.stretches);
    }
    const SmallRegression filtered(innovations);
    Vector pValues(levels.coefficients.size());
    for (Index k = 0; k < pValues.size(); ++k) {
        const bool agree = whitening.order() > 0 && levels.coefficients[k] * filtered.coefficients[k] > 0;
        pValues[k] = std::min(levels.pValueOf(k, dependence), agree ? filtered.pValueOf(k, dependence) : 1);
    }
    return pValues;
}

/// The position of the predictor that adds least, if that is too little.
std::optional<Index> weakestOf(const StructureCriterion& criterion, Index response,
                               const Predictors& predictors) {
    const double left = std::max(criterion.unexplained(response, predictors), StructureCriterion::exactShare);
    std::optional<Index> weakest;
    double least = std::min(left + 0.01, 2 * left);
    for (Index k = 0; k < std::ssize(predictors); ++k) {
        const Predictors rest = withoutPredictor(predictors, predictors[k]);
        if (const double without = criterion.unexplained(response, rest); without < least) {
            least = without;
            weakest = k;
        }
    }
    return weakest;
}

}  // namespace

void priceDependentRows(Evidence& evidence, const Matrix& x, const RowDependence& dependence,
                        const RunContext& context) {
    if (dependence.independent()) {
        return;
    }
    const ColumnDependence columns(x, dependence);
    const Indices dependent = columns.dependentColumns();
    if (dependent.size() < 2) {
        return;
    }
    Matrix innovations(x.rows(), std::ssize(dependent));
    parallelFor(innovations.cols(), [&](Index k) {
        innovations.col(k) = prewhitened(x.col(dependent[k]), columns, dependent[k], dependence);
    });
    const Matrix correlations = computeMoments(innovations, context).correlations;
    const auto rows = static_cast<double>(x.rows());
    const double usualPrice = std::log(rows) + 2 * std::log(static_cast<double>(x.cols()));
    if (evidence.linkPrices.size() == 0) {
        evidence.linkPrices.setZero(x.cols(), x.cols());
    }
    for (Index a = 0; a < innovations.cols(); ++a) {
        for (Index b = 0; b < innovations.cols(); ++b) {
            // The cap lets an exact relation through, however slow its columns.
            if (std::abs(correlations(b, a)) * std::sqrt(rows) < 3.5) {
                evidence.linkPrices(dependent[b], dependent[a]) +=
                    std::min((columns.designEffect(dependent[a], dependent[b]) - 1) * usualPrice, rows);
            }
        }
    }
}

Structure vetLinks(Structure structure, const StructureCriterion& criterion, const Matrix& x,
                   const RowDependence& dependence, const RunContext& context) {
    const auto columns = static_cast<double>(x.cols());
    const double level = 0.05 / (columns * (columns - 1));
    parallelFor(dependence.independent() ? 0 : x.cols(), [&](Index response) {
        Predictors& predictors = structure[response];
        if (predictors.empty() || criterion.rules().isImposed(response) ||
            criterion.unexplained(response, predictors) < 1e-8 ||
            ColumnDependence(SmallRegression(centredColumns(x, predictors, response)).residuals, dependence)
                .dependentColumns()
                .empty()) {
            return;
        }
        while (!predictors.empty()) {
            context.throwIfCancelled();
            std::optional<Index> dropped = weakestOf(criterion, response, predictors);
            if (Index weakest = 0;
                !dropped &&
                linkPValues(centredColumns(x, predictors, response), dependence).maxCoeff(&weakest) > level) {
                dropped = weakest;
            }
            if (!dropped) {
                return;
            }
            predictors.erase(predictors.begin() + *dropped);
        }
    });
    return structure;
}

Resampler::Resampler(const Matrix& x, const RowDependence& dependence) {
    const ColumnDependence columns(x, dependence);
    Indices labels = firstIndices(x.rows());
    if (const Indices dependent = columns.dependentColumns(); dependent.size() >= 2) {
        drawsRows_ = false;
        Index kind = 0;
        const bool byLots = !dependence.lots.empty() &&
                            columns.iccs.colwise().sum().maxCoeff(&kind) > columns.autocorrelations.sum();
        labels = byLots ? dependence.lots[kind] : blockLabels(x.rows(), 20);
    }
    units_ = rowsByLabel(labels);
}

Indices Resampler::draw(Random& random) const {
    Indices drawn(units_.size());
    std::ranges::generate(drawn, [&] { return random.below(std::ssize(units_)); });
    std::ranges::sort(drawn);
    return concatenated(elementsAt(units_, drawn));
}

}  // namespace covaria::correg
