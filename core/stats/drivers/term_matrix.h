#pragma once

#include "core/base/matrix.h"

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

/// A design as the test of drivers reads it: one column for each term, so that a category is tested as a
/// whole. A category of two levels stays its indicator. It refers to its arguments unless it must recode
/// them.
class TermMatrix {
public:
    /// `recorded` is `filled` with its gaps still open. The indicators of a category have the same entry in
    /// `termOfColumn`. `lots` are further terms.
    TermMatrix(const Matrix& filled, const Matrix& recorded, const Indices& termOfColumn,
               const std::vector<Vector>& lots = {});

    const Matrix& values() const { return values_.size() > 0 ? values_ : filled_; }
    /// Null if there is no gap.
    const Matrix* recorded() const;
    const std::vector<TermScale>& scales() const { return scales_; }
    /// The design's columns behind a term; none for lots.
    const Indices& columnsOf(Index term) const { return columns_[term]; }

private:
    Matrix recoded(const Matrix& x, const std::vector<Vector>& lots) const;

    const Matrix& filled_;
    const Matrix* recorded_;
    std::vector<Indices> columns_;
    std::vector<TermScale> scales_;
    Matrix values_;
    Matrix withGaps_;
};

/// How closely each term goes with `other`, from 0 to 1: its correlation without the sign or, for a category,
/// the correlation ratio. Lots get 0. `deviations` are those of x.
Vector associationsWith(const Matrix& x, const std::vector<TermScale>& scales, const Vector& deviations,
                        const Vector& other);

}  // namespace covaria::drivers
