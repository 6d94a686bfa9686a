#include "core/views/model_names.h"

#include "core/text/tr.h"

namespace covaria::views {

std::vector<OptionSpec::Choice> modelChoices() {
    return {
        {"complete", Tr::tr("Complete")}, {"marginal", Tr::tr("Marginal")}, {"plugin", Tr::tr("Plug-in")}};
}

OptionSpec::Choice modelChoice(correg::ModelKind model) {
    return modelChoices()[static_cast<int>(model)];
}

}  // namespace covaria::views
