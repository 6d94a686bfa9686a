#pragma once

#include "core/study/driver_result.h"

/// A search that takes its terms and rows in these orders finds the same however the file was arranged.
namespace covaria::study {

/// The design's terms, by their correlation with the response. Ties go by name.
std::vector<Subject> inCanonicalOrder(const std::vector<Subject>& terms, const Design& design);

/// Whether the order of the rows tells anything: it is that of stamps, or the response or a column is
/// autocorrelated.
bool orderMatters(const PreparedData& data);

/// The design's rows, by their response and then by the given columns.
Indices canonicalRows(const Design& design, const Indices& columns);

}  // namespace covaria::study
