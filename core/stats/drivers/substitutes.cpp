#include "core/stats/drivers/substitutes.h"

#include "core/base/moments.h"
#include "core/base/parallel.h"

#include <algorithm>

namespace covaria::drivers {
namespace {

/// From this correlation on, two terms share nine tenths of their variance.
constexpr double nearCopy = 0.95;
/// A near copy that acts the other way joins its term's group only if its effect is below this share of it.
constexpr double largestOpposedShare = 0.3;
/// What a driver must still add beside its alternatives, as a z-score.
constexpr double leadOverAlternatives = 2;
/// An alternative must have this share of the driver's gain, and all of them leave less than the next of its
/// variance.
constexpr double leastShareOfGain = 0.1;
constexpr double mostToleranceLeft = 0.4;

}  // namespace

Substitutes::Substitutes(const FittedBasis& fitted, const Dictionary& dictionary)
    : fitted_(fitted), dictionary_(dictionary), deviations_(columnScales(fitted.x).deviations),
      lengths_(std::ssize(dictionary.mainEffects())) {
    parallelFor(lengths_.size(), [&](Index k) {
        lengths_[k] =
            std::max(fitted.fit.whitener(dictionary.mainEffects()[k].values(fitted.x)).norm(), 1e-100);
    });
}

std::vector<ColumnGroup> Substitutes::selectedGroups(const std::function<bool(Index)>& isReadByLevels) const {
    Vector means = Vector::Zero(fitted_.x.cols());
    Vector sizes = means;
    Indices selected =
        indicesWhere(fitted_.x.cols(), [&](Index j) { return fitted_.reads(j) && !isReadByLevels(j); });
    parallelFor(std::ssize(selected), [&](Index k) {
        const Effects::Effect effect = fitted_.effects.of({{selected[k]}, {1}});
        means[selected[k]] = effect.mean.value;
        sizes[selected[k]] = effect.size;
    });
    std::ranges::stable_sort(selected, std::greater(), [&](Index j) { return sizes[j]; });

    std::vector<ColumnGroup> groups;
    for (const Index j : selected) {
        const Vector correlations = correlationsWith(fitted_.x, deviations_, fitted_.x.col(j));
        const auto joined = std::ranges::find_if(groups, [&](const ColumnGroup& group) {
            const Index leader = group.columns[0];
            return std::abs(correlations[leader]) > nearCopy &&
                   (correlations[leader] * means[leader] * means[j] > 0 ||
                    sizes[j] < largestOpposedShare * sizes[leader]);
        });
        if (joined == groups.end()) {
            groups.push_back({{j}, {1}});
        } else {
            joined->columns.push_back(j);
            joined->signs.push_back(correlations[joined->columns[0]] > 0 ? 1 : -1);
        }
    }
    for (const Index j : indicesWhere(
             fitted_.x.cols(), [&](Index term) { return fitted_.reads(term) && isReadByLevels(term); })) {
        groups.push_back({{j}, {1}});
    }
    return groups;
}

void Substitutes::find(const ColumnGroup& group, TermVerdict& verdict) const {
    const BasisFunctions rest = fitted_.withoutGroup(group);
    const Adjusted without(fitted_.fit, columnsOf(rest, fitted_.x), fitted_.allowances);
    const Vector contribution = fitted_.effects.contributionOf(group);
    const Vector associations =
        associationsWith(fitted_.x, dictionary_.scales(), deviations_,
                         verdict.comparison.levels.empty() ? fitted_.x.col(group.columns[0]) : contribution);
    const Vector own = without.ownPart(contribution).normalized();
    const Vector weights = fitted_.fit.whitener.rowWeights(own);

    // Only a term that shares much with the group can take over its gain.
    const BasisFunctions& effects = dictionary_.mainEffects();
    const std::vector<double> likeness = mapped(firstIndices(lengths_.size()), [&](Index k) {
        return group.isReadBy(effects[k]) ? 0 : std::abs(effects[k].dot(fitted_.x, weights)) / lengths_[k];
    });
    Indices candidates = indicesWhere(lengths_.size(), [&](Index k) { return likeness[k] > 0; });
    std::ranges::stable_sort(candidates, std::greater(), [&](Index k) { return likeness[k]; });

    verdict.copies.assign(group.columns.begin() + 1, group.columns.end());
    std::erase_if(candidates, [&](Index k) {
        const Index j = effects[k].column();
        if (associations[j] > nearCopy && !fitted_.reads(j) && std::ranges::count(verdict.copies, j) == 0) {
            verdict.copies.push_back(j);
        }
        return associations[j] > nearCopy;
    });
    candidates.resize(std::min<Index>(std::ssize(candidates), 12));
    verdict.alternatives = alternativesAmong(candidates, without, own, verdict.zScore);
}

Indices Substitutes::alternativesAmong(const Indices& candidates, const Adjusted& without, Vector own,
                                       double zScore) const {
    std::vector<Vector> parts;
    for (const Index k : candidates) {
        parts.emplace_back(without.ownPart(dictionary_.mainEffects()[k].values(fitted_.x)) / lengths_[k]);
    }
    const auto gainOf = [&](const Vector& part) {
        return part.squaredNorm() > 1e-8 ? std::pow(part.dot(without.residuals()), 2) / part.squaredNorm()
                                         : 0;
    };
    const double whole = gainOf(own);
    const double noise = fitted_.adjusted.noiseVariance(fitted_.adjusted.residuals(), 0);
    // The test may rest on other noise than this fit's, so the gain is put on the test's own scale.
    const double scale = fitted_.model.family().isGaussian() ? 1 / noise : zScore * zScore / whole;
    Indices alternatives;
    while (alternatives.size() < std::min<std::size_t>(2, parts.size())) {
        const auto best = std::ranges::max_element(parts, {}, gainOf);
        if (!(gainOf(*best) > leastShareOfGain * whole)) {
            break;
        }
        alternatives.push_back(dictionary_.mainEffects()[candidates[best - parts.begin()]].column());
        const Vector direction = best->normalized();
        own -= own.dot(direction) * direction;
        for (Vector& part : parts) {
            part -= part.dot(direction) * direction;
        }
        if (gainOf(own) * scale < leadOverAlternatives * leadOverAlternatives &&
            own.squaredNorm() < mostToleranceLeft) {
            alternatives.erase(std::ranges::unique(alternatives).begin(), alternatives.end());
            return alternatives;
        }
    }
    return {};
}

}  // namespace covaria::drivers
