#include "core/stats/correg/pruning.h"

#include "core/base/parallel.h"
#include "core/base/statistics.h"
#include "core/stats/correg/dependent_rows.h"
#include "core/stats/linear/lasso.h"

namespace covaria::correg {

namespace {

Predictors keptByLasso(const Matrix& x, Index response, const Predictors& predictors,
                       const RunContext& context) {
    const Estimator lasso = [](const Matrix& columns, const Vector& y, const RunContext& part) {
        return linear::fitLasso(columns, y, {}, part).fit;
    };
    const Fit fit = fitColumns(lasso, x, {predictors.begin(), predictors.end()}, x.col(response),
                               Scaling::Standardized, context);
    Predictors kept;
    std::ranges::copy_if(predictors, std::back_inserter(kept),
                         [&](Index j) { return fit.coefficients[j] != 0; });
    return kept;
}

}  // namespace

Structure prune(Structure structure, const StructureCriterion& criterion, const Matrix& x,
                const SearchOptions& options, const RunContext& context) {
    structure = vetLinks(std::move(structure), criterion, x, options.dependence, context);
    if (options.pruning == Pruning::None) {
        return structure;
    }
    parallelFor(criterion.columns(), [&](Index response) {
        Predictors& predictors = structure[response];
        if (predictors.empty() || criterion.rules().isImposed(response)) {
            return;
        }
        const double r2 = 1 - criterion.unexplained(response, predictors);
        if (options.pruning == Pruning::Lasso) {
            predictors = keptByLasso(x, response, predictors, context.part(response, 0));
        } else if (options.pruning == Pruning::RSquared
                       ? r2 < options.minimumR2
                       : regressionPValue(r2, std::ssize(predictors), x.rows()) > options.testLevel) {
            predictors.clear();
        }
    });
    return structure;
}

}  // namespace covaria::correg
