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
        const double price = priceOf(subset.members);
        Indices best;
        double bestSaving = 1e-9;
        for (Index k = 1; k < size; ++k) {
            Indices rest = subset.members;
            rest.erase(rest.begin() + k);
            const double rise = std::pow(inverse.col(k).dot(reaches), 2) / inverse.col(k).squaredNorm();
            if (const double saving =
                    price - priceOf(rest) - gainOf(subset.squares + rise, subset.squares, size);
                saving > bestSaving) {
                bestSaving = saving;
                best = std::move(rest);
            }
        }
        if (!best.empty()) {
            subset = subsetOf(best);
        }
        return !best.empty();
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
            Indices rest = best.members;
            if (std::erase_if(rest, [&](Index column) { return ownerOf(column) == owner; }) > 0) {
                Subset without = subsetOf(rest);
                improved =
                    (grow(without, 0.7, 3, owner) > 0 && takeIfBetter(best, std::move(without))) || improved;
            }
        }
        for (const Index member : Indices(best.members.begin() + 1, best.members.end())) {
            if (Indices rest = best.members; std::erase(rest, member) > 0) {
                const Subset without = subsetOf(rest);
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
