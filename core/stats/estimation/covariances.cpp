#include "core/stats/estimation/covariances.h"

#include "core/base/cholesky.h"
#include "core/base/products.h"

namespace covaria::inline estimation {

Covariances Covariances::ofRows(Matrix rows, const RunContext& context) {
    Covariances covariances;
    covariances.hasGram_ = suitGram(rows.rows(), rows.cols());
    covariances.stored_ = covariances.hasGram_ ? gramOf(rows, context) : std::move(rows);
    return covariances;
}

Covariances Covariances::ofGram(Matrix gram) {
    Covariances covariances;
    covariances.hasGram_ = true;
    covariances.stored_ = std::move(gram);
    return covariances;
}

Vector Covariances::variances() const {
    return hasGram_ ? Vector(stored_.diagonal()) : Vector(stored_.colwise().squaredNorm());
}

Vector Covariances::column(Index j) const {
    return hasGram_ ? Vector(stored_.col(j)) : dotColumns(stored_, stored_.col(j));
}

Vector Covariances::times(const Vector& vector) const {
    return hasGram_ ? combineColumns(stored_, vector) : dotColumns(stored_, combineColumns(stored_, vector));
}

Matrix Covariances::among(const Indices& columns, const RunContext& context) const {
    return hasGram_ ? Matrix(stored_(columns, columns))
                    : gramOf(stored_(Eigen::indexing::all, columns), context);
}

Vector Covariances::solve(const Vector& target, double ridge, const RunContext& context) const {
    Matrix system = hasGram_ ? stored_ : gramOf(stored_.transpose(), context);
    system.diagonal().array() += ridge;
    const Cholesky factor(std::move(system));
    if (!factor.isRegular()) {
        throw NumericalError("Cholesky");
    }
    if (hasGram_) {
        return factor.solve(target);
    }
    // Woodbury's identity needs a system with one equation per row.
    return (target - dotColumns(stored_, factor.solve(combineColumns(stored_, target)))) / ridge;
}

}  // namespace covaria::inline estimation
