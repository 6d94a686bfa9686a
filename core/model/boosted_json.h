#pragma once

#include "core/model/json_file.h"
#include "core/stats/boosting/boosted_trees.h"

namespace covaria {

QJsonArray boostedTreesJson(const BoostedTrees& boosted);

/// From the field "trees". Checks all that evaluating them relies on.
BoostedTrees readBoostedTrees(const JsonFields& fields, Index columns);

}  // namespace covaria
