#include "core/stats/correg/criterion.h"

#include <algorithm>
#include <cmath>

namespace covaria::correg {

StructureCriterion::StructureCriterion(const Evidence& evidence, const Knowledge& knowledge,
                                       const SearchOptions& options)
    : evidence_(&evidence),
      rules_(knowledge, mapped(evidence.mixtures, [](const Mixture& one) { return one.components.empty(); })),
      marginalBic_(evidence.marginalBic.array().isNaN().select(0, evidence.marginalBic)),
      inertColumns_(evidence.marginalBic.array().isNaN().count()),
      // With few rows, some handful of columns nearly interpolates any other by chance.
      maxPredictors_(std::min({options.maxPredictors, evidence.moments.rows / 3, Index{predictorLimit}})),
      largestSize_(maxPredictors_),
      maxRedundant_(std::max(options.maxRedundant.value_or(columns()), redundantCount(rules_.imposed()))),
      logRows_(std::log(rows())), gaussianBic_(columns()),
      linkFactors_((evidence.linkPrices / rows()).array().min(600).exp()),
      logFactorials_(columns() + 2, 0.0) {
    for (Index j = 0; j < columns(); ++j) {
        gaussianBic_[j] =
            isInert(j) ? 0 : gaussianBic(rows(), std::pow(evidence.moments.scales.deviations[j], 2));
        largestSize_ = std::max(largestSize_, std::ssize(rules_.imposed()[j]));
    }
    for (Index i = 2; options.prior == Prior::Hierarchical && i < std::ssize(logFactorials_); ++i) {
        logFactorials_[i] = logFactorials_[i - 1] + options.priorWeight * std::log(static_cast<double>(i));
    }
}

double StructureCriterion::linkPrice(const Predictors& predictors, Index response) const {
    double price = 0;
    for (const Index predictor : predictors) {
        price += linkPrice(predictor, response);
    }
    return price;
}

double StructureCriterion::unexplained(Index response, const Predictors& predictors) const {
    // An LDL' factorisation of the correlations of (predictors, response): its last pivot is the answer.
    const Index k = std::ssize(predictors);
    Eigen::Matrix<double, predictorLimit + 1, predictorLimit + 1> factor;
    Eigen::Matrix<double, predictorLimit + 1, 1> inversePivots;
    Eigen::Matrix<double, predictorLimit + 1, 1> scaled;
    double pivot = 1;
    for (Index i = 0; i <= k; ++i) {
        const Index column = i < k ? predictors[i] : response;
        pivot = 1;
        for (Index j = 0; j < i; ++j) {
            double entry = correlations()(predictors[j], column);
            for (Index l = 0; l < j; ++l) {
                entry -= scaled[l] * factor(l, j);
            }
            scaled[j] = entry;
            factor(j, i) = entry * inversePivots[j];
            pivot -= entry * factor(j, i);
        }
        inversePivots[i] = pivot > collinearShare ? 1 / pivot : 0;
    }
    return pivot;
}

double StructureCriterion::subRegressionBic(Index response, Index predictorCount, double unexplained) const {
    return baseBic(response, predictorCount) + rows() * std::log(std::max(unexplained, exactShare));
}

double StructureCriterion::columnBic(Index column, const Predictors& predictors) const {
    return predictors.empty()
               ? marginalBic_[column]
               : subRegressionBic(column, std::ssize(predictors), unexplained(column, predictors)) +
                     linkPrice(predictors, column);
}

double StructureCriterion::choicePenalty(Index available, Index chosen) const {
    if (chosen > available) {
        return 0;  // Only halfway through a move.
    }
    return 2 * (logFactorials_[available] - logFactorials_[chosen] - logFactorials_[available - chosen]);
}

double StructureCriterion::priorPenalty(const SizeCounts& counts) const {
    const auto twiceLog = [&](Index value) { return choicePenalty(value, 1); };
    const Index redundant = columns() - counts[0];
    if (redundant > maxRedundant_) {
        return infinity;
    }
    const Index free = counts[0] - inertColumns_;
    double penalty = static_cast<double>(redundant) * twiceLog(free) +
                     choicePenalty(free + redundant, redundant) + twiceLog(free + redundant + 1);
    for (Index k = 1; k <= largestSize_; ++k) {
        penalty += static_cast<double>(counts[k]) * choicePenalty(free, k);
    }
    return penalty;
}

double StructureCriterion::score(const Structure& structure) const {
    SizeCounts counts{};
    double total = 0;
    for (Index j = 0; j < columns(); ++j) {
        require(std::ssize(structure[j]) <= largestSize_, "a sub-regression has too many predictors");
        total += columnBic(j, structure[j]);
        ++counts[structure[j].size()];
    }
    return total + priorPenalty(counts);
}

}  // namespace covaria::correg
