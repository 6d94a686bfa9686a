#include "core/stats/linear/lasso_path.h"

#include "core/base/kernels.h"

#include <algorithm>
#include <cmath>

namespace covaria::linear {
namespace {

/// The columns in the model, with the upper Cholesky factor of their covariances.
class ActiveSet {
public:
    struct Member {
        Index column;
        double sign;
        Vector covariances;
    };

    explicit ActiveSet(Index capacity) : factor_(capacity, capacity) {}

    const std::vector<Member>& members() const { return members_; }
    Index size() const { return std::ssize(members_); }

    /// Refuses a column that the members already span.
    bool add(Member member) {
        const Index k = size();
        if (k == factor_.cols()) {
            return false;
        }
        double* added = factor_.col(k).data();
        for (Index i = 0; i < k; ++i) {
            added[i] = member.covariances[members_[i].column];
        }
        solveTransposed(added);
        const double variance = member.covariances[member.column];
        const double pivot = variance - kernels::dot(added, added, k);
        if (!(pivot > 1e-11 * variance)) {
            return false;
        }
        added[k] = std::sqrt(pivot);
        members_.push_back(std::move(member));
        return true;
    }

    void remove(Index position) {
        members_.erase(members_.begin() + position);
        const Index k = size();
        for (Index j = position; j < k; ++j) {
            factor_.col(j).head(j + 2) = factor_.col(j + 1).head(j + 2);
        }
        // Givens rotations clear the entries that the shift left under the diagonal.
        for (Index i = position; i < k; ++i) {
            const double norm = std::hypot(factor_(i, i), factor_(i + 1, i));
            const double cosine = factor_(i, i) / norm;
            const double sine = factor_(i + 1, i) / norm;
            for (Index j = i; j < k; ++j) {
                const double upper = factor_(i, j);
                factor_(i, j) = cosine * upper + sine * factor_(i + 1, j);
                factor_(i + 1, j) = cosine * factor_(i + 1, j) - sine * upper;
            }
        }
    }

    /// How fast each member's coefficient grows as the penalty falls.
    Vector direction() const {
        Vector rates(size());
        for (Index i = 0; i < size(); ++i) {
            rates[i] = members_[i].sign;
        }
        solveTransposed(rates.data());
        for (Index i = size() - 1; i >= 0; --i) {
            rates[i] /= factor_(i, i);
            kernels::addScaled(rates.data(), -rates[i], factor_.col(i).data(), i);
        }
        return rates;
    }

private:
    void solveTransposed(double* values) const {
        for (Index i = 0; i < size(); ++i) {
            values[i] = (values[i] - kernels::dot(factor_.col(i).data(), values, i)) / factor_(i, i);
        }
    }

    std::vector<Member> members_;
    Matrix factor_;
};

class Homotopy {
public:
    Homotopy(const CovarianceProblem& problem, PathVariant variant)
        : problem_(problem), variant_(variant), gradient_(problem.withResponse),
          beta_(Vector::Zero(gradient_.size())), slopes_(Vector::Zero(gradient_.size())),
          states_(gradient_.size(), State::Outside), active_(std::min(problem.maxRank, gradient_.size())),
          penalty_(gradient_.cwiseAbs().maxCoeff()), kinksLeft_(50 * (gradient_.size() + 10)) {}

    const Vector& solveAt(double target, const RunContext& context) {
        while (penalty_ > target) {
            context.throwIfCancelled();
            const Kink kink = nextKink();
            // The budget only matters if exact ties make the path cycle.
            if (kink.distance >= penalty_ - target || --kinksLeft_ < 0) {
                move(penalty_ - target);
                penalty_ = target;
            } else {
                move(kink.distance);
                turn(kink);
            }
        }
        return beta_;
    }

    const Indices& entries() const { return entries_; }

private:
    enum class State : char { Outside, Active, Spanned };

    struct Kink {
        double distance = infinity;
        Index entering = -1;  ///< A column.
        Index leaving = -1;   ///< A position in the active set.
    };

    Kink nextKink() const {
        Kink kink;
        for (Index j = 0; j < gradient_.size(); ++j) {
            if (states_[j] != State::Outside) {
                continue;
            }
            for (const double sign : {1.0, -1.0}) {
                const double closing = 1 - sign * slopes_[j];
                const double gap = std::max(0.0, penalty_ - sign * gradient_[j]);
                if (closing > 1e-10 && gap < kink.distance * closing) {
                    kink = {.distance = gap / closing, .entering = j};
                }
            }
        }
        for (Index i = 0; variant_ == PathVariant::Lasso && i < active_.size(); ++i) {
            const ActiveSet::Member& member = active_.members()[i];
            if (member.sign * rates_[i] < 0) {
                const double distance = std::max(0.0, -beta_[member.column] / rates_[i]);
                if (distance < kink.distance) {
                    kink = {.distance = distance, .leaving = i};
                }
            }
        }
        return kink;
    }

    void move(double distance) {
        for (Index i = 0; i < active_.size(); ++i) {
            beta_[active_.members()[i].column] += distance * rates_[i];
        }
        gradient_ -= distance * slopes_;
        penalty_ -= distance;
    }

    void release(Index position) {
        states_[active_.members()[position].column] = State::Outside;
        active_.remove(position);
        std::ranges::replace(states_, State::Spanned, State::Outside);
    }

    /// After an entry: Lawson and Hanson's step, which rests the members that would move backwards.
    Vector forwardDirection() {
        std::vector<double> feasible = toStdVector(rates_);
        feasible.push_back(0);
        while (true) {
            Vector wanted = active_.direction();
            double step = 1;
            Index blocking = -1;
            for (Index i = 0; i < active_.size(); ++i) {
                if (active_.members()[i].sign * wanted[i] < 0 &&
                    feasible[i] / (feasible[i] - wanted[i]) < step) {
                    step = feasible[i] / (feasible[i] - wanted[i]);
                    blocking = i;
                }
            }
            if (blocking < 0) {
                return wanted;
            }
            for (Index i = 0; i < active_.size(); ++i) {
                feasible[i] += step * (wanted[i] - feasible[i]);
            }
            feasible.erase(feasible.begin() + blocking);
            release(blocking);
        }
    }

    void turn(const Kink& kink) {
        if (kink.entering >= 0) {
            const Index j = kink.entering;
            if (!active_.add({j, std::copysign(1.0, gradient_[j]), problem_.column(j)})) {
                states_[j] = State::Spanned;
                return;
            }
            states_[j] = State::Active;
            if (std::ranges::count(entries_, j) == 0) {
                entries_.push_back(j);
            }
        } else {
            beta_[active_.members()[kink.leaving].column] = 0;
            release(kink.leaving);
        }
        rates_ = variant_ == PathVariant::Stagewise ? forwardDirection() : active_.direction();
        slopes_.setZero();
        for (Index i = 0; i < active_.size(); ++i) {
            kernels::addScaled(slopes_.data(), rates_[i], active_.members()[i].covariances.data(),
                               slopes_.size());
        }
    }

    const CovarianceProblem& problem_;
    PathVariant variant_;
    Indices entries_;
    Vector gradient_;  ///< Each column's covariance with the residual.
    Vector beta_;
    Vector slopes_;  ///< How fast the gradient falls with the penalty.
    Vector rates_;
    std::vector<State> states_;
    ActiveSet active_;
    double penalty_;
    Index kinksLeft_;
};

}  // namespace

Matrix lassoPath(const CovarianceProblem& problem, const Vector& penalties, const RunContext& context,
                 PathVariant variant, Indices* entries) {
    Homotopy homotopy(problem, variant);
    Matrix path(problem.withResponse.size(), penalties.size());
    for (Index step = 0; step < penalties.size(); ++step) {
        path.col(step) = homotopy.solveAt(penalties[step], context);
    }
    if (entries) {
        *entries = homotopy.entries();
    }
    return path;
}

}  // namespace covaria::linear
