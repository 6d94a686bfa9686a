#include "core/stats/drivers/substitutes.h"

#include "core/base/moments.h"
#include "core/base/parallel.h"
#include "core/base/products.h"

#include <algorithm>

namespace covaria {
namespace {

constexpr double nearCopy = 0.95;
/// What a driver must still add beside its rivals, as a deviate.
constexpr double leadOverAlternatives = 2;

}  // namespace

Substitutes::Substitutes(const FittedBasis& fitted, const Dictionary& dictionary)
    : fitted_(fitted), dictionary_(dictionary), deviations_(columnScales(fitted.x).deviations),
      lineLengths_(Vector::Ones(fitted.x.cols())) {
    parallelFor(fitted.x.cols(), [&](Index j) {
        if (const std::optional<BasisFunction>& line = dictionary.lineOf(j)) {
            lineLengths_[j] = std::max(fitted.fit.whitener(line->piece(fitted.x)).norm(), 1e-100);
        }
    });
}

Vector Substitutes::correlationsOf(Index column) const {
    return correlationsWith(fitted_.x, deviations_, fitted_.x.col(column));
}

std::vector<ColumnGroup> Substitutes::selectedGroups() const {
    Vector means = Vector::Zero(fitted_.x.cols());
    Vector sizes = means;
    Indices selected = firstIndices(fitted_.x.cols());
    std::erase_if(selected, [&](Index j) { return !fitted_.reads(j); });
    parallelFor(std::ssize(selected), [&](Index k) {
        const Effects::Effect effect = fitted_.effects.of({{selected[k]}, {1}});
        means[selected[k]] = effect.mean.value;
        sizes[selected[k]] = effect.size;
    });
    std::ranges::stable_sort(selected, std::greater(), [&](Index j) { return sizes[j]; });
    std::vector<ColumnGroup> groups;
    for (const Index j : selected) {
        const Vector correlations = correlationsOf(j);
        const auto joined = std::ranges::find_if(groups, [&](const ColumnGroup& group) {
            const Index leader = group.columns[0];
            return std::abs(correlations[leader]) > nearCopy &&
                   (correlations[leader] * means[leader] * means[j] > 0 || sizes[j] < 0.3 * sizes[leader]);
        });
        if (joined == groups.end()) {
            groups.push_back({{j}, {1}});
        } else {
            joined->columns.push_back(j);
            joined->signs.push_back(correlations[joined->columns[0]] > 0 ? 1 : -1);
        }
    }
    return groups;
}

void Substitutes::find(const ColumnGroup& group, TermVerdict& verdict) const {
    const BasisFunctions rest = fitted_.basisWithout(group);
    const Adjusted without(fitted_.fit, columnsOf(rest, fitted_.x), fitted_.clusterings);
    const Vector correlations = correlationsOf(group.columns[0]);
    const Vector own = without.ownPart(fitted_.effects.contributionOf(group)).normalized();
    const Vector weights = fitted_.fit.whitener.rowWeights(own);
    // Only a column that shares much with the group can take over its gain.
    Vector likeness = Vector::Zero(fitted_.x.cols());
    for (Index j = 0; j < fitted_.x.cols(); ++j) {
        if (const std::optional<BasisFunction>& line = dictionary_.lineOf(j);
            line && std::ranges::count(group.columns, j) == 0) {
            likeness[j] = std::abs(line->dot(fitted_.x, weights)) / lineLengths_[j];
        }
    }
    Indices candidates = supportOf(likeness);
    std::ranges::stable_sort(candidates, std::greater(), [&](Index j) { return likeness[j]; });
    verdict.copies.assign(group.columns.begin() + 1, group.columns.end());
    std::erase_if(candidates, [&](Index j) {
        const bool isCopy = std::abs(correlations[j]) > nearCopy;
        if (isCopy && std::ranges::none_of(rest, [&](const BasisFunction& f) { return f.reads(j); })) {
            verdict.copies.push_back(j);
        }
        return isCopy;
    });
    candidates.resize(std::min<Index>(std::ssize(candidates), 12));
    verdict.alternatives = alternativesAmong(candidates, without, own, verdict.zScore);
}

Indices Substitutes::alternativesAmong(const Indices& candidates, const Adjusted& without, Vector own,
                                       double zScore) const {
    std::vector<Vector> parts;
    for (const Index j : candidates) {
        const BasisFunction line = dictionary_.lineOf(j).value_or(BasisFunction());
        parts.emplace_back(without.ownPart(line.piece(fitted_.x)) / lineLengths_[j]);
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
        if (!(gainOf(*best) > 0.1 * whole)) {
            break;
        }
        alternatives.push_back(candidates[best - parts.begin()]);
        const Vector direction = best->normalized();
        own -= own.dot(direction) * direction;
        for (Vector& part : parts) {
            part -= part.dot(direction) * direction;
        }
        if (gainOf(own) * scale < leadOverAlternatives * leadOverAlternatives && own.squaredNorm() < 0.4) {
            return alternatives;
        }
    }
    return {};
}

}  // namespace covaria
