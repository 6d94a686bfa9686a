#pragma once

#include "core/stats/missing/gap_model.h"

#include <vector>

namespace covaria::drivers {

/// How the values of a term are read.
enum class TermScale {
    Numeric,
    Nominal,  ///< The codes of three or more levels, from 0.
    /// The codes of lots that also have random effects, or -1. Lots are expected to differ, so only one that
    /// stands out from the others counts.
    Lot,
};

/// A term with a larger share of gaps must prove itself on the rows where it was measured.
inline constexpr double mostGapsUnchecked = 0.1;

/// A design as the test of drivers reads it: one column for each term, so that a category is tested as a
/// whole. A category of two levels stays its indicator.
struct TermMatrix {
    /// The indicators of a category are neighbours in x, and have the same entry in `termOfColumn`. Each gap
    /// gets the value that `gaps` expects. `lots` are further terms.
    TermMatrix(Matrix x, const Indices& termOfColumn, const missing::GapModel& gaps,
               const RunContext& context, const std::vector<Vector>& lots = {});

    /// A further category, whose codes are all known.
    void addCategory(const Indices& codes);

    Matrix values;
    /// For each cell, the share of its term's variance that is not known there: 0 unless it was filled. It is
    /// empty if there was no gap.
    Matrix unknown;
    std::vector<TermScale> scales;
};

/// How closely each term goes with `other`, from 0 to 1: its correlation without the sign or, for a category,
/// the correlation ratio. Lots get 0. `deviations` are those of x.
Vector associationsWith(const Matrix& x, const std::vector<TermScale>& scales, const Vector& deviations,
                        const Vector& other);

/// Whether few levels ever come back, as with tools that wear out. An age is then the time less a constant
/// for each level.
bool levelsComeInTurn(const Eigen::Ref<const Vector>& codes);

}  // namespace covaria::drivers
