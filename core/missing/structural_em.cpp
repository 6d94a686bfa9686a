#include "core/missing/structural_em.h"
#include "core/correg/pruning.h"
#include "core/missing/stochastic_em.h"
#include <cmath>

namespace covaria {

namespace {

/// The penalty of §9.2.2, and a second one: expected moments pass a link seen in a share of the rows for one
/// seen in all, which multiplies what chance can gain by 1 / share.
Matrix linkPricesOf(const Matrix& x, const std::vector<Mixture>& mixtures, const RunContext& context) {
    const auto rows = static_cast<double>(x.rows());
    const Matrix observed = (!x.array().isNaN()).cast<double>();
    Matrix prices = crossProducts(observed, firstIndices(x.rows()), Vector::Zero(x.cols()), context);
    Eigen::ArrayXd ofPredictor = (1 - prices.diagonal().array() / rows) * std::log(rows);
    for (Index j = 0; j < x.cols(); ++j) { ofPredictor[j] *= std::max(3 * static_cast<double>(mixtures[j].components.size()) - 1, 0.0); }
    const double usualPrice = std::log(rows) + 2 * std::log(static_cast<double>(x.cols()));
    for (Index j = 0; j < x.cols(); ++j) {
        prices.col(j) = ofPredictor + usualPrice * (rows / prices.col(j).array().max(1) - 1);
    }
    return prices;
}

/// What each mixture gains in BIC over one Gaussian, on the observed cells.
Vector mixtureGains(const Matrix& x, const ColumnScales& scales, const std::vector<Mixture>& mixtures) {
    Vector gains(x.cols());
    for (Index j = 0; j < x.cols(); ++j) {
        const auto observed = static_cast<double>((!x.col(j).array().isNaN()).count());
        gains[j] = mixtures[j].components.empty() ? missingValue : gaussianBic(observed, std::pow(scales.deviations[j], 2)) - mixtures[j].bic;
    }
    return gains;
}

void takeMoments(const ExpectedRows& expected, const ColumnScales& scales, const Vector& gains, Evidence& evidence) {
    const auto rows = static_cast<double>(expected.z.rows());
    const Vector norms = expected.scatter.diagonal().cwiseSqrt();
    const Vector inverseNorms = gains.array().isNaN().select(0, norms.cwiseInverse());
    evidence.moments = {expected.z.rows(),
                        {scales.means + scales.deviations.cwiseProduct(expected.mean), scales.deviations.cwiseProduct(norms) / std::sqrt(rows)},
                        inverseNorms.asDiagonal() * expected.scatter * inverseNorms.asDiagonal()};
    evidence.marginalBic.resize(gains.size());
    for (Index j = 0; j < gains.size(); ++j) {
        evidence.marginalBic[j] = gaussianBic(rows, std::pow(evidence.moments.scales.deviations[j], 2)) - gains[j];
    }
}

std::vector<Mixture> standardMixtures(std::vector<Mixture> mixtures, const ColumnScales& scales) {
    for (Index j = 0; j < std::ssize(mixtures); ++j) {
        mixtures[j] = mixtures[j].components.empty() ? Mixture{{{1, 0, 1}}} : standardized(std::move(mixtures[j]), scales.means[j], scales.deviations[j]);
    }
    return mixtures;
}

SubRegression inDataUnits(SubRegression equation, const ColumnScales& scales) {
    const double unit = scales.deviations[equation.response];
    equation.coefficients.array() *= unit / scales.deviations(equation.predictors).array();
    equation.intercept = scales.means[equation.response] + unit * equation.intercept - equation.coefficients.dot(scales.means(equation.predictors));
    equation.r2 = std::max(equation.r2, 0.0);
    return equation;
}

}  // namespace

StructureWithGaps searchDespiteGaps(const Matrix& x, const GapModel& first, const Knowledge& knowledge, SearchOptions options, const RunContext& context) {
    StructureWithGaps result;
    FoundStructure& found = result.found;
    Evidence& evidence = found.evidence;
    evidence.mixtures = fitMixtures(x, context.part(0, 0.2));
    evidence.linkPrices = linkPricesOf(x, evidence.mixtures, context);
    const Vector gains = mixtureGains(x, first.scales, evidence.mixtures);
    const std::vector<Mixture> mixtures = standardMixtures(evidence.mixtures, first.scales);
    const Matrix z = standardize(x, first.scales);

    Law law = first.law;
const int rounds = getenv("ROUNDS") ? atoi(getenv("ROUNDS")) : 3;
    for (int round = 0; round < rounds; ++round) {
        const RunContext part = context.part(1 + round, round == 0 ? 0.5 : 0.3 / (rounds - 1));
        const ExpectedRows expected = expectRows(law, z, part);
        takeMoments(expected, first.scales, gains, evidence);
        const StructureCriterion criterion(evidence, knowledge, options);
        SearchResult latest = bestStructure(criterion, options, part.part(0, 0.7));
        latest.structure = prune(std::move(latest.structure), criterion, expected.z, options, part.part(1, 0));
        found.bic = criterion.score(latest.structure);
        found.emptyBic = latest.emptyBic;
        if (round == 0) {
            found.traces = std::move(latest.traces);
            found.endedEarly = latest.endedEarly;
        } else if (latest.structure == found.structure) {
            context.advance(0.3 * (rounds - round - 0.7) / (rounds - 1));
            break;
        }
        found.structure = std::move(latest.structure);
        result.law = fitStructuredLaw(z, expected.z, found.structure, mixtures, part.part(2, 0.3));
        law = result.law;
// Later rounds only adjust what the first has found.
        options.origin = found.structure;
        options.starts = 1;
        options.steps = options.descends ? 0 : options.steps;
        options.observer = nullptr;
    }
    for (const SubRegression& equation : result.law.equations) { found.subRegressions.push_back(inDataUnits(equation, first.scales)); }
    return result;
}

}  // namespace covaria
