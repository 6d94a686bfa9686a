#include "core/stats/linear/stepwise.h"

#include "core/base/products.h"
#include "core/stats/estimation/tuning.h"
#include "core/stats/linear/least_squares.h"

namespace covaria::linear {
namespace {

/// The regression of the response, and of every column, on the members. A change costs one pass over them.
class Tableau {
public:
    Tableau(const Sample& sample, Index capacity)
        : sample_(sample), variances_(sample.covariances.variances()), ownVariances_(variances_),
          withResidual_(sample.withResponse), residualVariance_(sample.responseVariance),
          slopes_(Matrix::Zero(sample.columns(), capacity)), inverse_(Matrix::Zero(capacity, capacity)),
          beta_(Vector::Zero(capacity)), members_(capacity, -1) {}

    double residualVariance() const { return residualVariance_; }
    Indices members() const {
        Indices held = members_;
        std::erase(held, -1);
        return held;
    }

    /// How much the residual variance would fall with each column. It is 0 for one that the members span.
    Vector gains() const {
        return (ownVariances_.array() > 1e-9 * variances_.array())
            .select(withResidual_.array().square() / ownVariances_.array(), 0);
    }

    /// How much it would rise without each column. It is infinite for one that is no member.
    Vector losses() const {
        Vector losses = Vector::Constant(variances_.size(), infinity);
        for (Index slot = 0; slot < beta_.size(); ++slot) {
            if (members_[slot] >= 0) {
                losses[members_[slot]] = beta_[slot] * beta_[slot] / inverse_(slot, slot);
            }
        }
        return losses;
    }

    void add(Index column) {
        const Index slot = std::ranges::find(members_, -1) - members_.begin();
        const Vector covariances = sample_.covariances.column(column);
        Vector withMembers(beta_.size());
        std::ranges::transform(members_, withMembers.begin(),
                               [&](Index j) { return j < 0 ? 0 : covariances[j]; });
        const Vector own = covariances - combineColumns(slopes_, withMembers);
        Vector pivot = -slopes_.row(column).transpose();
        pivot[slot] = 1;
        sweep(pivot, own, withResidual_[column], 1 / own[column]);
        members_[slot] = column;
    }

    void remove(Index column) {
        const Index slot = std::ranges::find(members_, column) - members_.begin();
        sweep(inverse_.col(slot), slopes_.col(slot), beta_[slot], -1 / inverse_(slot, slot));
        slopes_.col(slot).setZero();
        inverse_.row(slot).setZero();
        inverse_.col(slot).setZero();
        beta_[slot] = 0;
        members_[slot] = -1;
    }

private:
    /// Adding and removing are the same update of rank one, with opposite signs.
    void sweep(const Vector& pivot, const Vector& own, double withResponse, double factor) {
        for (const Index slot : supportOf(pivot)) {
            slopes_.col(slot) += factor * pivot[slot] * own;
            inverse_.col(slot) += factor * pivot[slot] * pivot;
        }
        beta_ += factor * withResponse * pivot;
        ownVariances_ -= factor * own.cwiseAbs2();
        withResidual_ -= factor * withResponse * own;
        residualVariance_ -= factor * withResponse * withResponse;
    }

    const Sample& sample_;
    Vector variances_;
    Vector ownVariances_;  ///< Of what the members leave of each column.
    Vector withResidual_;
    double residualVariance_;
    Matrix slopes_;   ///< Of each column on each slot's member.
    Matrix inverse_;  ///< Of the members' covariances.
    Vector beta_;
    Indices members_;  ///< By slot; -1 in an empty one.
};

}  // namespace

StepwiseResult fitStepwise(const Matrix& x, const Vector& y, double price, const RunContext& context) {
    const Tuner moments(x, y, {}, context);
    const Index capacity = std::min(x.cols(), x.rows() / 2);
    Tableau tableau(moments.whole(), capacity);
    const auto score = [&](double variance, Index size) {
        return static_cast<double>(x.rows()) *
                   std::log(std::max(variance, 1e-13 * moments.whole().responseVariance)) +
               price * static_cast<double>(size + 1);
    };
    StepwiseResult result{.scores = {score(tableau.residualVariance(), 0)}};
    while (std::ssize(result.moves) < 10 * (capacity + 1)) {
        context.throwIfCancelled();
        const Index size = std::ssize(tableau.members());
        Index entering = 0;
        Index leaving = 0;
        const double with = score(tableau.residualVariance() - tableau.gains().maxCoeff(&entering), size + 1);
        const double without =
            score(tableau.residualVariance() + tableau.losses().minCoeff(&leaving), size - 1);
        const double wanted = result.scores.back() - 1e-7;
        if (size < capacity && with < std::min(without, wanted)) {
            tableau.add(entering);
            result.moves.push_back(entering);
            result.scores.push_back(with);
        } else if (without < wanted) {
            tableau.remove(leaving);
            result.moves.push_back(leaving);
            result.scores.push_back(without);
        } else {
            result.full = with < wanted;
            break;
        }
    }
    result.fit = fitColumns(fitLeastSquares, x, tableau.members(), y, Scaling::Standardized, context);
    return result;
}

}  // namespace covaria::linear
