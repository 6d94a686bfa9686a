#include "core/study/regression.h"

#include "core/methods/common_options.h"
#include "core/study/search_settings.h"
#include "core/text/tr.h"

namespace covaria {

Regression::Regression(const AnalysisRequest& asked, const RunContext& context, bool dropsMarkers)
    : request(asked), rows(asked, context.part(8, 0)), design(rows.design(asked.roles, dropsMarkers)),
      response(asked.table.columns[asked.roles.response.value_or(0)]),
      rules(asked.table, design, asked.settings), remaining(1 - GapHandling::shareFor(design)),
      gaps(design, rules.knowledge(),
           asked.depth == Depth::Glance ? std::nullopt
                                        : std::optional(asked.settings.choice<GapMethod>("gaps")),
           context.part(3, 1 - remaining)) {}

MethodSetup Regression::setup() const {
    // Taken for numbers, a yes/no response gives scores, which rank the rows even below zero.
    const bool neverNegative = design.y.minCoeff() >= 0 && !isYesNo(design.y);
    return {request.settings,
            request.table,
            design,
            response,
            foldSchemeOf(request.settings, rows.description(), design),
            neverNegative ? 0 : -infinity};
}

SearchOptions Regression::search() const {
    SearchOptions options = searchOptionsBesideMethods(request.settings);
    options.ties = design.ties;
    return options;
}

LearnedColumns Regression::learn(bool searches, const RunContext& context) const {
    context.setStage(
        (searches ? Tr::tr("Searching for sub-regressions") : Tr::tr("Filling the gaps")).toStdString());
    const auto learnFrom = [&](const Matrix& x) {
        return learnColumns(x, gaps.plan(), rules.knowledge(),
                            searches ? std::optional(search()) : std::nullopt, context);
    };
    return design.unlabelled.rows() > 0 ? learnFrom(stacked(design.x, design.unlabelled))
                                        : learnFrom(design.x);
}

ValidationResult Regression::validate(ValidationPlan plan, const Split& split,
                                      const RunContext& context) const {
    plan.folds = split.folds;
    plan.search = search();
    plan.knowledge = rules.knowledge();
    plan.gaps = gaps.plan();
    plan.unlabelled = design.unlabelled;
    return split.outsideY.size() > 0 ? crossValidate(stacked(design.x, split.outsideX),
                                                     stacked(design.y, split.outsideY), plan, context)
                                     : crossValidate(design.x, design.y, plan, context);
}

OptionSpecs regressionOptionSpecs(const QString& modelKey) {
    return allAdvanced(rowOptionSpecs(OddRows::Kept)) + searchOptionSpecsWhen(modelKey) +
           OptionSpecs{gapMethodOption().asAdvanced(), standardizeOption(), seedOption()};
}

}  // namespace covaria
