#include "core/linear/lasso.h"

#include "core/base/kernels.h"
#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/linear/lasso_path.h"
#include "core/linear/least_squares.h"

#include <algorithm>

namespace covaria {
namespace {

/// The covariances of the data less any one fold, derived from those of the whole.
class FoldCovariances {
public:
    FoldCovariances(const Matrix& x, const Vector& y, const RunContext& context)
        : x_(x.rowwise() - columnScales(x).means.transpose()), y_(y.array() - y.mean()) {
        // With few rows, few columns ever enter: their covariances are computed on demand.
        if (x.cols() <= 2 * x.rows()) {
            gram_ = crossProducts(x_, firstIndices(x.rows()), Vector::Zero(x.cols()), context);
        }
        withResponse_ = x_.transpose() * y_;
    }

    double largestPenalty() const {
        return withResponse_.cwiseAbs().maxCoeff() / static_cast<double>(x_.rows());
    }

    /// The path fitted without the given rows, and its summed squared error on them.
    std::pair<Matrix, Vector> pathWithout(const Indices& rows, const Vector& penalties,
                                          const RunContext& context) const {
        const Matrix heldX = x_(rows, Eigen::all);
        const Vector heldY = y_(rows);
        const Index kept = x_.rows() - heldX.rows();
        const auto n = static_cast<double>(kept);
        const Vector means = -heldX.colwise().sum().transpose() / n;
        const double responseMean = -heldY.sum() / n;

        const auto column = [&](Index j) -> Vector {
            Vector products = gram_.size() > 0 ? Vector(gram_.col(j)) : productsWith(x_, j);
            const double wholeSquares = products[j];
            products = (products - productsWith(heldX, j)) / n - means * means[j];
            // A column that varies only inside the fold leaves nothing but rounding error.
            return products[j] * n > 1e-10 * wholeSquares ? products : Vector::Zero(products.size());
        };
        const Vector withResponse = (withResponse_ - heldX.transpose() * heldY) / n - means * responseMean;
        Matrix path = lassoPath({withResponse, column, kept - 1}, penalties, context);

        Vector errors(penalties.size());
        for (Index step = 0; step < penalties.size(); ++step) {
            Vector residuals = heldY.array() - responseMean + means.dot(path.col(step));
            for (Index j = 0; j < path.rows(); ++j) {
                if (path(j, step) != 0) {
                    kernels::addScaled(residuals.data(), -path(j, step), heldX.col(j).data(), heldX.rows());
                }
            }
            errors[step] = residuals.squaredNorm();
        }
        return {std::move(path), std::move(errors)};
    }

private:
    static Vector productsWith(const Matrix& x, Index column) {
        Vector products(x.cols());
        for (Index j = 0; j < x.cols(); ++j) {
            products[j] = kernels::dot(x.col(j).data(), x.col(column).data(), x.rows());
        }
        return products;
    }

    Matrix x_;
    Vector y_;
    Matrix gram_;
    Vector withResponse_;
};

Vector penaltyGrid(double largest, bool wide) {
    constexpr Index steps = 100;
    const double smallestRatio = wide ? 1e-2 : 1e-4;  // Wide data is interpolated long before 1e-4.
    return largest * Vector::LinSpaced(steps, 0, std::log(smallestRatio)).array().exp();
}

Vector crossValidatedErrors(const FoldCovariances& data, Index rows, Index folds, const Vector& penalties,
                            const RunContext& context) {
    std::vector<Indices> heldOut(folds);
    const Indices order = context.random().permutation(rows);
    for (Index row = 0; row < rows; ++row) {
        heldOut[order[row] % folds].push_back(row);
    }
    Matrix errors(penalties.size(), folds);
    parallelFor(folds, [&](Index fold) {
        errors.col(fold) = data.pathWithout(heldOut[fold], penalties, context).second;
        context.advance(1 / static_cast<double>(folds));
    });
    return errors.rowwise().sum() / static_cast<double>(rows);
}

}  // namespace

LassoResult fitLasso(const Matrix& x, const Vector& y, const LassoOptions& options,
                     const RunContext& context) {
    require(x.rows() >= 2 && x.cols() >= 1 && options.folds >= 2, "the lasso needs two rows and a column");
    const FoldCovariances data(x, y, context);
    LassoResult result;
    if (options.penalty) {
        result.penalty = *options.penalty;
        context.advance(0.9);
    } else {
        result.penalties = penaltyGrid(data.largestPenalty(), x.cols() >= x.rows());
        result.errors = crossValidatedErrors(data, x.rows(), std::min(options.folds, x.rows()),
                                             result.penalties, context.part(0, 0.9));
        Index best = 0;
        result.errors.minCoeff(&best);
        result.penalty = result.penalties[best];
    }

    const Vector beta = data.pathWithout({}, Vector::Constant(1, result.penalty), context).first;
    if (options.refit) {
        Indices selected = firstIndices(x.cols());
        std::erase_if(selected, [&](Index j) { return beta[j] == 0; });
        result.fit = fitColumns(fitLeastSquares, x, selected, y, Scaling::AsGiven, context.part(1, 0.1));
    } else {
        result.fit = {y.mean() - beta.dot(columnScales(x).means), beta};
        context.advance(0.1);
    }
    return result;
}

}  // namespace covaria
