#include "core/analysis/shared_options.h"

#include "core/correg/structure.h"
#include "core/text/format.h"
#include "core/text/tr.h"

namespace covaria {

OptionSpec seedOption() {
    return OptionSpec::integer("seed", Tr::tr("Seed"), Tr::tr("The same seed gives the same result."),
                               static_cast<int>(RunContext::defaultSeed), 0, 1e15)
        .asAdvanced();
}

OptionSpec standardizeOption() {
    return OptionSpec::flag(
               "standardize", Tr::tr("Standardise columns"),
               Tr::tr("Puts the columns on one scale before fitting, so that their units do not matter."),
               true)
        .asAdvanced();
}

Scaling scalingOf(const Settings& settings) {
    return settings.flag("standardize") ? Scaling::Standardized : Scaling::AsGiven;
}

OptionSpecs searchOptionSpecs(const QString& startsKey) {
    const SearchOptions defaults;
    return {
        OptionSpec::integer("max-predictors", Tr::tr("Most predictors"),
                            Tr::tr("The most columns that one sub-regression may use."),
                            qlonglong{defaults.maxPredictors}, 1, predictorLimit),
        OptionSpec::integer(startsKey, Tr::tr("Search starts"),
                            Tr::tr("Independent searches for the sub-regressions. The best of them wins."),
                            qlonglong{defaults.starts}, 1, 100'000),
        OptionSpec::integer("steps", Tr::tr("Steps per start"),
                            Tr::tr("The length of each search's random walk."), qlonglong{defaults.steps}, 0,
                            100'000'000)
            .asAdvanced(),
    };
}

SearchOptions searchOptionsOf(const Settings& settings, const QString& startsKey) {
    return {settings.integer(startsKey), settings.integer("steps"), settings.integer("max-predictors")};
}

std::vector<OptionSpec::Choice> modelChoices() {
    return {
        {"complete", Tr::tr("Complete")}, {"marginal", Tr::tr("Marginal")}, {"plugin", Tr::tr("Plug-in")}};
}

OptionSpec::Choice modelChoice(ModelKind model) {
    return modelChoices()[static_cast<int>(model)];
}

QStringList designWarnings(const Design& design) {
    QStringList warnings = design.warnings;
    if (const Index gaps = design.gapCount(); gaps > 0) {
        warnings << Tr::tr("%Ln missing {value|values} (%1) {was|were} filled with the column's mean, which "
                           "weakens the relations found.",
                           nullptr, gaps)
                        .arg(formatPercent(static_cast<double>(gaps) / static_cast<double>(design.x.size())));
    }
    return warnings;
}

}  // namespace covaria
