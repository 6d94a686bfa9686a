#include "core/stats/missing/structural_em.h"

#include "core/base/products.h"
#include "core/stats/correg/dependent_rows.h"
#include "core/stats/correg/pruning.h"
#include "core/stats/missing/stochastic_em.h"

#include <cmath>

namespace covaria::missing {

namespace {

/// The penalty of §9.2.2, and a second one: expected moments pass a link seen in a share of the rows for one
/// seen in all, which multiplies what chance can gain by up to 1 / share. Charging half of that recovers
/// simulated structures best.
Matrix linkPricesOf(const Matrix& x, const std::vector<correg::Mixture>& mixtures,
                    const RunContext& context) {
    const auto rows = static_cast<double>(x.rows());
    const Matrix observed = (!x.array().isNaN()).cast<double>();
    Matrix prices = gramOf(observed, context);
    Eigen::ArrayXd ofPredictor = (1 - prices.diagonal().array() / rows) * std::log(rows);
    for (Index j = 0; j < x.cols(); ++j) {
        ofPredictor[j] *= std::max(3 * static_cast<double>(mixtures[j].components.size()) - 1, 0.0);
    }
    const double halfPrice = std::log(rows) / 2 + std::log(static_cast<double>(x.cols()));
    for (Index j = 0; j < x.cols(); ++j) {
        prices.col(j) = ofPredictor + halfPrice * (rows / prices.col(j).array().max(1) - 1);
    }
    return prices;
}

/// What each mixture gains in BIC over one Gaussian, on the observed cells.
Vector mixtureGains(const Matrix& x, const ColumnScales& scales,
                    const std::vector<correg::Mixture>& mixtures) {
    Vector gains(x.cols());
    for (Index j = 0; j < x.cols(); ++j) {
        const auto observed = static_cast<double>((!x.col(j).array().isNaN()).count());
        gains[j] = mixtures[j].components.empty()
                       ? missingValue
                       : correg::gaussianBic(observed, std::pow(scales.deviations[j], 2)) - mixtures[j].bic;
    }
    return gains;
}

void takeMoments(const ExpectedRows& expected, const ColumnScales& scales, const Vector& gains,
                 correg::Evidence& evidence) {
    const auto rows = static_cast<double>(expected.z.rows());
    const Vector norms = expected.scatter.diagonal().cwiseSqrt();
    const Vector inverseNorms = gains.array().isNaN().select(0, norms.cwiseInverse());
    evidence.moments = {expected.z.rows(),
                        {scales.means + scales.deviations.cwiseProduct(expected.mean),
                         scales.deviations.cwiseProduct(norms) / std::sqrt(rows)},
                        inverseNorms.asDiagonal() * expected.scatter * inverseNorms.asDiagonal()};
    evidence.marginalBic.resize(gains.size());
    for (Index j = 0; j < gains.size(); ++j) {
        evidence.marginalBic[j] =
            correg::gaussianBic(rows, std::pow(evidence.moments.scales.deviations[j], 2)) - gains[j];
    }
}

std::vector<correg::Mixture> standardMixtures(std::vector<correg::Mixture> mixtures,
                                              const ColumnScales& scales) {
    for (Index j = 0; j < std::ssize(mixtures); ++j) {
        mixtures[j] =
            mixtures[j].components.empty()
                ? correg::Mixture{{{1, 0, 1}}}
                : correg::standardized(std::move(mixtures[j]), scales.means[j], scales.deviations[j]);
    }
    return mixtures;
}

correg::SubRegression inDataUnits(correg::SubRegression equation, const ColumnScales& scales) {
    const double unit = scales.deviations[equation.response];
    equation.intercept = scales.means[equation.response] + unit * equation.intercept;
    for (Index k = 0; k < equation.coefficients.size(); ++k) {
        equation.coefficients[k] *= unit / scales.deviations[equation.predictors[k]];
        equation.intercept -= equation.coefficients[k] * scales.means[equation.predictors[k]];
    }
    equation.r2 = std::max(equation.r2, 0.0);
    return equation;
}

}  // namespace

StructureWithGaps searchDespiteGaps(const Matrix& x, const GapModel& first,
                                    const correg::Knowledge& knowledge, const correg::SearchOptions& options,
                                    const RunContext& context) {
    StructureWithGaps result;
    correg::FoundStructure& found = result.found;
    correg::Evidence& evidence = found.evidence;
    evidence.mixtures = correg::fitMixtures(x, context.part(0, 0.2));
    const Vector gains = mixtureGains(x, first.scales, evidence.mixtures);
    const std::vector<correg::Mixture> mixtures = standardMixtures(evidence.mixtures, first.scales);
    const Matrix z = standardize(x, first.scales);

    // The first model's guesses blur every link, so the first search is lenient.
    ExpectedRows expected = expectRows(first.distribution, z, context);
    takeMoments(expected, first.scales, gains, evidence);
    correg::SearchOptions lenient = options;
    lenient.priorWeight = 0.5;
    lenient.steps = std::min<Index>(options.steps, 1000);
    lenient.strategy = correg::Strategy::Column;
    lenient.observer = nullptr;
    const correg::Structure draft =
        correg::bestStructure({evidence, knowledge, lenient}, lenient, context.part(1, 0.25)).structure;
    result.distribution = fitByStochasticEm(z, expected.z, draft, mixtures, context.part(2, 0.1));

    // Now the guesses bear out the links found, so the second search pays for the gaps that it leans on.
    expected = expectRows(result.distribution, z, context);
    takeMoments(expected, first.scales, gains, evidence);
    evidence.linkPrices = linkPricesOf(x, evidence.mixtures, context);
    correg::priceDependentRows(evidence, expected.z, options.dependence, context);
    const correg::StructureCriterion criterion(evidence, knowledge, options);
    static_cast<correg::SearchResult&>(found) =
        correg::bestStructure(criterion, options, context.part(3, 0.35));
    const correg::SearchResult revised = correg::bestStructure(
        criterion,
        {.starts = 1, .steps = 0, .descends = options.descends, .cleans = options.cleans, .origin = draft},
        context.part(4, 0));
    found.structure = correg::prune(revised.bic <= found.bic ? revised.structure : found.structure, criterion,
                                    expected.z, options, context.part(5, 0));
    found.bic = criterion.score(found.structure);
    if (found.structure == draft) {
        context.advance(0.1);
    } else {
        result.distribution =
            fitByStochasticEm(z, expected.z, found.structure, mixtures, context.part(6, 0.1));
    }
    found.subRegressions = mapped(result.distribution.equations, [&](const correg::SubRegression& one) {
        return inDataUnits(one, first.scales);
    });
    return result;
}

}  // namespace covaria::missing
