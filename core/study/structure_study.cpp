#include "core/study/structure_study.h"

#include "core/stats/correg/pruning.h"
#include "core/study/driver_result.h"
#include "core/study/prepared_data.h"
#include "core/study/search_settings.h"
#include "core/text/tr.h"

namespace covaria::study {
namespace {

void findDriversToFree(const AnalysisRequest& request, StructureStudy& study, const RunContext& context) {
    if (!request.roles.response || !request.settings.flag("drivers-free") || study.rules.reusesStructure()) {
        return;
    }
    try {
        const QStringList names = study.design.terms.names();

        const Design explaining = explainingDesign(study.rows, request, Markers::SetAside);
        const std::vector<double> sizes = roughDriverSizes(explaining, context);
        study.options.effects.resize(names.size());
        for (Index k = 0; k < std::ssize(sizes); ++k) {
            if (const Index j = names.indexOf(explaining.terms.column(k).name); j >= 0) {
                study.options.effects[j] = sizes[k];
            }
        }
    } catch (const DataError&) {
        study.options.effects.clear();  // The structure does not need a response that can be explained.
    }
}

Index bootstrapSamples(const AnalysisRequest& request, const Design& design) {
    const bool affordable =
        request.depth == Depth::Full && design.x.cols() <= 300 && design.x.size() <= 10'000'000;
    if (request.settings.has("bootstrap")) {
        return request.settings.integer("bootstrap");
    }
    return affordable ? 20 : 0;
}

double costOfRules(const StructureStudy& study, const RunContext& context) {
    const correg::FoundStructure& found = study.learned.structure;
    context.setStage(Tr::tr("Searching without the rules").toStdString());
    const correg::StructureCriterion unruled(found.evidence, {study.design.terms.termOfColumn()},
                                             study.options);
    const correg::SearchResult best = correg::bestStructure(unruled, study.options, context.part(0, 1));
    const correg::Structure pruned =
        correg::prune(best.structure, unruled, study.learned.gaps.fill(study.design.x, context),
                      study.options, context.part(3, 0));
    return best.endedEarly ? missingValue
                           : std::max(found.bic - found.freeingCost - unruled.score(pruned), 0.0);
}

correg::LinkStability stabilityOfLinks(const StructureStudy& study, Index samples,
                                       const RunContext& context) {
    // Gaps drawn from the structure itself would only confirm it.
    missing::GapPlan neutral = study.gaps.plan;
    neutral.method =
        neutral.method == missing::GapMethod::SubRegressions ? missing::GapMethod::Gaussian : neutral.method;
    const Matrix x = study.design.x.hasNaN()
                         ? missing::learnColumns(study.design.x, neutral, {}, {}, context.part(0, 0))
                               .gaps.draw(study.design.x, context)
                         : study.design.x;
    return correg::bootstrapLinks(x, study.learned.structure, study.rules.knowledge(), study.options, samples,
                                  context);
}

/// With all that the first search needs.
StructureStudy studyBeforeSearch(const AnalysisRequest& request, const RunContext& context) {
    const Settings& settings = request.settings;
    Rows rows = chooseRows(request.table, request.roles, settings, context.part(8, 0));
    Design design = designOf(rows, request.roles.withoutResponse(), Markers::Explain);
    Rules rules(request.table, design, settings);
    StructureStudy study{std::move(rows), std::move(design), std::move(rules),
                         searchOptionsOf(settings, "starts")};
    study.gaps =
        chooseImputation(study.design, study.rules.knowledge(), settings.choice<missing::GapMethod>("gaps"),
                         context.part(3, imputationShare(study.design)));
    study.options.dependence = study.design.dependence;
    const std::optional<model::SavedStructure> origin =
        !request.continued && settings.has("start-from") ? model::loadStructure(settings.text("start-from"))
                                                         : request.continued;
    if (origin) {
        study.options.origin = study.rules.structureOf(*origin);
        study.earlierSearches = origin->searches;
    }
    return study;
}

}  // namespace

StructureStudy
studyStructure(const AnalysisRequest& request,
               const std::function<correg::WalkObserver(const correg::SearchOptions&)>& observerFor,
               const RunContext& context) {
    StructureStudy study = studyBeforeSearch(request, context);
    Rules& rules = study.rules;
    const Index samples = bootstrapSamples(request, study.design);
    const QStringList swaps = request.settings.list("swap");
    const bool priced = !rules.reusesStructure() && (rules.knowledge().constrains() || !swaps.isEmpty());
    const double searches =
        1 + static_cast<double>(swaps.size()) + (priced ? 1 : 0) + static_cast<double>(samples) / 6;
    const double share = (1 - imputationShare(study.design)) / searches;
    const RunContext searchPart =
        context.part(study.earlierSearches == 0 ? 0 : 10 + study.earlierSearches, share);
    const auto search = [&] {
        searchPart.setStage(Tr::tr("Searching for sub-regressions").toStdString());
        correg::SearchOptions options = study.options;
        options.observer = observerFor(options);
        study.learned =
            missing::learnColumns(study.design.x, study.gaps.plan, rules.knowledge(), options, searchPart);
    };
    findDriversToFree(request, study, context.part(5, 0));
    search();
    for (const QString& swap : swaps) {
        rules.reverse(swap, study.learned.structure.structure);
        search();
    }
    if (priced && !study.learned.structure.endedEarly) {
        study.rulesCost = costOfRules(study, searchPart);
    }
    if (samples > 0 && !study.learned.structure.subRegressions.empty() && !rules.reusesStructure()) {
        context.setStage(Tr::tr("Repeating the search on bootstrap samples").toStdString());
        study.stability =
            stabilityOfLinks(study, samples, context.part(4, share * static_cast<double>(samples) / 6));
    }
    for (const correg::SubRegression& equation : study.learned.structure.subRegressions) {
        if (auto form = correg::multiplicativeFormOf(study.design.x, equation, context.part(0, 0))) {
            study.multiplicative[equation.response] = std::move(*form);
        }
    }
    return study;
}

}  // namespace covaria::study
