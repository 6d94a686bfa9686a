#include "core/stats/drivers/fitted_features.h"

#include <algorithm>

namespace covaria {
namespace {

std::vector<Indices> clusteringsOf(const RowModel& rows, Index blocks) {
    std::vector<Indices> all = rows.lots();
    std::erase_if(all, [](const Indices& lots) { return labelCount(lots) < 10; });
    if (blocks > 0) {
        all.push_back(blockLabels(rows.y().size(), blocks));
    }
    return all;
}

}  // namespace

FittedFeatures::FittedFeatures(const Matrix& columns, const RowModel& rows, const Features& chosen,
                               MixedFit made, Index blocks)
    : x(columns), model(rows), features(chosen), fit(std::move(made)),
      clusterings(clusteringsOf(rows, blocks)), adjusted(fit, columnsOf(features, x), clusterings),
      effects(x, rows.y(), features, adjusted) {}

bool FittedFeatures::reads(Index column) const {
    return std::ranges::any_of(features, [&](const Feature& feature) { return feature.reads(column); });
}

Features FittedFeatures::featuresWithout(const ColumnGroup& group) const {
    Features rest = features;
    std::erase_if(rest, [&](const Feature& feature) { return group.isReadBy(feature); });
    return rest;
}

}  // namespace covaria
