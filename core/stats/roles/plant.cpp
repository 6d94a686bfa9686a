#include "core/stats/roles/plant.h"

#include "core/base/folds.h"
#include "core/base/moments.h"

#include <algorithm>

namespace covaria::roles {
namespace {

constexpr Index fewestValuesOfGauge = 13;
constexpr Index rowsCountedForValues = 3000;

/// A column of ones, and a standardised indicator for each grade but the first.
Matrix columnsOfGrades(const Indices& grades, Index rows) {
    Matrix indicators = Matrix::Zero(rows, grades.empty() ? 0 : labelCount(grades) - 1);
    for (Index row = 0; row < std::ssize(grades); ++row) {
        if (grades[row] > 0) {
            indicators(row, grades[row] - 1) = 1;
        }
    }
    columnScales(indicators).standardize(indicators);
    Matrix columns = Matrix::Ones(rows, indicators.cols() + 1);
    columns.rightCols(indicators.cols()) = indicators;
    return columns;
}

}  // namespace

Indices Plant::numericTerms() const {
    return indicesWhere(x().cols(), [&](Index j) {
        return terms.scales[j] == drivers::TermScale::Numeric && !priors[j].derived &&
               x().col(j).minCoeff() < x().col(j).maxCoeff();
    });
}

bool Plant::isGauge(Index term) const {
    const bool measured =
        terms.unknown.size() == 0 ||
        (terms.unknown.col(term).array() > 0).cast<double>().mean() < drivers::mostGapsUnchecked;
    return measured && terms.scales[term] == drivers::TermScale::Numeric &&
           labelCount(labelsOf(x()(spreadRows(y.size(), rowsCountedForValues), term))) >= fewestValuesOfGauge;
}

Prewhitening::Prewhitening(const Plant& plant, const Vector& series, const RunContext& context)
    : columns_(columnsOfGrades(plant.grades, series.size())),
      fit_(drivers::GeneralizedMixedModel(series, Family(), plant.dependence, true)
               .fit(columns_, nullptr, context)),
      adjusted_(fit_, columns_) {}

double Prewhitening::correlationOf(const Vector& values) const {
    const Vector whitened = (*this)(values);
    return whitened.dot(own()) / std::max(whitened.norm() * own().norm(), 1e-300);
}

Index Prewhitening::delayOf(const Vector& other, const delays::History& history) const {
    Index steps = 0;
    lagProducts(other.array() - other.mean(), history.timePoints, fit_.whitener.rowWeights(own()),
                history.reach)
        .cwiseAbs()
        .maxCoeff(&steps);
    return steps;
}

Vector groupMeans(const Vector& values, const Indices& labels) {
    return values - withinLots(values, labels);
}

double shareBetween(const Vector& values, const Indices& labels) {
    const double squares = (values.array() - values.mean()).square().sum();
    return values.minCoeff() < values.maxCoeff() ? 1 - withinLots(values, labels).squaredNorm() / squares : 0;
}

Indices labelsOf(const Vector& values) {
    std::vector<double> different = toStdVector(values);
    std::ranges::sort(different);
    different.erase(std::ranges::unique(different).begin(), different.end());
    return mapped(values, [&](double value) -> Index {
        return std::ranges::lower_bound(different, value) - different.begin();
    });
}

}  // namespace covaria::roles
