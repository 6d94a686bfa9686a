#include "core/correg/criterion.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace covaria {

StructureCriterion::StructureCriterion(Moments moments, Vector marginalBic, Indices families,
                                       Index maxPredictors)
    : moments_(std::move(moments)), marginalBic_(std::move(marginalBic)), families_(std::move(families)),
      // With few rows, some handful of columns nearly interpolates any other by chance.
      maxPredictors_(std::min({maxPredictors, moments_.rows / 3, Index{predictorLimit}})),
      logRows_(std::log(rows())), logFactorials_(columns() + 2, 0.0) {
    const Eigen::ArrayXd variances = moments_.scales.deviations.array().square();
    gaussianBic_ = rows() * ((2 * std::numbers::pi * variances).log() + 1) + 2 * logRows_;
    for (Index i = 2; i < std::ssize(logFactorials_); ++i) {
        logFactorials_[i] = logFactorials_[i - 1] + std::log(static_cast<double>(i));
    }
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
            double entry = moments_.correlations(predictors[j], column);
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
               : subRegressionBic(column, std::ssize(predictors), unexplained(column, predictors));
}

double StructureCriterion::choicePenalty(Index available, Index chosen) const {
    if (chosen > available) {
        return 0;  // Only halfway through a move.
    }
    return 2 * (logFactorials_[available] - logFactorials_[chosen] - logFactorials_[available - chosen]);
}

double StructureCriterion::priorPenalty(const SizeCounts& counts) const {
    const auto twiceLog = [&](Index value) { return choicePenalty(value, 1); };
    const Index free = counts[0];
    const Index redundant = columns() - free;
    double penalty = static_cast<double>(redundant) * twiceLog(free) + choicePenalty(columns(), redundant) +
                     twiceLog(columns() + 1);
    for (Index k = 1; k <= maxPredictors_; ++k) {
        penalty += static_cast<double>(counts[k]) * choicePenalty(free, k);
    }
    return penalty;
}

double StructureCriterion::score(const Structure& structure) const {
    SizeCounts counts{};
    double total = 0;
    for (Index j = 0; j < columns(); ++j) {
        require(std::ssize(structure[j]) <= maxPredictors_, "a sub-regression has too many predictors");
        total += columnBic(j, structure[j]);
        ++counts[structure[j].size()];
    }
    return total + priorPenalty(counts);
}

}  // namespace covaria
