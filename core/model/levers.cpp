#include "core/model/levers.h"

#include "core/stats/roles/grades.h"

#include <algorithm>

namespace covaria::model {

Index LeverModel::gradeOf(const Vector& values) const {
    return grades.setPoints.empty()
               ? -1
               : roles::nearestGrade(grades.centres, grades.deviations, values(grades.setPoints));
}

void LeverModel::follow(const Vector& origin, const Indices& held, Matrix& values) const {
    const auto follows = [&](const Link& path) { return std::ranges::count(held, path.to) == 0; };
    // A driver may move another, so each pass carries the changes one link further.
    for (std::size_t pass = 0; pass < std::min<std::size_t>(paths.size(), 4); ++pass) {
        const Matrix changes = values.rowwise() - origin.transpose();
        for (const Link& path : paths) {
            if (follows(path)) {
                values.col(path.to).setConstant(origin[path.to]);
            }
        }
        for (const Link& path : paths) {
            if (follows(path)) {
                values.col(path.to) += path.slope * changes.col(path.from);
            }
        }
    }
    for (const Link& copy : copies) {
        if (follows(copy)) {
            values.col(copy.to) =
                origin[copy.to] + copy.slope * (values.col(copy.from).array() - origin[copy.from]);
        }
    }
}

Gains LeverModel::gains(const Matrix& origins, const Matrix& values, bool withErrors, Index grade) const {
    const Index terms = origins.cols();
    Matrix before(origins.rows(), terms + 1);
    before.leftCols(terms) = origins;
    for (Index row = 0; row < origins.rows(); ++row) {
        before(row, terms) = static_cast<double>(grade < 0 ? gradeOf(origins.row(row)) : grade);
    }
    const auto changesOfBasis = [&](const Matrix& moved) {
        Matrix after = before;
        for (Index j = 0; j < terms; ++j) {
            if (standings[j] == Standing::Driver) {
                after.col(j) = moved.col(j);
            }
        }
        for (const Link& copy : copies) {
            after.col(copy.to) += copy.slope * (after.col(copy.from) - before.col(copy.from));
        }
        Matrix changes(after.rows(), std::ssize(effects.basis));
        for (Index k = 0; k < changes.cols(); ++k) {
            changes.col(k) = effects.basis[k].values(after) - effects.basis[k].values(before);
        }
        return changes;
    };
    const Matrix changes = changesOfBasis(values);
    Gains gains{changes.lazyProduct(effects.coefficients), Vector::Zero(values.rows())};
    if (!withErrors) {
        return gains;
    }
    Vector variances = changes.lazyProduct(effects.covariance).cwiseProduct(changes).rowwise().sum();
    for (const Link& path : paths) {
        Matrix further = values;
        further.col(path.to) += path.error * (values.col(path.from) - origins.col(path.from));
        variances += (changesOfBasis(further) - changes).lazyProduct(effects.coefficients).cwiseAbs2();
    }
    gains.errors = variances.cwiseMax(0).cwiseSqrt();
    return gains;
}

}  // namespace covaria::model
