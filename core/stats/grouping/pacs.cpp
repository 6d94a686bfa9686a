#include "core/stats/grouping/pacs.h"

#include "core/base/products.h"
#include "core/stats/linear/ridge.h"

#include <Eigen/Cholesky>

#include <algorithm>

namespace covaria::grouping {
namespace {

/// ADMM, with one split variable per term of the penalty. The terms form a square: differences below the
/// diagonal, sums above it, and the coefficients on it. Each is weighted to be about 1 at the ridge fit, so
/// one step size suits them all.
class PacsSolver {
public:
    PacsSolver(const Sample& sample, const Vector& pilot, const RunContext& context)
        : sample_(sample), context_(context), gram_(sample.covariances.all(context)), size_(pilot.size()),
          weights_(size_, size_), state_(Matrix::Zero(size_, size_)), termGram_(size_, size_),
          beta_(Vector::Zero(size_)) {
        const double least = std::max(1e-7 * pilot.cwiseAbs().maxCoeff(), 1e-100);
        Eigen::ArrayXd terms(size_);
        for (Index j = 0; j < size_; ++j) {
            termsOf(pilot, j, terms);
            weights_.col(j) = terms.abs().max(least).inverse();
        }
        const Matrix squares = weights_.cwiseAbs2();
        const Matrix below = squares.triangularView<Eigen::StrictlyLower>();
        const Matrix above = squares.triangularView<Eigen::StrictlyUpper>();
        termGram_ = above - below + (above - below).transpose();
        termGram_.diagonal() =
            squares.rowwise().sum() + squares.colwise().sum().transpose() - squares.diagonal();
    }

    Vector solve(double penalty, bool exact) {
        const double rho = std::max(penalty, 1e-14 * sample_.responseVariance) / threshold;
        const Eigen::LLT<Matrix> factor(gram_ + rho * termGram_);
        if (factor.info() != Eigen::Success) {
            throw NumericalError("PACS");
        }
        Vector rightSide = step(0);
        for (int iteration = 0;
             iteration < (exact ? std::max<Index>(2000, 100'000'000 / (size_ * size_)) : 60); ++iteration) {
            context_.throwIfCancelled();
            const Vector before = std::exchange(beta_, factor.solve(sample_.withResponse + rho * rightSide));
            rightSide = step(1.7);
            const Vector move = beta_ - before;
            if (iteration >= 5 &&
                move.cwiseAbs2().dot(gram_.diagonal()) <= (exact ? 1e-18 : 1e-9) * sample_.responseVariance) {
                break;
            }
        }
        return exact ? fused() : beta_;
    }

private:
    static constexpr double threshold = 1;

    void termsOf(const Vector& beta, Index j, Eigen::ArrayXd& terms) const {
        terms.head(j) = beta.head(j).array() + beta[j];
        terms[j] = beta[j];
        terms.tail(size_ - j - 1) = beta.tail(size_ - j - 1).array() - beta[j];
    }

    /// The state is a term's split variable plus its multiplier. Returns what the terms add to the right side
    /// of the coefficients' equations.
    Vector step(double relaxation) {
        Eigen::ArrayXd rightSide = Eigen::ArrayXd::Zero(size_);
        Eigen::ArrayXd terms(size_);
        for (Index j = 0; j < size_; ++j) {
            auto state = state_.col(j).array();
            termsOf(beta_, j, terms);
            state +=
                relaxation * (weights_.col(j).array() * terms - state + state.max(-threshold).min(threshold));
            terms = weights_.col(j).array() * (state - 2 * state.max(-threshold).min(threshold));
            rightSide += terms;
            rightSide[j] += terms.head(j).sum() - terms.tail(size_ - j - 1).sum();
        }
        return rightSide;
    }

    /// The iterates only approach the zeros and equalities that the split variables hold exactly.
    Vector fused() const {
        Indices order = ascendingOrder(size_, [&](Index j) { return std::abs(beta_[j]); });
        const auto tied = [&](Index a, Index b) {
            const auto [low, high] = std::minmax(a, b);
            return std::abs(beta_[a] * beta_[b] >= 0 ? state_(high, low) : state_(low, high)) <= threshold;
        };
        Vector result(size_);
        for (Index first = 0, last = 1; first < size_; first = last++) {
            while (last < size_ && tied(order[last - 1], order[last])) {
                ++last;
            }
            const Indices members(order.begin() + first, order.begin() + last);
            const Vector values = beta_(members);
            const bool zero =
                std::ranges::any_of(members, [&](Index j) { return std::abs(state_(j, j)) <= threshold; });
            result(members) =
                zero ? Vector::Zero(values.size()) : Vector(values.cwiseAbs().mean() * values.cwiseSign());
        }
        return result;
    }

    const Sample& sample_;
    const RunContext& context_;
    Matrix gram_;
    Index size_;
    Matrix weights_;
    Matrix state_;
    Matrix termGram_;  ///< The sum of the squared weighted terms, as a quadratic form.
    Vector beta_;
};

}  // namespace

TunedFit fitPacs(const Matrix& x, const Vector& y, std::optional<double> ridge, const TuningOptions& options,
                 const RunContext& context) {
    const double pilotPenalty = ridge ? *ridge : linear::pilotRidge(x, y, options, context.part(1, 0.1));
    const auto pilotIn = [&](const Sample& sample) {
        return sample.covariances.solve(sample.withResponse, pilotPenalty, context);
    };
    const auto solve = [&](const PathRequest& request) {
        PacsSolver solver(request.sample, pilotIn(request.sample), request.context);
        Path path{Matrix(x.cols(), request.values.size())};
        for (Index step = 0; step < request.values.size(); ++step) {
            path.coefficients.col(step) = solver.solve(request.values[step], step == request.exactAt);
        }
        return path;
    };
    const Tuner tuner(x, y, options, context.part(0, ridge ? 1 : 0.9));
    // A column is held by 2p - 1 terms, none weaker than at twice the largest ridge coefficient.
    const double largest = 2 * tuner.whole().withResponse.cwiseAbs().maxCoeff() *
                           pilotIn(tuner.whole()).cwiseAbs().maxCoeff() / static_cast<double>(x.cols());
    return tuner.choose({{{pilotPenalty},
                          geometricSteps(largest, largest * (tuner.whole().wide() ? 1e-4 : 1e-6), 25),
                          solve}});
}

}  // namespace covaria::grouping
