#include "core/stats/linear/least_squares.h"

#include "core/base/moments.h"

#include <Eigen/QR>

#include <algorithm>

namespace covaria::linear {

Fit fitLeastSquares(const Matrix& x, const Vector& y, const RunContext& context) {
    const Index n = x.rows();
    const Index p = x.cols();
    const Vector means = columnScales(x).means;
    const double responseMean = y.mean();

    // Folding the rows of [x y] into a triangle, a block at a time, is fast and can be cancelled.
    const Index blockRows = std::max<Index>(1024, 2 * p);
    Matrix reduced(0, p + 1);
    for (Index first = 0; first < n; first += blockRows) {
        const Index rows = std::min(blockRows, n - first);
        Matrix stacked(reduced.rows() + rows, p + 1);
        stacked.topRows(reduced.rows()) = reduced;
        stacked.bottomLeftCorner(rows, p) = x.middleRows(first, rows).rowwise() - means.transpose();
        stacked.col(p).tail(rows) = y.segment(first, rows).array() - responseMean;
        if (stacked.rows() > p + 1) {
            reduced = Eigen::HouseholderQR<Matrix>(stacked).matrixQR().topRows(p + 1);
            reduced.triangularView<Eigen::StrictlyLower>().setZero();
        } else {
            reduced = std::move(stacked);
        }
        context.advance(static_cast<double>(rows) / static_cast<double>(n));
    }

    Eigen::CompleteOrthogonalDecomposition<Matrix> decomposition;
    decomposition.setThreshold(1e-10);  // A copy of a column in other units is collinear up to rounding.
    decomposition.compute(reduced.leftCols(p));
    const Vector coefficients = decomposition.solve(Vector(reduced.col(p)));
    return {responseMean - coefficients.dot(means), coefficients};
}

}  // namespace covaria::linear
