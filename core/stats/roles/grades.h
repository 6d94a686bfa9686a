#pragma once

#include "core/stats/roles/plant.h"

namespace covaria::roles {

/// Groups of rows that ran at different set points, as a plant's products do. Across them every set point
/// seems to drive the response, so effects are read within them.
struct Grades {
    Indices labels;     ///< Of each row, the largest group first. Empty if there are no grades.
    Indices setPoints;  ///< The terms that tell them apart, the clearest first.
    Matrix centres;     ///< Of each grade (a row) and set point.
    Vector deviations;  ///< Of each set point, within a grade.

    Index count() const { return centres.rows(); }
};

inline constexpr Index mostGrades = 30;

/// Those of a category's levels, or none if fewer than three columns have a set point for each.
Grades gradesNamedBy(const Plant& plant, Index category);

/// The rows are split in two again and again, wherever several columns jump together across a gap. In a log,
/// the plant must have gone back and forth between the two sides, which drift does not do abruptly.
Grades findHiddenGrades(const Plant& plant, const RunContext& context);

/// The grade whose centre is nearest, given the values of the set points.
Index nearestGrade(const Matrix& centres, const Vector& deviations, const Vector& values);

}  // namespace covaria::roles
