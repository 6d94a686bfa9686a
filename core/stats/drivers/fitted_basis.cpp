#include "core/stats/drivers/fitted_basis.h"

#include <algorithm>

namespace covaria::drivers {
namespace {

/// A sandwich variance from fewer is too rough to be of use.
constexpr Index fewestClusters = 10;

std::vector<Indices> clusteringsOf(const GeneralizedMixedModel& rows, Index blocks) {
    std::vector<Indices> all = rows.lots();
    std::erase_if(all, [](const Indices& lots) { return labelCount(lots) < fewestClusters; });
    if (blocks > 0) {
        all.push_back(blockLabels(rows.y().size(), blocks));
    }
    return all;
}

}  // namespace

FittedBasis::FittedBasis(const Matrix& columns, const GeneralizedMixedModel& rows,
                         const BasisFunctions& chosen, MixedFit made, Index blocks)
    : x(columns), model(rows), basis(chosen), fit(std::move(made)), clusterings(clusteringsOf(rows, blocks)),
      adjusted(fit, columnsOf(basis, x), clusterings), effects(x, rows.y(), basis, adjusted) {}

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
