#include "core/stats/linear/coordinate_descent.h"

#include "core/base/cholesky.h"
#include "core/base/kernels.h"
#include "core/base/products.h"

namespace covaria::linear {
namespace {

constexpr int mostRounds = 100;

/// How far a coordinate moves to its own minimum. `gradient` is that of the smooth part, negated.
double coordinateStep(double gradient, double variance, double beta, Penalty penalty) {
    const double pull = gradient + variance * beta;
    const double excess = std::abs(pull) - penalty.absolute;
    return (excess > 0 && variance > 0 ? std::copysign(excess, pull) / (variance + penalty.squared) : 0) -
           beta;
}

/// Towards the minimum over the columns in the model, but no further than the first change of sign.
/// Returns whether it got there.
bool newtonStep(const Matrix& gram, Penalty penalty, Vector& gradient, Vector& beta) {
    const Indices support = supportOf(beta);
    const Vector current = beta(support);
    Matrix system = gram(support, support);
    system.diagonal() = system.diagonal().array() * (1 + 1e-12) + penalty.squared;
    const Cholesky factor(std::move(system));
    const Vector move = factor.solve(
        Vector(gradient(support) - penalty.squared * current - penalty.absolute * current.cwiseSign()));
    if (!factor.isRegular() || !move.allFinite()) {
        return true;
    }
    double length = 1;
    Index blocking = -1;
    for (Index k = 0; k < move.size() && penalty.absolute > 0; ++k) {
        if (current[k] * (current[k] + length * move[k]) < 0) {
            length = -current[k] / move[k];
            blocking = support[k];
        }
    }
    Vector change = Vector::Zero(beta.size());
    change(support) = length * move;
    if (blocking >= 0) {
        change[blocking] = -beta[blocking];
    }
    beta += change;
    gradient -= combineColumns(gram, change);
    return blocking < 0;
}

void descendOnGram(const Matrix& gram, Vector gradient, Penalty penalty, double tolerance, Vector& beta,
                   const RunContext& context) {
    for (int round = 0; round < mostRounds; ++round) {
        context.throwIfCancelled();
        // About what a Newton step costs.
        for (Index sweep = 0; sweep < 5 + beta.size() / 4; ++sweep) {
            double largest = 0;
            for (Index j = 0; j < beta.size(); ++j) {
                if (const double step = coordinateStep(gradient[j], gram(j, j), beta[j], penalty);
                    step != 0) {
                    beta[j] += step;
                    kernels::addScaled(gradient.data(), -step, gram.col(j).data(), beta.size());
                    largest = std::max(largest, gram(j, j) * step * step);
                }
            }
            if (largest <= tolerance) {
                return;
            }
        }
        for (int step = 0; step < 10 && !newtonStep(gram, penalty, gradient, beta); ++step) {
            context.throwIfCancelled();
        }
    }
}

void descendOnRows(const Matrix& rows, const Vector& linear, Penalty penalty, double tolerance, Vector& beta,
                   const RunContext& context) {
    const Vector variances = rows.colwise().squaredNorm();
    Vector fitted = combineColumns(rows, beta);
    double largest = infinity;
    for (int sweep = 0; sweep < 200 * mostRounds && largest > tolerance; ++sweep) {
        context.throwIfCancelled();
        largest = 0;
        for (Index j = 0; j < beta.size(); ++j) {
            const double gradient = linear[j] - kernels::dot(rows.col(j).data(), fitted.data(), rows.rows());
            if (const double step = coordinateStep(gradient, variances[j], beta[j], penalty); step != 0) {
                beta[j] += step;
                kernels::addScaled(fitted.data(), step, rows.col(j).data(), rows.rows());
                largest = std::max(largest, variances[j] * step * step);
            }
        }
    }
}

}  // namespace

void descend(const Covariances& q, const Vector& linear, Penalty penalty, double tolerance, Vector& beta,
             const RunContext& context) {
    if (q.hasGram()) {
        descendOnGram(q.stored(), linear - q.times(beta), penalty, tolerance, beta, context);
        return;
    }
    // Of many columns few matter, so only those that break the optimality conditions join the work.
    Indices working = supportOf(beta);
    std::vector<bool> joined(beta.size(), false);
    for (bool first = true;; first = false) {
        for (const Index j : working) {
            joined[j] = true;
        }
        const Vector gradient = linear - q.times(beta);
        const std::size_t before = working.size();
        for (Index j = 0; j < beta.size(); ++j) {
            if (!joined[j] && std::abs(gradient[j]) > penalty.absolute) {
                working.push_back(j);
            }
        }
        if (working.empty() || (!first && working.size() == before)) {
            return;
        }
        Vector part = beta(working);
        if (Covariances::suitGram(q.stored().rows(), part.size())) {
            descendOnGram(q.among(working, context), gradient(working), penalty, tolerance, part, context);
        } else {
            descendOnRows(q.stored()(Eigen::indexing::all, working), linear(working), penalty, tolerance,
                          part, context);
        }
        beta(working) = part;
    }
}

}  // namespace covaria::linear
