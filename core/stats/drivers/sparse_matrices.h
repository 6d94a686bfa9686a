#pragma once

#include "core/base/matrix.h"

/// Sparse matrices whose products run on the vector kernels. The test of drivers whitens thousands of columns
/// with them, which takes several times as long with general ones. A vector may be longer than is read.
namespace covaria::drivers {

/// Square, with values only on its diagonal and just below.
struct BandMatrix {
    Matrix diagonals;  ///< In column k, each row's value k places before the diagonal.

    Index rows() const { return diagonals.rows(); }
    void addProduct(const Eigen::Ref<const Vector>& vector, Eigen::Ref<Vector> sums) const;
    Vector transposeTimes(const Vector& vector) const;
    Matrix operator*(const Matrix& columns) const;
};

/// Each column's values lie in runs of consecutive rows, as those of a lot or of a period do.
class RunMatrix {
public:
    struct Entry {
        Index row;
        Index column;
        double value;
    };

    RunMatrix() = default;
    /// Each column's entries come in rising order of their rows.
    RunMatrix(Index rows, Index columns, const std::vector<Entry>& entries);

    Index cols() const { return std::ssize(firstRuns_) - 1; }

    void addProduct(const Eigen::Ref<const Vector>& vector, Eigen::Ref<Vector> sums) const;
    Vector transposeTimes(const Eigen::Ref<const Vector>& vector) const;
    /// Its transpose times itself.
    Matrix gram() const;

    /// The filter times it. With `scales`, each column is multiplied by its own, and left out if that is 0.
    RunMatrix filtered(const BandMatrix& filter, const Vector& scales = {}) const;

private:
    struct Run {
        Index row;
        Index length;
        Index start;  ///< Among the values.
    };

    std::span<const Run> runsOf(Index column) const {
        return std::span(runs_).subspan(firstRuns_[column], firstRuns_[column + 1] - firstRuns_[column]);
    }
    /// Lets the last column, which is still open, reach over those rows. Returns where they begin.
    double* cover(Index row, Index length);

    Index rows_ = 0;
    Indices firstRuns_{0};  ///< Of each column, and then the end.
    std::vector<Run> runs_;
    std::vector<double> values_;
};

}  // namespace covaria::drivers
