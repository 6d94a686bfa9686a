#include "core/stats/roles/followers.h"

#include "core/base/parallel.h"
#include "core/stats/roles/colliders.h"

#include <algorithm>
#include <cmath>

namespace covaria::roles {
namespace {

/// The terms that go most closely with the response are compared, on so many rows at most.
constexpr Index mostTermsCompared = 150;
constexpr Index mostRowsCompared = 30'000;
/// A category enters by the response's mean at each level, which is mostly noise with fewer rows for each.
constexpr Index fewestRowsPerLevel = 30;
/// A column is redundant if its parents explain this share of it. Looser colliders abound among the real
/// causes of a plant, through the weather or the recipes that they share.
constexpr double leastRedundancy = 0.6;
/// From this share on, it is at least no parent of another.
constexpr double leastShareOfFollower = 0.35;
/// Of what a companion and its parents explain of the response, the parents alone explain this share.
constexpr double leastShareOfParents = 0.5;
/// Of two that could each explain the other, the one that is explained better by this much is redundant.
constexpr double leadInRedundancy = 0.1;
/// A link is there from the first z-score on, and absent below the second.
constexpr double zOfLink = 3;
constexpr double zOfNoLink = 2;
/// Curves and noisy sensors leave a trace of a link that is screened off. It may be this share of the link.
constexpr double mostTrace = 0.25;
/// In chi-squared: by how much better one of two columns must screen off the other's causes.
constexpr double leadInScreening = 12;
constexpr Index mostOtherDrivers = 6;
/// The chance of a false collider at the response, and at each of the many other columns.
constexpr double levelOfWitnesses = 0.1;
constexpr double levelOfParents = 0.002;
/// A precise response screens much off by itself. Of a consequence it leaves no larger partial correlation.
constexpr double mostLeakOfConsequence = 0.08;

/// Its columns are the chosen terms, and then the response.
class Screening {
public:
    Screening(const PartialCorrelations& correlations, std::vector<Prior> priors, const RunContext& context)
        : correlations_(correlations), priors_(std::move(priors)), response_(std::ssize(priors_)),
          parents_(priors_.size()) {
        findConsequences();
        findParents(context);
    }

    const Indices& parentsOf(Index column) const { return parents_[column]; }

    std::vector<Follower> followers() const {
        std::vector<Follower> found = consequences_;
        for (Index k = 0; k < response_; ++k) {
            if (priors_[k].isReading() && isCompanion(k)) {
                found.push_back({k, drivers::Reason::Companion, parents_[k]});
            }
        }
        return found;
    }

private:
    /// `witnesses` are known to act on the response.
    std::vector<Follower> consequencesBy(const Indices& witnesses) const {
        const Indices suspects = indicesWhere(
            response_, [&](Index k) { return priors_[k].isReading() && isConsequence(k, witnesses); });
        // The response's other drivers must bear that out too.
        const Indices others = indicesWhere(suspects.empty() ? 0 : response_, [&](Index k) {
            return std::ranges::count(suspects, k) + std::ranges::count(witnesses, k) == 0;
        });
        const Indices causes = concatenated<Index>(
            {witnesses, correlations_.select(response_, others, witnesses, zOfLink + 1, mostOtherDrivers)});
        return mapped(without(suspects, [&](Index k) { return !isConsequence(k, causes); }),
                      [&](Index k) { return Follower{k, drivers::Reason::Consequence, causes}; });
    }

    /// By the best evidence of what acts on the response that finds any.
    void findConsequences() {
        const Indices all = firstIndices(response_);
        const Indices marked = without(all, [&](Index k) { return priors_[k].isReading(); });
        for (const Indices& witnesses :
             {correlations_.select(response_, marked, {}, zOfLink, mostOtherDrivers),
              independentCausesOf(correlations_, response_, all, levelOfWitnesses),
              independentCausesOf(correlations_, response_, all, levelOfParents, true)}) {
            consequences_ = consequences_.empty() ? consequencesBy(witnesses) : consequences_;
        }
    }

    Indices parentsAmong(const Indices& candidates, Index column) const {
        const Prior& own = priors_[column];
        const Indices possible =
            without(candidates, [&](Index k) { return k == column || !own.mayFollow(priors_[k]); });
        Indices parents = independentCausesOf(correlations_, column, possible, levelOfParents);
        if (correlations_.rSquared(column, parents) < leastShareOfFollower) {
            // A setting is not among these, since it may be moved in answer to the reading.
            parents = correlations_.select(
                column, without(possible, [&](Index k) { return !priors_[k].precedes(own); }), {}, zOfLink,
                mostOtherDrivers);
        }
        return correlations_.rSquared(column, parents) < leastShareOfFollower ? Indices() : parents;
    }

    /// As in CorReg's structure, only free columns explain. The one with the most ties becomes redundant
    /// first, since a reading gathers what many causes do.
    void findParents(const RunContext& context) {
        const Indices columns = indicesWhere(
            response_, [&](Index k) { return std::ranges::count(consequences_, k, &Follower::term) == 0; });
        std::vector<Indices> first(response_);
        std::vector<double> explained(response_);
        parallelFor(std::ssize(columns), [&](Index place) {
            context.throwIfCancelled();
            const Index k = columns[place];
            first[k] = parentsAmong(columns, k);
            explained[k] = correlations_.rSquared(k, first[k]);
        });
        free_ = columns;
        Indices redundant;
        const std::vector<double> ties = mapped(firstIndices(response_), [&](Index k) {
            double sum = 0;
            std::ranges::for_each(columns, [&](Index other) { sum += std::pow(correlations_(k, other), 2); });
            return sum;
        });
        for (const Index k : descendingOrder(response_, [&](Index j) { return ties[j]; })) {
            // A sum and a difference explain their two parts as well as those explain them.
            const auto isMutual = [&](Index parent) {
                return std::ranges::count(first[parent], k) > 0 &&
                       explained[k] < explained[parent] + leadInRedundancy;
            };
            if (!std::ranges::all_of(first[k], isMutual) && !parentsAmong(free_, k).empty()) {
                std::erase(free_, k);
                redundant.push_back(k);
            }
        }
        parallelFor(std::ssize(redundant), [&](Index place) {
            const Index k = redundant[place];
            const Indices parents = parentsAmong(free_, k);
            parents_[k] = correlations_.rSquared(k, parents) < leastRedundancy ? Indices() : parents;
        });
    }

    /// In chi-squared: what the causes still tell of the target, once `screen` is known.
    double leakPast(Index screen, const Indices& causes, Index target, const Indices& given) const {
        double leak = 0;
        for (const Index k : causes) {
            leak += std::pow(
                correlations_.zScore(k, target, concatenated<Index>({{screen}, allBut(causes, k), given})),
                2);
        }
        return leak;
    }

    bool isConsequence(Index column, const Indices& causes) const {
        const auto reachesItThroughResponse = [&](Index k) {
            const Indices others = allBut(causes, k);
            const Indices given = concatenated<Index>({{response_}, others});
            return k != column && priors_[column].mayFollow(priors_[k]) &&
                   (correlations_.zScore(k, column, given) < zOfLink ||
                    std::abs(correlations_(k, column, given)) <
                        std::min(mostTrace * std::abs(correlations_(k, column, others)),
                                 mostLeakOfConsequence));
        };
        if (causes.empty() || !std::ranges::all_of(causes, reachesItThroughResponse) ||
            correlations_.zScore(column, response_, causes) < zOfLink) {
            return false;
        }
        const double leak = leakPast(response_, causes, column, {});
        const double reach =
            correlations_.rSquared(column, causes) * correlations_.effectiveRows(column, causes.front());
        return leak + 2 * leadInScreening < reach &&
               leak + leadInScreening < leakPast(column, causes, response_, {});
    }

    bool isCompanion(Index column) const {
        const Indices& parents = parents_[column];
        if (parents.empty() || correlations_.zScore(column, response_, parents) < zOfLink ||
            correlations_.rSquared(response_, parents) <
                leastShareOfParents *
                    correlations_.rSquared(response_, concatenated<Index>({parents, {column}}))) {
            return false;
        }
        const Indices others = correlations_.select(
            response_, without(free_, [&](Index k) { return std::ranges::count(parents, k) > 0; }),
            concatenated<Index>({parents, {column}}), zOfLink + 1, mostOtherDrivers);
        const Indices apart = concatenated<Index>({parents, others});
        const Indices beside = concatenated<Index>({apart, {column}});
        const Vector totals = correlations_.slopes(response_, apart);
        const Vector directs = correlations_.slopes(response_, beside);
        Index balance = 0;
        for (Index place = 0; place < std::ssize(parents); ++place) {
            const Index k = parents[place];
            const double ownZ = correlations_.zScore(k, response_, allBut(beside, k));
            const bool slight =
                std::abs(directs[place]) < mostTrace * std::abs(totals[place] - directs[place]);
            if (ownZ >= zOfLink && !slight) {
                ++balance;
            } else if ((slight || ownZ < zOfNoLink) &&
                       correlations_.zScore(k, response_, allBut(apart, k)) >= zOfNoLink) {
                --balance;
            }
        }
        // If each screens off the other's causes, they are two gauges of one thing.
        return balance > 0 || leakPast(response_, parents, column, others) <
                                  leakPast(column, parents, response_, others) + leadInScreening;
    }

    const PartialCorrelations& correlations_;
    std::vector<Prior> priors_;
    Index response_;
    std::vector<Indices> parents_;
    Indices free_;
    std::vector<Follower> consequences_;
};

/// Empty if the term cannot be read as one number.
Vector scoresOf(const Plant& plant, Index term) {
    const Vector values = plant.x().col(term);
    if (plant.terms.scales[term] == drivers::TermScale::Nominal) {
        const Indices labels = labelsOf(values);
        return fewestRowsPerLevel * labelCount(labels) <= values.size() ? groupMeans(plant.y, labels)
                                                                        : Vector();
    }
    return plant.terms.scales[term] == drivers::TermScale::Numeric ? values : Vector();
}

}  // namespace

Dependencies findFollowers(const Plant& plant, const Prewhitening& ofResponse, const RunContext& context) {
    std::vector<double> closeness(plant.x().cols(), -1);
    parallelFor(plant.x().cols(), [&](Index j) {
        context.throwIfCancelled();
        if (const Vector scores = scoresOf(plant, j); scores.size() > 0) {
            // What the grades determine leaves only rounding behind.
            const bool varies = scores.minCoeff() < scores.maxCoeff() &&
                                (plant.grades.empty() || shareBetween(scores, plant.grades) < 1 - 1e-6);
            closeness[j] = varies ? std::abs(ofResponse.correlationOf(scores)) : -1;
        }
    });
    Indices terms = without(descendingOrder(plant.x().cols(), [&](Index j) { return closeness[j]; }),
                            [&](Index j) { return closeness[j] < 0; });
    terms.resize(std::min(std::ssize(terms), mostTermsCompared));
    std::ranges::sort(terms);

    // Independent rows are sorted by their response, so only ordered ones may be cut short.
    const Index count = ofResponse.own().size();
    const Index stride = plant.dependence.ordered() ? 1 : 1 + count / mostRowsCompared;
    const auto rows = Eigen::seqN(
        0, plant.dependence.ordered() ? std::min(count, mostRowsCompared) : count / stride, stride);
    Matrix columns(rows.size(), std::ssize(terms) + 1);
    parallelFor(std::ssize(terms),
                [&](Index k) { columns.col(k) = ofResponse(scoresOf(plant, terms[k]))(rows); });
    columns.rightCols(1) = ofResponse.own()(rows);

    const PartialCorrelations correlations(columns, plant.dependence.ordered());
    const Screening screening(correlations, elementsAt(plant.priors, terms), context);
    Dependencies found;
    const auto isGauge = [&](Index k) { return plant.isGauge(terms[k]); };
    for (const Follower& follower : screening.followers()) {
        if (follower.role == drivers::Reason::Consequence || isGauge(follower.term)) {
            found.followers.push_back(
                {terms[follower.term], follower.role, elementsAt(terms, follower.witnesses)});
        }
    }
    for (Index k = 0; k < std::ssize(terms); ++k) {
        if (!screening.parentsOf(k).empty() && isGauge(k)) {
            found.parents[terms[k]] = elementsAt(terms, screening.parentsOf(k));
        }
    }
    return found;
}

}  // namespace covaria::roles
