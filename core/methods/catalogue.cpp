#include "core/methods/catalogue.h"

#include "core/text/tr.h"

#include <algorithm>

namespace covaria::methods {

std::vector<Method> methods() {
#define COVARIA_CALL(function) function(),
    return {COVARIA_METHODS(COVARIA_CALL)};
#undef COVARIA_CALL
}

Method averageMethod(bool linear) {
    return {.key = "average",
            .label = Tr::tr("Average of models"),
            .linear = linear,
            .opaque = !linear,
            .manual = "methods.md#average-of-models"};
}

Method findMethod(const QString& key) {
    std::vector<Method> all = methods();
    all.push_back(meanMethod());
    const auto found = std::ranges::find(all, key, &Method::key);
    require(found != all.end(), "the method must be one of methodChoices()");
    return *found;
}

std::vector<OptionSpec::Choice> methodChoices() {
    return mapped(methods(),
                  [](const Method& method) { return OptionSpec::Choice{method.key, method.label}; });
}

OptionSpecs methodOptionSpecs(const QString& methodKey) {
    OptionSpecs specs;
    for (const Method& method : methods()) {
        for (const OptionSpec& option : method.options) {
            if (const auto shared = std::ranges::find(specs, option.key, &OptionSpec::key);
                shared != specs.end()) {
                shared->appliesWhen.values << method.key;
            } else {
                specs.push_back(option.appliesWhen.key.isEmpty() ? option.when(methodKey, {method.key})
                                                                 : option);
            }
        }
    }
    specs.push_back(
        OptionSpec::integer(
            "screen", Tr::tr("Screen to"),
            Tr::tr("Fits only this many columns: those most correlated with the response. If automatic, "
                   "columns are screened only for the methods that would be slow with many columns."),
            {}, 1, 1'000'000)
            .asAdvanced());
    return specs;
}

}  // namespace covaria::methods
