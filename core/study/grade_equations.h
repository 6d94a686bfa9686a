#pragma once

#include "core/study/driver_result.h"

namespace covaria::study {

/// A sub-regression that is not the same in every grade.
struct GradeEquation {
    correg::SubRegression pooled;
    /// Of each grade (a row) and predictor. It is empty if the columns are not related within a grade, and
    /// only their set points move together.
    Matrix slopes;
};

/// BIC chooses between no slopes, common slopes and slopes of each grade's own, each with an intercept for
/// every grade (Théry 2015, §10.2.2). Those with common slopes are left out.
std::vector<GradeEquation> equationsByGrade(const Design& design, const roles::Grades& grades,
                                            const std::vector<correg::SubRegression>& equations);

}  // namespace covaria::study
