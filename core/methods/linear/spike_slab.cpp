#include "core/stats/linear/spike_slab.h"

#include "core/methods/catalogue.h"
#include "core/methods/common_options.h"
#include "core/text/tr.h"

namespace covaria {
namespace {

Fit runSpikeSlab(const MethodInput& input, MethodDetails* details, const RunContext& context) {
    const Index iterations = input.settings.integer("gibbs-iterations");
    const SpikeSlabResult result = fitSpikeSlab(input.x, input.y, iterations, input.tuning.scheme, context);
    if (details) {
        details->figures = {{"inclusion",
                             {Tr::tr("Inclusion"), ResultTable::Format::Percent,
                              Tr::tr("The posterior probability that the column has an effect.")},
                             result.inclusion}};
        const auto last = static_cast<double>(iterations);
        details->document.addHeading(Tr::tr("How the method was tuned"));
        details->document.addPlots(XyPlot{
            .title = Tr::tr("The chain"),
            .x = {Tr::tr("Iteration"), false, true},
            .y = {Tr::tr("Columns with an effect"), false, true, {0}},
            .series = {{.x = toStdVector(Vector::LinSpaced(iterations, 1, last)), .y = result.slabSizes}},
            .guides = {{last / 2, Tr::tr("end of burn-in")}}});
    }
    return result.fit;
}

}  // namespace

Method spikeSlabMethod() {
    const OptionSpec length = OptionSpec::integer(
        "gibbs-iterations", Tr::tr("Gibbs iterations"),
        Tr::tr("The length of the chain, whose first half is discarded."), 2000, 2, 1'000'000);
    return {
        "spike-slab", Tr::tr("Spike and slab"), {refitOption(), length.asAdvanced()}, always(runSpikeSlab)};
}

}  // namespace covaria
