#include "core/study/search_settings.h"

#include "core/study/marks.h"
#include "core/text/tr.h"

namespace covaria::study {

namespace {

OptionSpecs ruleSpecs() {
    return {
        OptionSpec::texts("keep-free", Tr::tr("Keep free"),
                          Tr::tr("Columns that are never treated as redundant (predicted from other "
                                 "columns), such as settings that the plant can act on."))
            .asShared(),
        OptionSpec::texts(
            "impose", Tr::tr("Impose"),
            Tr::tr("A sub-regression that the search must keep as you give it, written “A = B + C”."))
            .asShared(),
        OptionSpec::texts(
            "forbid", Tr::tr("Forbid"),
            Tr::tr("Two columns, written “A, B”, neither of which may be used to explain the other."))
            .asShared(),
        OptionSpec::flag(
            "drivers-free", Tr::tr("Keep drivers free"),
            Tr::tr("When the criterion BIC_H can hardly tell which of two columns is the redundant one, the "
                   "column with the larger effect on the response stays free (not redundant)."),
            true)
            .asShared()
            .asAdvanced(),
        OptionSpec::file("structure", Tr::tr("Saved structure"),
                         Tr::tr("Uses the sub-regressions of this file, with coefficients from the present "
                                "data, instead of searching."))
            .asShared(),
    };
}

OptionSpecs walkSpecs() {
    const correg::SearchOptions defaults;
    return {
        OptionSpec::integer("max-redundant", Tr::tr("Most redundant"),
                            Tr::tr("A limit on the number of redundant columns."), {}, 0, 1'000'000)
            .asOptional(),
        OptionSpec::choice(
            "prior", Tr::tr("Criterion"),
            Tr::tr("The score that the search optimises. BIC_H, with the hierarchical prior, guards against "
                   "links that are due to chance. BIC_U finds more links, both true and false."),
            {{"hierarchical", "BIC_H"}, {"uniform", "BIC_U"}}),
        OptionSpec::integer(
            "steps", Tr::tr("Steps per start"),
            Tr::tr("The number of steps in each random search (a random walk over the structures)."),
            qlonglong{defaults.steps}, 0, 100'000'000),
        OptionSpec::integer("patience", Tr::tr("Patience"),
                            Tr::tr("Ends a walk after this many steps without a better structure."), {}, 1,
                            100'000'000)
            .asOptional(),
        OptionSpec::choice(
            "crossing", Tr::tr("Crossing links"),
            Tr::tr("What to do when a new link would make a column both a predictor and redundant. Relax "
                   "drops the conflicting links, and Reject drops the new link."),
            {{"relax", Tr::tr("Relax")}, {"reject", Tr::tr("Reject")}}),
        OptionSpec::choice("neighbourhood", Tr::tr("Neighbourhood"),
                           Tr::tr("The links that one step of the walk chooses among."),
                           {{"column", Tr::tr("Into a column")},
                            {"row-column", Tr::tr("Into and out of it")},
                            {"random", Tr::tr("At random")},
                            {"all", Tr::tr("All links")}}),
        OptionSpec::integer("candidates", Tr::tr("Links per step"),
                            Tr::tr("How many random links a step chooses among."),
                            qlonglong{defaults.candidates}, 1, 1'000'000)
            .when("neighbourhood", {"random"}),
        OptionSpec::flag("descent", Tr::tr("Descend after each walk"),
                         Tr::tr("After each random walk, swaps predictors with the columns that they explain "
                                "and selects the predictors again, until the criterion stops improving."),
                         true),
        OptionSpec::flag("clean", Tr::tr("Clean after each walk"),
                         Tr::tr("Removes links for as long as that improves the criterion."), true),
        OptionSpec::choice(
            "prune", Tr::tr("Prune by"),
            Tr::tr("Drops weak predictors or sub-regressions at the end, whatever the criterion says."),
            {{"none", Tr::tr("Nothing")},
             {"lasso", Tr::tr("Lasso")},
             {"r2", Tr::tr("R²")},
             {"f-test", Tr::tr("F test")}}),
        OptionSpec::number("min-r2", Tr::tr("Least R²"),
                           Tr::tr("A sub-regression with a lower R² is dropped."), defaults.minimumR2, 0, 1)
            .when("prune", {"r2"}),
        OptionSpec::number("test-level", Tr::tr("Test level"),
                           Tr::tr("A sub-regression with a larger p-value is dropped."), defaults.testLevel,
                           0, 1)
            .when("prune", {"f-test"}),
    };
}

}  // namespace

OptionSpecs searchOptionSpecs(const QString& startsKey) {
    const correg::SearchOptions defaults;
    return OptionSpecs{OptionSpec::integer("max-predictors", Tr::tr("Most predictors"),
                                           Tr::tr("The most columns that one sub-regression may use."),
                                           qlonglong{defaults.maxPredictors}, 1, correg::predictorLimit),
                       OptionSpec::integer(startsKey, Tr::tr("Search starts"),
                                           Tr::tr("The number of independent searches for the "
                                                  "sub-regressions. The best result is kept."),
                                           qlonglong{defaults.starts}, 1, 100'000)} +
           ruleSpecs() + allAdvanced(markOptionSpecs() + walkSpecs());
}

OptionSpecs searchOptionSpecsWhen(const QString& modelKey) {
    OptionSpecs specs;
    for (const OptionSpec& option : searchOptionSpecs("search-starts")) {
        // A complete model follows the rules too, in filling gaps and in linking scenarios.
        const bool asItIs = option.shared || !option.appliesWhen.key.isEmpty();
        specs.push_back((asItIs ? option : option.when(modelKey, {"marginal", "plugin"})).asAdvanced());
    }
    return specs;
}

correg::SearchOptions searchOptionsOf(const Settings& settings, const QString& startsKey) {
    return {.starts = settings.integer(startsKey),
            .steps = settings.integer("steps"),
            .maxPredictors = settings.integer("max-predictors"),
            .maxRedundant = settings.optionalInteger("max-redundant"),
            .prior = settings.choice<correg::Prior>("prior"),
            .crossing = settings.choice<correg::Crossing>("crossing"),
            .strategy = settings.choice<correg::Strategy>("neighbourhood"),
            .candidates = settings.integer("candidates"),
            .patience = settings.optionalInteger("patience"),
            .descends = settings.flag("descent"),
            .cleans = settings.flag("clean"),
            .pruning = settings.choice<correg::Pruning>("prune"),
            .minimumR2 = settings.number("min-r2"),
            .testLevel = settings.number("test-level")};
}

correg::SearchOptions searchOptionsBesideMethods(const Settings& settings) {
    const bool lent = settings.given().contains("starts") && !settings.applies(settings.spec("starts")) &&
                      !settings.given().contains("search-starts");
    return searchOptionsOf(settings, lent ? "starts" : "search-starts");
}

}  // namespace covaria::study
