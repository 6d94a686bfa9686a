#include "core/simulation/study.h"

#include "core/base/parallel.h"
#include "core/stats/correg/search.h"

namespace covaria::simulation {
namespace {

constexpr Index validationRows = 1000;
constexpr Index fitIndicators = static_cast<Index>(FitIndicator::Seconds) + 1;
constexpr Index structureIndicators = static_cast<Index>(StructureIndicator::LinkGap) + 1;

Vector judgeFit(const validation::TimedFit& timed, const Simulated& truth, const Matrix& newRows) {
    const Fit& fit = timed.fit;
    const Indices used = fit.columnsUsed();
    const auto relevant = static_cast<double>((truth.coefficients.array() != 0).count());
    const auto right = static_cast<double>((truth.coefficients(used).array() != 0).count());
    const auto size = static_cast<double>(used.size());
    return Vector{
        {(fit.predict(newRows) - truth.y.tail(validationRows)).array().square().mean(),
         fit.nonlinear.empty() ? (fit.coefficients - truth.coefficients).squaredNorm() : missingValue, size,
         right / relevant, (size - right) / (static_cast<double>(truth.x.cols()) - relevant),
         right == relevant && right == size ? 1.0 : 0.0, timed.seconds}};
}

Vector judgeStructure(const std::vector<correg::SubRegression>& found, const Simulated& truth) {
    double right = 0;
    double linkGap = 0;
    for (const correg::SubRegression& equation : found) {
        right += truth.predictorsOf.contains(equation.response) ? 1 : 0;
        linkGap -= static_cast<double>(equation.predictors.size());
    }
    for (const auto& [response, predictors] : truth.predictorsOf) {
        linkGap += static_cast<double>(predictors.size());
    }
    const auto size = static_cast<double>(found.size());
    const auto trueSize = static_cast<double>(truth.predictorsOf.size());
    return Vector{{right, size - right, trueSize - right, trueSize - size, linkGap}};
}

correg::Structure structureOf(const Simulated& truth) {
    correg::Structure structure(truth.x.cols());
    for (const auto& [response, predictors] : truth.predictorsOf) {
        structure[response].assign(predictors.begin(), predictors.end());
    }
    return structure;
}

}  // namespace

StudyResult runStudy(const Scenario& scenario, const StudyPlan& plan, validation::Contest& contest,
                     const RunContext& context) {
    const Matrix blank = Matrix::Constant(plan.replicates, fitIndicators, missingValue);
    StudyResult result{{contest.failures().size(), std::vector(plan.models.size(), blank)},
                       Matrix(plan.search ? plan.replicates : 0, structureIndicators)};
    parallelFor(plan.replicates, [&](Index replicate) {
        const RunContext part = context.part(replicate, 1 / static_cast<double>(plan.replicates));
        Random random = part.random();
        const Simulated data = simulate(scenario, validationRows, random);
        const Matrix x = data.x.topRows(scenario.trainingRows());
        const Vector y = data.y.head(x.rows());
        const Matrix newRows = data.x.bottomRows(validationRows);
        const std::vector<correg::SubRegression> equations =
            plan.search ? correg::searchStructure(x, {}, *plan.search, part.part(0, 0.5)).subRegressions
                        : correg::estimateSubRegressions(x, structureOf(data), part.part(0, 0));
        if (plan.search) {
            result.structures.row(replicate) = judgeStructure(equations, data);
        }
        const auto record = [&](Index estimator, Index model, const validation::TimedFit& fit) {
            result.fits[estimator][model].row(replicate) = judgeFit(fit, data, newRows);
        };
        contest.playRound({x, {.recorded = &x}, y, equations}, record, part.part(1, plan.search ? 0.5 : 1));
    });
    return result;
}

}  // namespace covaria::simulation
