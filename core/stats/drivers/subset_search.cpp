#include "core/stats/drivers/subset_search.h"

#include "core/base/kernels.h"

#include <algorithm>
#include <map>
#include <memory>

namespace covaria::drivers {
namespace {

/// A column with less of its own than this would add only rounding error.
constexpr double leastTolerance = 1e-7;

/// Some columns, and what they leave of the response and of every other column.
struct Subset {
    Indices members;
    std::vector<std::shared_ptr<const Vector>>
        directions;               ///< A Cholesky factor's columns, over all columns.
    std::vector<double> reaches;  ///< Of the response along each direction.
    Vector tolerances;
    Vector pulls;
    double squares = 0;
};

class SubsetSearch {
public:
    SubsetSearch(const SubsetProblem& problem, const RunContext& context)
        : problem_(problem), context_(context), floor_(1e-10 * problem.squares) {}

    Indices run(const Indices& start) {
        Indices first{0};
        first.insert(first.end(), start.begin(), start.end());
        Subset best = settled(subsetOf(first));
        for (int sweep = 0; sweep < 3 && escape(best); ++sweep) {
            context_.throwIfCancelled();
        }
        return {best.members.begin() + 1, best.members.end()};
    }

private:
    void add(Subset& subset, Index column) {
        context_.throwIfCancelled();
        Vector& known = products_[column];
        if (known.size() == 0) {
            known = problem_.products(column);
        }
        Vector direction = known;
        for (const auto& earlier : subset.directions) {
            kernels::addScaled(direction.data(), -(*earlier)[column], earlier->data(), direction.size());
        }
        const double pivot = std::sqrt(subset.tolerances[column]);
        const double reach = subset.pulls[column] / pivot;
        direction /= pivot;
        subset.tolerances -= direction.cwiseAbs2();
        subset.tolerances[column] = 0;
        subset.pulls -= reach * direction;
        subset.squares = std::max(subset.squares - reach * reach, 0.0);
        subset.members.push_back(column);
        subset.reaches.push_back(reach);
        subset.directions.push_back(std::make_shared<Vector>(std::move(direction)));
    }

    /// Givens rotations turn what only that member gives into the last direction, which is then given back.
    static void remove(Subset& subset, Index place) {
        subset.members.erase(subset.members.begin() + place);
        Vector own = *subset.directions[place];
        double reach = subset.reaches[place];
        for (Index k = place; k < std::ssize(subset.members); ++k) {
            const Vector& next = *subset.directions[k + 1];
            const Index column = subset.members[k];
            const double length = std::hypot(own[column], next[column]);
            const double cosine = own[column] / length;
            const double sine = next[column] / length;
            const auto turned = std::make_shared<Vector>(cosine * own + sine * next);
            own = cosine * next - sine * own;
            subset.directions[k] = turned;
            subset.reaches[k] = cosine * reach + sine * subset.reaches[k + 1];
            reach = cosine * subset.reaches[k + 1] - sine * reach;
        }
        subset.directions.pop_back();
        subset.reaches.pop_back();
        subset.tolerances += own.cwiseAbs2();
        subset.pulls += reach * own;
        subset.squares += reach * reach;
    }

    template <typename Test>
    static Subset withoutAny(Subset subset, const Test& goes) {
        for (Index place = std::ssize(subset.members) - 1; place > 0; --place) {
            if (goes(subset.members[place])) {
                remove(subset, place);
            }
        }
        return subset;
    }

    Subset subsetOf(const Indices& members) {
        Subset subset{.tolerances = Vector::Ones(problem_.withResponse.size()),
                      .pulls = problem_.withResponse,
                      .squares = problem_.squares};
        for (const Index column : members) {
            if (subset.tolerances[column] > leastTolerance) {
                add(subset, column);
            }
        }
        return subset;
    }

    /// The squared z-score of a fall in the sum of squares, where the larger model has `size` columns.
    double gainOf(double before, double after, Index size) const {
        return problem_.rows > 0 ? (problem_.rows - static_cast<double>(size) - 0.5) *
                                       std::log((before + floor_) / (std::max(after, 0.0) + floor_))
                                 : before - after;
    }

    /// For each owner among the members, the least that one of its columns adds for being the first.
    std::map<Index, double> surchargesOf(const Indices& members) const {
        std::map<Index, double> surcharges;
        for (const Index column : members) {
            double& least = surcharges.try_emplace(ownerOf(column), infinity).first->second;
            least = std::min(least, problem_.entryPrices[column] - problem_.shapePrices[column]);
        }
        return surcharges;
    }

    Index ownerOf(Index column) const {
        return problem_.owners[column] < 0 ? -1 - column : problem_.owners[column];
    }

    double priceOf(const Indices& members) const {
        double price = 0;
        for (const Index member : members) {
            price += problem_.shapePrices[member];
        }
        for (const auto& [owner, surcharge] : surchargesOf(members)) {
            price += surcharge;
        }
        return price;
    }

    /// The column that gains most beyond that share of its price; -1 if none does.
    Index bestAddition(const Subset& subset, double share, Index barredOwner) const {
        const std::map<Index, double> present = surchargesOf(subset.members);
        const Index size = std::ssize(subset.members) + 1;
        Index best = -1;
        double bestProfit = 0;
        for (Index j = 1; j < subset.pulls.size() && size <= problem_.most + 1; ++j) {
            if (subset.tolerances[j] > leastTolerance && ownerOf(j) != barredOwner) {
                const double fall = subset.pulls[j] * subset.pulls[j] / subset.tolerances[j];
                // Since log(1 + x) < x, most columns are seen to fall short without a logarithm.
                const double most =
                    problem_.rows > 0 ? problem_.rows * fall / (std::max(subset.squares - fall, 0.0) + floor_)
                                      : fall;
                if (most - share * std::min(problem_.shapePrices[j], problem_.entryPrices[j]) <= bestProfit) {
                    continue;
                }
                const double gain = gainOf(subset.squares, subset.squares - fall, size);
                const double price = gain > share * problem_.shapePrices[j] && present.contains(ownerOf(j))
                                         ? problem_.shapePrices[j]
                                         : problem_.entryPrices[j];
                if (gain - share * price > bestProfit) {
                    bestProfit = gain - share * price;
                    best = j;
                }
            }
        }
        return best;
    }

    /// Drops the member that is least worth its price, if one is not worth it.
    bool dropWorst(Subset& subset) {
        const Index size = std::ssize(subset.members);
        Matrix factor(size, size);
        for (Index k = 0; k < size; ++k) {
            factor.col(k) = (*subset.directions[k])(subset.members);
        }
        const Matrix inverse = factor.triangularView<Eigen::Lower>().solve(Matrix::Identity(size, size));
        const Eigen::Map<const Vector> reaches(subset.reaches.data(), size);
        Index worst = 0;
        double bestSaving = 1e-9;
        for (Index k = 1; k < size; ++k) {
            const double rise = std::pow(inverse.col(k).dot(reaches), 2) / inverse.col(k).squaredNorm();
            if (const double saving = priceAmong(subset.members, subset.members[k]) -
                                      gainOf(subset.squares + rise, subset.squares, size);
                saving > bestSaving) {
                bestSaving = saving;
                worst = k;
            }
        }
        if (worst > 0) {
            remove(subset, worst);
        }
        return worst > 0;
    }

    /// By how much the members' price would fall without that one.
    double priceAmong(const Indices& members, Index column) const {
        const auto surchargeOf = [&](Index j) { return problem_.entryPrices[j] - problem_.shapePrices[j]; };
        double ofOthers = infinity;
        for (const Index other : members) {
            if (other != column && ownerOf(other) == ownerOf(column)) {
                ofOthers = std::min(ofOthers, surchargeOf(other));
            }
        }
        return problem_.shapePrices[column] +
               (std::isinf(ofOthers) ? surchargeOf(column) : std::min(surchargeOf(column) - ofOthers, 0.0));
    }

    /// Returns how many were added.
    Index grow(Subset& subset, double share, Index most,
               Index barredOwner = std::numeric_limits<Index>::min()) {
        for (Index added = 0; added < most; ++added) {
            const Index column = bestAddition(subset, share, barredOwner);
            if (column < 0) {
                return added;
            }
            add(subset, column);
        }
        return most;
    }

    Subset settled(Subset subset) {
        for (int pass = 0; pass < 4; ++pass) {
            grow(subset, 1, problem_.most);
            bool dropped = false;
            while (dropWorst(subset)) {
                dropped = true;
            }
            if (!dropped) {
                break;
            }
        }
        return subset;
    }

    bool takeIfBetter(Subset& best, Subset tried) {
        while (dropWorst(tried)) {
        }
        const Index size = std::max(std::ssize(best.members), std::ssize(tried.members));
        const bool better =
            gainOf(best.squares, tried.squares, size) > priceOf(tried.members) - priceOf(best.members) + 1e-6;
        if (better) {
            best = settled(std::move(tried));
        }
        return better;
    }

    /// Tries what no single step finds: columns that only count together, the causes behind a stand-in, a
    /// better shape in the place of another, and dropping two that only hold each other in.
    bool escape(Subset& best) {
        Subset wider = best;
        bool improved = grow(wider, 0.35, 3) > 1 && takeIfBetter(best, std::move(wider));
        for (const auto& entry : surchargesOf({best.members.begin() + 1, best.members.end()})) {
            const Index owner = entry.first;
            if (Subset without = withoutAny(best, [&](Index column) { return ownerOf(column) == owner; });
                without.members.size() < best.members.size()) {
                improved =
                    (grow(without, 0.7, 3, owner) > 0 && takeIfBetter(best, std::move(without))) || improved;
            }
        }
        for (const Index member : Indices(best.members.begin() + 1, best.members.end())) {
            if (const Subset without = withoutAny(best, [&](Index column) { return column == member; });
                without.members.size() < best.members.size()) {
                Subset exchanged = without;
                const bool differs = grow(exchanged, 1, 1) > 0 && exchanged.members.back() != member;
                improved = (differs && takeIfBetter(best, std::move(exchanged))) ||
                           takeIfBetter(best, without) || improved;
            }
        }
        return improved;
    }

    const SubsetProblem& problem_;
    const RunContext& context_;
    double floor_;  ///< Below this sum of squares a fit is exact.
    std::map<Index, Vector> products_;
};

}  // namespace

Indices bestSubset(const SubsetProblem& problem, const Indices& start, const RunContext& context) {
    return SubsetSearch(problem, context).run(start);
}

}  // namespace covaria::drivers
