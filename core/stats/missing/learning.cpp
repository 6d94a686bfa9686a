#include "core/stats/missing/learning.h"

#include "core/base/folds.h"
#include "core/stats/missing/gaussian_em.h"
#include "core/stats/missing/structural_em.h"

#include <cmath>

namespace covaria::missing {

Matrix stacked(const Eigen::Ref<const Matrix>& top, const Matrix& bottom) {
    Matrix all(top.rows() + bottom.rows(), top.cols());
    all.topRows(top.rows()) = top;
    if (bottom.rows() > 0) {
        all.bottomRows(bottom.rows()) = bottom;
    }
    return all;
}

GapModel meanModel(const Matrix& x) {
    return {observedScales(x), independentGaussian(x.cols())};
}

GapModel untunedModel(const Matrix& x, const RunContext& context) {
    GapModel model = meanModel(x);
    // More columns call for more shrinkage, though not in proportion, since a plant's are far from
    // independent.
    const double penalty = std::sqrt(static_cast<double>(x.cols()));
    model.distribution = fitGaussianByEm(
        standardize(x(spreadRows(x.rows(), mostRowsFitted), Eigen::indexing::all), model.scales), penalty,
        context);
    return model;
}

correg::SearchOptions fillingSearch() {
    return {.starts = 2, .steps = 300};
}

LearnedColumns learnColumns(const Matrix& x, const GapPlan& plan, const correg::Knowledge& knowledge,
                            const std::optional<correg::SearchOptions>& search, const RunContext& context) {
    LearnedColumns learned{
        {observedScales(x), independentGaussian(x.cols()), plan.widening, plan.exactRelations}};
    GapModel& gaps = learned.gaps;
    const bool structured = plan.method == GapMethod::SubRegressions;
    const double searchShare = search || structured ? 0.7 : 0;
    if (plan.method == GapMethod::Mean) {
        context.advance(1 - searchShare);
    } else {
        gaps.distribution =
            fitGaussianByEm(standardize(sampleRows(x, mostRowsFitted, context.random()), gaps.scales),
                            plan.penalty, context.part(1, 1 - searchShare));
    }
    const RunContext rest = context.part(0, searchShare);
    if (structured || (search && plan.method != GapMethod::Mean && x.hasNaN())) {
        StructureWithGaps result = search ? searchDespiteGaps(x, gaps, knowledge, *search, rest)
                                          : searchDespiteGaps(sampleRows(x, mostRowsFitted, context.random()),
                                                              gaps, knowledge, fillingSearch(), rest);
        if (structured) {
            gaps.distribution = std::move(result.distribution);
        }
        if (search) {
            learned.structure = std::move(result.found);
        }
    } else if (search) {
        learned.structure = x.hasNaN()
                                ? correg::searchStructure(gaps.fill(x, context), knowledge, *search, rest)
                                : correg::searchStructure(x, knowledge, *search, rest);
    }
    if (search) {
        correg::freeDrivers(learned.structure, knowledge, *search, context.part(2, 0));
    }
    return learned;
}

}  // namespace covaria::missing
