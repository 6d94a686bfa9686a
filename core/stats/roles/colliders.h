#pragma once

#include "core/stats/roles/partial_correlations.h"

namespace covaria::roles {

/// Two columns that are independent of each other, and both related to a third, act on it: were it their
/// cause, they would be correlated through it. That third is a collider (Spirtes, Glymour and Scheines 2000).
/// These are the two or more candidates that explain most of `effect` in this way, or none.
/// `level` is the chance of finding some among columns that all follow it.
///
/// With `mayCorrelate`, it is enough that each pair is less alike than a common cause would make it. That is
/// weaker evidence: effects whose errors cancel look the same.
Indices independentCausesOf(const PartialCorrelations& correlations, Index effect, Indices candidates,
                            double level, bool mayCorrelate = false);

}  // namespace covaria::roles
