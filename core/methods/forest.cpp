#include "core/stats/boosting/forest.h"

#include "core/methods/catalogue.h"
#include "core/text/tr.h"

namespace covaria::methods {
namespace {

/// Inside a fold, fewer trees are enough to judge the method.
constexpr Index forestTreesInFold = 40;
constexpr Index forestTrees = 100;
/// These bound the size of a saved model. Neighbours in a log tell much the same, and may share a leaf.
constexpr Index mostLeavesOfForestTree = 3000;
constexpr Index mostLeavesInLog = 600;

Fit runForest(const MethodInput& input, MethodDetails* details, const RunContext& context) {
    const Index count = input.settings.optionalInteger("forest-trees")
                            .value_or(input.origin.fold < 0 ? forestTrees : forestTreesInFold);
    boosting::BoostedTrees trees = boosting::fitForest(
        input.x, input.y, count, input.tuning.scheme.blocked ? mostLeavesInLog : mostLeavesOfForestTree,
        context, input.origin);
    trees.renumber(input.origin.narrowedTo(firstIndices(input.x.cols())).columns);
    if (details) {
        details->json = {{"trees", static_cast<double>(count)}};
        details->document.addNote(
            Tr::tr("The model averages the predictions of %Ln deep {tree|trees}.", nullptr, count));
    }
    return {.intercept = input.y.mean(),
            .coefficients = Vector::Zero(input.x.cols()),
            .nonlinear = {std::make_shared<boosting::BoostedTrees>(std::move(trees))}};
}

}  // namespace

Method forestMethod() {
    return {.key = "forest",
            .label = Tr::tr("Random forest"),
            .options = {OptionSpec::integer(
                            "forest-trees", Tr::tr("Trees of the forest"),
                            Tr::tr("More trees give steadier predictions, and a larger model."), {}, 1, 5000)
                            .asAdvanced()},
            .prepare = always(runForest),
            .linear = false,
            .keepsUnits = true,
            .readsGaps = true,
            .opaque = true,
            .manual = "methods.md#random-forest"};
}

}  // namespace covaria::methods
