#pragma once

#include "core/study/driver_result.h"

/// A search that takes its terms and rows in these orders finds the same however the file was arranged.
namespace covaria::study {

struct CanonicalOrder {
    /// The design's terms, by their correlation with the response. Ties go by name.
    std::vector<Subject> subjects;
    Indices columns;  ///< Theirs, in turn.
    Indices termOfColumn;

    /// Of the design: as they are if their order matters, and else by their response and then by those
    /// columns.
    Indices rows;
    RowDependence dependence;
};
CanonicalOrder canonicalOrderOf(const PreparedData& data);

/// Whether the order of the rows tells anything: it is that of stamps, or the response or a column is
/// autocorrelated.
bool orderMatters(const PreparedData& data);

}  // namespace covaria::study
