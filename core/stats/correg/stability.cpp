#include "core/stats/correg/stability.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/stats/correg/dependent_rows.h"
#include "core/stats/correg/pruning.h"

namespace covaria::correg {

namespace {

/// Fitting the mixtures afresh would reward components that collapse on the rows drawn twice.
Evidence adaptEvidence(const Evidence& original, const Matrix& sample, const RunContext& context) {
    Evidence evidence{computeMoments(sample, context), original.mixtures,
                      Vector::Constant(sample.cols(), missingValue), original.linkPrices};
    const auto rows = static_cast<double>(sample.rows());
    for (Index j = 0; j < sample.cols(); ++j) {
        const double mean = evidence.moments.scales.means[j];
        const double deviation = evidence.moments.scales.deviations[j];
        Mixture& mixture = evidence.mixtures[j];
        if (deviation == 0 || evidence.isInert(j)) {
            mixture = {};
            continue;
        }
        mixture = standardized(std::move(mixture), mean, deviation);
        const Vector values = (sample.col(j).array() - mean) / deviation;
        stepMixture(mixture, spanOf(values));
        stepMixture(mixture, spanOf(values));
        evidence.marginalBic[j] =
            std::min(mixture.bic + 2 * rows * std::log(deviation), gaussianBic(rows, deviation * deviation));
    }
    return evidence;
}

bool shareAnEquation(const Structure& structure, Index one, Index other) {
    for (Index response = 0; response < std::ssize(structure); ++response) {
        const auto has = [&](Index column) {
            return column == response || std::ranges::binary_search(structure[response], column);
        };
        if (has(one) && has(other)) {
            return true;
        }
    }
    return false;
}

}  // namespace

LinkStability bootstrapLinks(const Matrix& x, const FoundStructure& found, Knowledge knowledge,
                             SearchOptions options, Index samples, const RunContext& context) {
    options.starts = std::min<Index>(options.starts, 2);
    // Which of two copies stays free is a coin toss, which would make all their other links look shaky.
    for (const SubRegression& equation : found.subRegressions) {
        if (equation.exact()) {
            knowledge.imposed.try_emplace(equation.response, equation.predictors);
        }
    }
    options.origin.reset();
    options.observer = nullptr;
    const Resampler resampler(x, options.dependence);
    std::vector<Structure> structures(samples);
    parallelFor(samples, [&](Index k) {
        if (context.mustFinishEarly()) {
            return;
        }
        const RunContext part = context.part(k, 1 / static_cast<double>(samples));
        Random random = part.random();
        const Indices rows = resampler.draw(random);
        SearchOptions own = options;
        own.dependence = resampler.drawsRows() ? RowDependence() : options.dependence.of(rows);
        const Matrix sample = x(rows, Eigen::indexing::all);
        const Evidence evidence = adaptEvidence(found.evidence, sample, part);
        const StructureCriterion criterion(evidence, knowledge, options);
        if (SearchResult result = bestStructure(criterion, options, part.part(0, 1)); !result.endedEarly) {
            structures[k] = prune(std::move(result.structure), criterion, sample, own, part.part(1, 0));
        }
    });
    std::erase(structures, Structure());
    LinkStability stability{std::ssize(structures)};
    for (Index response = 0; response < x.cols() && !structures.empty(); ++response) {
        for (const Index predictor : found.structure[response]) {
            stability.sameWay[{predictor, response}] = shareWhere(structures, [&](const Structure& s) {
                return std::ranges::binary_search(s[response], predictor);
            });
            stability.eitherWay[{predictor, response}] = shareWhere(
                structures, [&](const Structure& s) { return shareAnEquation(s, predictor, response); });
        }
    }
    return stability;
}

}  // namespace covaria::correg
