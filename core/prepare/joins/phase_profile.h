#pragma once

#include "core/base/matrix.h"
#include "core/base/run_context.h"

namespace covaria::prepare {

/// Batches go through the same phases in the same order, each at its own pace. A trace has a row for each tag
/// and a column for each reading. Its tags are centred on their own means and share one scale, and a gap is
/// 0.
///
/// A profile has a column for each phase, which holds the tags' usual levels in it.

/// Where each phase ends, by dynamic time warping. Each has at least one reading, so the trace must have that
/// many.
Indices alignToProfile(const Matrix& trace, const Matrix& profile);

/// Those that run alike from batch to batch. Any other would only lend the alignment its own noise to follow.
Indices tagsWithCourse(const std::vector<Matrix>& traces);

/// By segmental k-means (Juang and Rabiner 1990), with the fewest phases that describe the traces about as
/// well as any.
Matrix learnProfile(const std::vector<Matrix>& traces, const RunContext& context);

inline constexpr Index mostAlignedPhases = 6;

}  // namespace covaria::prepare
