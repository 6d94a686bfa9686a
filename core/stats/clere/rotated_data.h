#pragma once

#include "core/base/aligned.h"
#include "core/base/matrix.h"
#include "core/base/run_context.h"
#include "core/stats/clere/sweep_kernels.h"

namespace covaria::clere {

/// The regression in the eigenvectors U of XX', where the rows are independent (equation 9).
/// Of the directions that X does not span, only the two that hold 1 and y are stored, so there are
/// at most min(n, p) + 2 rows. Zero rows pad the storage to whole vector registers.
struct RotatedData {
    AlignedVector<float> x;  ///< U'X / unit, column by column.
    double unit = 1;         ///< Keeps x within the range of a float.
    Index columns = 0;
    Index rank = 0;
    Vector y;                        ///< U'(y - responseMean)
    Vector ones;                     ///< U'1
    Vector eigenvalues;              ///< λ²
    Vector directions;               ///< How many of the n directions each row stands for.
    Matrix basis;                    ///< If kept: the columns of U up to the one that holds 1.
    AlignedVector<float> basisRows;  ///< The same row by row, each as long as y.
    double responseMean = 0;
    double responseVariance = 0;
    Index observations = 0;

    Index rows() const { return y.size(); }
    kernels::FloatColumns floats() const { return {x.data(), rows(), columns}; }
    /// X'U v
    Vector transposeTimes(const Vector& v) const;
    /// U'X effects
    Vector times(const Vector& effects) const;
};

enum class Basis { Dropped, Kept };

RotatedData rotate(const Matrix& x, const Vector& y, const RunContext& context, Basis basis = Basis::Dropped);

}  // namespace covaria::clere
