#include "core/study/grade_equations.h"

#include "core/base/autocorrelation.h"
#include "core/stats/roles/partial_correlations.h"

#include <cmath>

namespace covaria::study {
namespace {

/// A grade with fewer rows for each slope has none of its own.
constexpr Index fewestRowsPerSlope = 10;

/// The columns less their grade's mean, with the explained one last.
Matrix withinGrades(const Matrix& x, const Indices& labels) {
    Matrix centred = x;
    for (Index k = 0; k < x.cols(); ++k) {
        centred.col(k) = withinLots(x.col(k), labels);
    }
    return centred;
}

std::optional<GradeEquation> byGrade(const Design& design, const roles::Grades& grades,
                                     const correg::SubRegression& equation) {
    const Indices columns = concatenated<Index>({equation.predictors, {equation.response}});
    const Indices rows =
        indicesWhere(design.y.size(), [&](Index row) { return !design.x(row, columns).hasNaN(); });
    const Index count = std::ssize(equation.predictors);
    if (std::ssize(rows) < fewestRowsPerSlope * count * grades.count()) {
        return std::nullopt;
    }
    const Matrix x = withinGrades(design.x(rows, columns), renumbered(grades.labels, rows));
    const Indices predictors = firstIndices(count);
    const Vector common = roles::PartialCorrelations(x, false).slopes(count, predictors);
    const auto residualsOf = [&](const Matrix& part, const Vector& slopes) -> Vector {
        return part.col(count) - part.leftCols(count).lazyProduct(slopes);
    };
    const Vector residuals = residualsOf(x, common);
    const double independent =
        static_cast<double>(x.rows()) / (design.dependence.ordered() ? autocorrelationTime(residuals) : 1);

    // Each grade keeps its own residual variance, so that a noisy one does not pass for one that differs.
    Matrix slopes = Matrix::Constant(grades.count(), count, missingValue);
    double gain = 0;
    double further = -static_cast<double>(count);
    for (Index grade = 0; grade < grades.count(); ++grade) {
        const Matrix part =
            x(indicesWhere(x.rows(), [&](Index k) { return grades.labels[rows[k]] == grade; }),
              Eigen::indexing::all);
        if (part.rows() >= fewestRowsPerSlope * count && part.col(count).squaredNorm() > 0) {
            const Vector own = roles::PartialCorrelations(part, false).slopes(count, predictors);
            slopes.row(grade) = own;
            gain += independent * static_cast<double>(part.rows()) / static_cast<double>(x.rows()) *
                    std::log(residualsOf(part, common).squaredNorm() / residualsOf(part, own).squaredNorm());
            further += static_cast<double>(count);
        }
    }
    if (further > 0 && gain > further * std::log(independent)) {
        return GradeEquation{equation, slopes};
    }
    const double ofCommon = independent * std::log(x.col(count).squaredNorm() / residuals.squaredNorm());
    return ofCommon > static_cast<double>(count) * std::log(independent)
               ? std::nullopt
               : std::optional(GradeEquation{equation, {}});
}

}  // namespace

std::vector<GradeEquation> equationsByGrade(const Design& design, const roles::Grades& grades,
                                            const std::vector<correg::SubRegression>& equations) {
    std::vector<GradeEquation> found;
    for (const correg::SubRegression& equation : equations) {
        if (grades.labels.empty() || equation.exact() || design.terms.of(equation.response).isCategorical()) {
            continue;
        }
        if (std::optional<GradeEquation> own = byGrade(design, grades, equation)) {
            found.push_back(std::move(*own));
        }
    }
    return found;
}

}  // namespace covaria::study
