#include "core/missing/learning.h"
#include "core/missing/gaussian_em.h"
#include "core/missing/structural_em.h"

namespace covaria {

SearchOptions fillingSearch() { return {.starts = 2, .steps = 300}; }

LearnedColumns learnColumns(const Matrix& x, const GapPlan& plan, const Knowledge& knowledge, const std::optional<SearchOptions>& search, const RunContext& context) {
    LearnedColumns learned{{observedScales(x), independentLaw(x.cols()), plan.widening}};
    GapModel& gaps = learned.gaps;
    const bool structured = plan.method == GapMethod::SubRegressions;
    const double searchShare = search || structured ? 0.7 : 0;
    if (plan.method == GapMethod::Mean) {
        context.advance(1 - searchShare);
    } else {
        gaps.law = fitGaussianLaw(standardize(x, gaps.scales), plan.penalty, context.part(1, 1 - searchShare));
    }
    const RunContext rest = context.part(0, searchShare);
    if (structured || (search && plan.method != GapMethod::Mean && x.hasNaN())) {
        StructureWithGaps result = searchDespiteGaps(x, gaps, knowledge, search.value_or(fillingSearch()), rest);
        if (structured) { gaps.law = std::move(result.law); }
        if (search) { learned.structure = std::move(result.found); }
    } else if (search) {
        learned.structure = searchStructure(gaps.fill(x, context), knowledge, *search, rest);
    }
    return learned;
}

}  // namespace covaria
