#pragma once

#include "core/base/matrix.h"
#include "core/base/run_context.h"
#include "core/base/spectrum.h"

namespace covaria::inline estimation {

/// The covariances of some columns. With far more columns than rows they are computed on demand.
class Covariances {
public:
    /// The covariances are rows' * rows.
    static Covariances ofRows(Matrix rows, const RunContext& context);
    static Covariances ofGram(Matrix gram);

    /// Whether the whole matrix is worth its memory.
    static bool suitGram(Index rows, Index columns) { return columns <= 2 * rows; }

    bool hasGram() const { return hasGram_; }
    /// The Gram matrix, or else the rows.
    const Matrix& stored() const { return stored_; }

    Vector variances() const;
    Vector column(Index j) const;
    Vector times(const Vector& vector) const;
    Matrix among(const Indices& columns, const RunContext& context) const;
    Matrix all(const RunContext& context) const { return among(firstIndices(stored_.cols()), context); }

    /// Solves (covariances + ridge I) beta = target. The ridge is positive.
    Vector solve(const Vector& target, double ridge, const RunContext& context) const;

private:
    Matrix stored_;
    bool hasGram_ = false;
};

}  // namespace covaria::inline estimation
