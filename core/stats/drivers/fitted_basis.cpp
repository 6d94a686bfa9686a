#include "core/stats/drivers/fitted_basis.h"

#include "core/base/moments.h"
#include "core/base/products.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace covaria::drivers {
namespace {

/// A sandwich variance from fewer is too rough to be of use.
constexpr Index fewestClusters = 10;

/// The residuals already hold each filled cell's own error. They do not show the error of the imputation
/// model, which all those cells share. With a share f of gaps, it weighs f / (1 - f) times as much (Schafer
/// and Schenker 2000).
Vector imputationVariancesOf(const Matrix& x, const Matrix* unknown, const BasisFunctions& basis,
                             const Vector& coefficients) {
    std::map<Index, Vector> contributions;
    for (Index k = 0; unknown != nullptr && k < std::ssize(basis); ++k) {
        for (const BasisFactor& factor : basis[k].factors) {
            contributions.try_emplace(factor.column, Vector::Zero(x.rows())).first->second +=
                coefficients[k + 1] * basis[k].values(x);
        }
    }
    Vector variances = Vector::Zero(x.rows());
    for (const auto& [term, contribution] : contributions) {

        // A mean in every gap leans on no other column.
        const Vector filled = x.col(term)(supportOf(unknown->col(term)));
        if (filled.size() == 0 || filled.minCoeff() == filled.maxCoeff()) {
            continue;
        }
        const auto gaps = static_cast<double>(filled.size());
        const double odds = gaps / std::max(static_cast<double>(x.rows()) - gaps, 1.0);
        variances += odds * std::pow(columnScales(contribution).deviations[0], 2) * unknown->col(term);
    }
    return variances.isZero(0) ? Vector() : variances;
}

}  // namespace

std::vector<Indices> clusteringsOf(const GeneralizedMixedModel& rows, Index blocks) {
    std::vector<Indices> all = rows.lots();
    std::erase_if(all, [](const Indices& lots) { return labelCount(lots) < fewestClusters; });
    if (blocks > 0) {
        all.push_back(blockLabels(rows.y().size(), blocks));
    }
    return all;
}

Index blocksOfTime(const GeneralizedMixedModel& rows, const MixedFit& fit) {
    // Few blocks give a rough variance, which is only worth its cost where the noise is autocorrelated.
    const Index blocks = std::min<Index>(rows.y().size() / 10, 128);
    return rows.ordered() && blocks >= (rows.hasAutocorrelation(fit) ? 5 : 60) ? blocks : 0;
}

FittedBasis::FittedBasis(const Matrix& columns, const Matrix* unknown, const GeneralizedMixedModel& rows,
                         const BasisFunctions& chosen, MixedFit made, Index blocks)
    : x(columns), model(rows), basis(chosen), fit(std::move(made)),
      allowances{clusteringsOf(rows, blocks), imputationVariancesOf(x, unknown, basis, fit.coefficients)},
      adjusted(fit, columnsOf(basis, x), allowances), effects(x, rows.y(), basis, adjusted) {}

bool FittedBasis::reads(Index column) const {
    return std::ranges::any_of(basis, [&](const BasisFunction& function) { return function.reads(column); });
}

BasisFunctions FittedBasis::withoutGroup(const ColumnGroup& group) const {
    return without(basis, [&](const BasisFunction& function) { return group.isReadBy(function); });
}

MixedFit FittedBasis::refitted(const Matrix& columns, const RunContext& context) const {
    return model.family().isGaussian() ? fit : model.refit(columns, fit, context);
}

}  // namespace covaria::drivers
