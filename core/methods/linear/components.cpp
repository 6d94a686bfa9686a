#include "core/stats/linear/components.h"

#include "core/methods/catalogue.h"
#include "core/methods/common_options.h"
#include "core/methods/tuning_views.h"
#include "core/text/tr.h"

namespace covaria {
namespace {

Method componentsMethod(const QString& key, const QString& label,
                        TunedFit (*fit)(const Matrix&, const Vector&, const TuningOptions&,
                                        const RunContext&)) {
    const OptionSpec count = OptionSpec::integer(
        "components", Tr::tr("Components"),
        Tr::tr("How many combinations of the columns to regress on. Cross-validation chooses unless you do."),
        {}, 0, 100'000);
    return {key,
            label,
            {count, tuningFoldsOption()},
            always([fit, count](const MethodInput& input, MethodDetails* details, const RunContext& context) {
                return describeTuning(fit(input.x, input.y, tuningBy(input, count.key), context), input,
                                      details, {count.key, count.label});
            })};
}

}  // namespace

Method principalComponentsMethod() {
    return componentsMethod("pcr", Tr::tr("Principal components"), fitPrincipalComponents);
}

Method partialLeastSquaresMethod() {
    return componentsMethod("pls", Tr::tr("Partial least squares"), fitPartialLeastSquares);
}

}  // namespace covaria
