#include "core/methods/catalogue.h"
#include "core/methods/common_options.h"
#include "core/methods/grouping/cluster_views.h"
#include "core/methods/tuning_views.h"
#include "core/stats/grouping/averaged_lasso.h"
#include "core/stats/grouping/oscar.h"
#include "core/stats/grouping/pacs.h"
#include "core/stats/grouping/weighted_fusion.h"
#include "core/text/tr.h"

#include <map>

namespace covaria::methods {
namespace {

/// The sets of several columns whose coefficients have the same size, which is not zero.
std::vector<Indices> equalSizes(const Vector& coefficients) {
    std::map<double, Indices> bySize;
    for (Index j = 0; j < coefficients.size(); ++j) {
        bySize[std::abs(coefficients[j])].push_back(j);
    }
    std::vector<Indices> clusters;
    for (const auto& [size, members] : bySize) {
        if (size > 0 && members.size() > 1) {
            clusters.push_back(members);
        }
    }
    return clusters;
}

/// For the penalties that make coefficients exactly equal in size.
Fit describeFused(const TunedFit& tuned, const MethodInput& input, MethodDetails* details,
                  const TunedName& setting) {
    if (details) {
        describeClusters(equalSizes(tuned.fit.coefficients), tuned.fit, input.names, *details);
    }
    return describeTuning(tuned, input, details, penaltyName(), {setting});
}

Fit runOscar(const MethodInput& input, MethodDetails* details, const RunContext& context) {
    return describeFused(grouping::fitOscar(input.x, input.y, input.settings.optionalNumber("steepness"),
                                            tuningBy(input, "lambda"), context),
                         input, details, {"steepness", Tr::tr("Steepness")});
}

Fit runPacs(const MethodInput& input, MethodDetails* details, const RunContext& context) {
    return describeFused(grouping::fitPacs(input.x, input.y, input.settings.optionalNumber("pilot-ridge"),
                                           tuningBy(input, "lambda"), context),
                         input, details, {"pilot_ridge", Tr::tr("Ridge for the weights")});
}

Fit runAveragedLasso(const MethodInput& input, MethodDetails* details, const RunContext& context) {
    const grouping::ClusteredFit result = grouping::fitAveragedLasso(
        input.x, input.y, input.settings.optionalInteger("clusters"), tuningBy(input, "lambda"), context);
    if (details) {
        describeClusters(result.clusters, result.fit, input.names, *details);
    }
    return describeTuning(result, input, details, penaltyName(), {{"cluster_count", Tr::tr("Clusters")}});
}

Fit runWeightedFusion(const MethodInput& input, MethodDetails* details, const RunContext& context) {
    const grouping::FusionOptions fusion{input.settings.optionalNumber("fusion"),
                                         input.settings.optionalNumber("gamma")};
    return describeTuning(
        grouping::fitWeightedFusion(input.x, input.y, fusion, tuningBy(input, "lambda"), context), input,
        details, penaltyName(), {{"fusion", "λ₂"}, {"gamma", "γ"}});
}

}  // namespace

Method oscarMethod() {
    return {
        "oscar", Tr::tr("OSCAR"),
        selectionOptions() +
            OptionSpecs{tunedNumber(
                "steepness", Tr::tr("Steepness"),
                Tr::tr(
                    "How much more the largest coefficient is penalised than the smallest. 0 is the lasso."),
                0, 1e6)},
        always(runOscar), 1000};
}

Method pacsMethod() {
    return {
        "pacs", Tr::tr("PACS"),
        selectionOptions() +
            OptionSpecs{tunedNumber(
                "pilot-ridge", Tr::tr("Ridge for the weights"),
                Tr::tr("The penalty of the preliminary ridge regression that gives the terms their weights."),
                1e-12, 1e100)},
        always(runPacs), 300};
}

Method averagedLassoMethod() {
    const OptionSpec count = OptionSpec::integer(
        "clusters", Tr::tr("Clusters"),
        Tr::tr("How many clusters of correlated columns to average. Cross-validation chooses unless you do."),
        {}, 1, 1'000'000);
    return {"avg", Tr::tr("AVG"), selectionOptions() + OptionSpecs{count}, always(runAveragedLasso), 2000};
}

Method weightedFusionMethod() {
    return {
        "weighted-fusion", Tr::tr("Weighted fusion"),
        selectionOptions() +
            OptionSpecs{
                tunedNumber(
                    "fusion", Tr::tr("Fusion λ₂"),
                    Tr::tr(
                        "How strongly the coefficients of correlated columns are pulled towards each other."),
                    0, 1e100),
                tunedNumber("gamma", Tr::tr("Power γ"),
                            Tr::tr("With a higher power, only the most strongly correlated columns are "
                                   "pulled together."),
                            0.01, 100)},
        always(runWeightedFusion), 500};
}

}  // namespace covaria::methods
