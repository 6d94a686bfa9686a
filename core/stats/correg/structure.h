#pragma once

#include "core/base/types.h"

#include <boost/container/static_vector.hpp>

#include <algorithm>
#include <map>

namespace covaria::correg {

/// The most predictors that any sub-regression can have.
inline constexpr int predictorLimit = 20;

using Predictors = boost::container::static_vector<Index, predictorLimit>;

/// Each column's predictors, in rising order. A column with none is free, and any other is redundant.
/// Only free columns predict: the uncrossing rule (Théry 2015, §4.2).
using Structure = std::vector<Predictors>;

/// A number for each of some links, by (predictor, response).
using LinkFigures = std::map<std::pair<Index, Index>, double>;

inline Index redundantCount(const Structure& structure) {
    return std::ranges::count_if(structure, [](const Predictors& predictors) { return !predictors.empty(); });
}

}  // namespace covaria::correg
