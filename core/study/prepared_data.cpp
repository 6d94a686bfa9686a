#include "core/study/prepared_data.h"

#include "core/methods/common_options.h"
#include "core/study/marks.h"
#include "core/study/row_options.h"
#include "core/study/search_settings.h"
#include "core/text/tr.h"

namespace covaria::study {

bool PreparedData::isQuick() const {
    const Index columns = design.terms.present();
    return request.settings.flag("quick") &&
           (columns > mostColumnsOfANarrowTable || design.y.size() * columns > 500'000);
}

Design explainingDesign(const Rows& rows, const AnalysisRequest& request, Markers markers) {
    const Roles roles =
        withoutOutcomes(request.roles, marksOf(request.table, request.settings, request.roles.response));
    Design design = designOf(rows, roles, markers);
    std::ranges::copy_if(roles.ignored, std::back_inserter(design.outcomes),
                         [&](Index j) { return !request.roles.ignored.contains(j) && j != roles.response; });
    return design;
}

PreparedData prepareData(const AnalysisRequest& request, Markers markers, const RunContext& context) {
    const Settings& settings = request.settings;
    Rows rows = chooseRows(request.table, request.roles, settings, context.part(8, 0));
    Design design = explainingDesign(rows, request, markers);
    Rules rules(request.table, design, settings);
    const auto method = request.depth == Depth::Glance
                            ? std::nullopt
                            : std::optional(settings.choice<missing::GapMethod>("gaps"));
    ImputationChoice imputation =
        chooseImputation(design, rules.knowledge(), method, context.part(3, imputationShare(design)));
    PastValues past = pastValuesOf(rows, design, settings, context.part(10, 0));
    return {request,          std::move(rows),       std::move(design),
            std::move(rules), std::move(imputation), std::move(past)};
}

OptionSpecs regressionOptionSpecs(const QString& modelKey) {
    return allAdvanced(rowOptionSpecs(OddRows::Kept) + cellOptionSpecs(OddRows::Kept) +
                       OptionSpecs{maxDelayOption(Looks::OnlyIfAsked)}) +
           searchOptionSpecsWhen(modelKey) +
           OptionSpecs{OptionSpec::flag(
                           "quick", Tr::tr("Be quick on a large table"),
                           Tr::tr("Beyond 60 columns or 500,000 cells, the folds share one search for the "
                                  "sub-regressions, and learn from no more rows than Analyse's do."))
                           .asAdvanced(),
                       gapMethodOption().asAdvanced(), methods::standardizeOption(), seedOption()};
}

}  // namespace covaria::study
