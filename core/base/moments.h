#pragma once

#include "core/base/matrix.h"
#include "core/base/run_context.h"

namespace covaria {

/// Each column's mean and standard deviation (divisor n). A constant column's deviation is exactly 0.
struct ColumnScales {
    Vector means;
    Vector deviations;

    /// The columns that are not constant.
    Indices varying() const;
    /// Centres and scales x where it is. No column may be constant.
    void standardize(Matrix& x) const;
};

ColumnScales columnScales(const Matrix& x);

/// The correlation of each column with `other`, given the columns' deviations; 0 where either is constant.
Vector correlationsWith(const Matrix& x, const Vector& deviations, const Vector& other);

/// The Gram matrix of the given rows of x, after subtracting `centre` from each of them.
Matrix crossProducts(const Matrix& x, std::span<const Index> rows, const Vector& centre,
                     const RunContext& context);

/// All that a regression between columns needs to know of the data.
struct Moments {
    Index rows = 0;
    ColumnScales scales;
    Matrix correlations;  ///< A constant column correlates with nothing, itself included.
};

Moments computeMoments(const Matrix& x, const RunContext& context);

}  // namespace covaria
