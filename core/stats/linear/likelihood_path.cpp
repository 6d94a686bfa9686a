#include "core/stats/linear/likelihood_path.h"

#include "core/base/products.h"
#include "core/stats/linear/elastic_net.h"
#include "core/stats/linear/least_squares.h"

namespace covaria::linear {
namespace {

/// Proximal Newton steps. The curvature costs far more than the gradient, so it is kept while it serves.
class LikelihoodSolver {
public:
    LikelihoodSolver(Matrix x, Vector y, Family family, const RunContext& context)
        : all_(std::move(x)), y_(std::move(y)), family_(family), rows_(static_cast<double>(y_.size())),
          unit_(family.isMultiplicative() ? y_.mean() : 1), context_(context),
          intercept_(family.nullPredictor(y_)) {
        linear_ = Vector::Constant(y_.size(), intercept_);
        nullLoss_ = lossAt(linear_);
    }

    void resumeFrom(const Vector& beta, double intercept) {
        working_ = supportOf(beta);
        x_ = all_(Eigen::indexing::all, working_);
        beta_ = beta(working_);
        intercept_ = intercept;
        linear_ = combineColumns(x_, beta_).array() + intercept;
        if (!working_.empty()) {
            refresh();
        }
    }

    Vector beta() const {
        Vector all = Vector::Zero(all_.cols());
        all(working_) = beta_;
        return all;
    }

    double intercept() const { return intercept_; }
    /// Smaller penalties would only inflate the coefficients.
    bool saturated() const { return lossAt(linear_) < 1e-3 * nullLoss_; }

    void solve(Penalty penalty, double tolerance) {
        admit(penalty);
        for (bool grown = !working_.empty(); grown; grown = admit(penalty)) {
            solveAmongWorking(penalty, tolerance * unit_);
        }
    }

private:
    /// If any idle column breaks the optimality conditions, it joins the work with those that soon will.
    bool admit(Penalty penalty) {
        if (std::ssize(working_) == all_.cols()) {
            return false;
        }
        Eigen::ArrayXd pulls = dotColumns(all_, residuals()).cwiseAbs();
        pulls(working_) = -1;
        if (pulls.maxCoeff() <= penalty.absolute) {
            return false;
        }
        std::ranges::copy(supportOf((pulls >= 0.8 * penalty.absolute).cast<double>()),
                          std::back_inserter(working_));
        x_ = all_(Eigen::indexing::all, working_);
        beta_.conservativeResizeLike(Vector::Zero(x_.cols()));
        refresh();
        return true;
    }

    void solveAmongWorking(Penalty penalty, double tolerance) {
        double previous = infinity;
        for (int iteration = 0; iteration < 200 && y_.minCoeff() < y_.maxCoeff(); ++iteration) {
            const Vector left = residuals();
            Vector move = beta_;
            descend(curvature_, dotColumns(x_, left) - left.sum() * centre_ + curvature_.times(beta_),
                    penalty, tolerance / 100, move, context_);
            move -= beta_;
            const double shift = left.sum() / weights_.sum() - centre_.dot(move);
            const Vector change = combineColumns(x_, move).array() + shift;
            const double size = weights_.dot(change.cwiseAbs2());
            const double before = lossAt(linear_) + penalty.of(beta_);
            double length = 1;
            while (length > 1e-6 && lossAt(linear_ + length * change) + penalty.of(beta_ + length * move) >
                                        before + 1e-14 * unit_) {
                length /= 2;
            }
            beta_ += length * move;
            intercept_ += length * shift;
            linear_ += length * change;
            if (size <= tolerance) {
                return;
            }
            if (length < 1 || size > previous / 4) {
                refresh();
            }
            previous = size;
        }
    }

    Vector residuals() const { return (y_ - family_.means(linear_)) / rows_; }

    double lossAt(const Vector& linear) const { return family_.unitDeviances(y_, linear).mean() / 2; }

    void refresh() {
        weights_ = family_.slopes(family_.means(linear_)).cwiseMax(1e-10) / rows_;
        centre_ = dotColumns(x_, weights_) / weights_.sum();
        curvature_ = Covariances::ofRows(
            weights_.cwiseSqrt().asDiagonal() * (x_.rowwise() - centre_.transpose()), context_);
    }

    Matrix all_;
    Indices working_;
    Matrix x_;  ///< The working columns.
    Vector y_;
    Family family_;
    double rows_;
    double unit_;  ///< Of the loss.
    const RunContext& context_;
    Vector beta_;
    double intercept_;
    Vector linear_;
    double nullLoss_ = 0;
    Vector weights_;
    Vector centre_;
    Covariances curvature_;
};

}  // namespace

Path likelihoodPath(const Matrix& x, const Vector& y, Family family, double mix, const PathRequest& request) {
    const Sample& sample = request.sample;
    const Vector varying = (sample.covariances.variances().array() > 0).cast<double>();
    LikelihoodSolver solver((x(sample.rows, Eigen::indexing::all).rowwise() - sample.means.transpose()) *
                                varying.asDiagonal(),
                            y(sample.rows), family, request.context);
    if (const Path* before = request.before) {
        const Vector beta = before->coefficients.rightCols(1);
        solver.resumeFrom(beta, before->intercepts[before->intercepts.size() - 1] + beta.dot(sample.means));
    }
    Path path{Matrix(x.cols(), request.values.size()), Vector(request.values.size())};
    for (Index step = 0; step < request.values.size(); ++step) {
        if (!solver.saturated()) {
            solver.solve(mixedPenalty(request.values[step], mix), step == request.exactAt ? 1e-17 : 1e-6);
        }
        path.coefficients.col(step) = solver.beta();
        path.intercepts[step] = solver.intercept() - path.coefficients.col(step).dot(sample.means);
    }
    return path;
}

Fit fitUnpenalised(const Matrix& x, const Vector& y, Family family, const RunContext& context) {
    if (family.isGaussian()) {
        return fitLeastSquares(x, y, context);
    }
    const auto fit = [family](const Matrix& columns, const Vector& outcomes, const RunContext& part) {
        return fitElasticNet(columns, outcomes, 0, family, {.given = 1e-9}, part).fit;
    };
    return fitColumns(fit, x, firstIndices(x.cols()), y, Scaling::Standardized, context);
}

double logisticSpread(const Fit& fit, const Matrix& x, double ridge, const RunContext& context) {
    const Eigen::ArrayXd p = fit.predict(x);
    const Vector weights = (p * (1 - p)).max(1e-10);
    const Indices support = supportOf(fit.coefficients);
    auto freedom = static_cast<double>(support.size());
    if (ridge > 0 && !support.empty()) {
        Matrix rows = x(Eigen::indexing::all, support);
        rows = weights.cwiseSqrt().asDiagonal() *
               (rows.rowwise() - dotColumns(rows, weights).transpose() / weights.sum());
        const Eigen::ArrayXd values =
            positiveSpectrum(gramOf(rows.cols() > rows.rows() ? Matrix(rows.transpose()) : rows, context))
                .values;
        freedom = (values / (values + ridge * static_cast<double>(x.rows()))).sum();
    }
    return std::sqrt((freedom + 1) / weights.sum());
}

}  // namespace covaria::linear
