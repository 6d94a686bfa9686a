#include "core/analysis/shared_options.h"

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

std::vector<OptionSpec::Choice> modelChoices() {
    return {
        {"complete", Tr::tr("Complete")}, {"marginal", Tr::tr("Marginal")}, {"plugin", Tr::tr("Plug-in")}};
}

OptionSpec::Choice modelChoice(ModelKind model) {
    return modelChoices()[static_cast<int>(model)];
}

}  // namespace covaria
